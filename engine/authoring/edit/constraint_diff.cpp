#include "engine/authoring/edit/constraint_diff.h"

#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/records/frozen_text.h"

#include <map>

namespace ontogauge::authoring {
namespace {

using ConstraintKey = std::tuple<std::string, std::string, Mode, Severity, bool, TermId>;

/// Returns the predicate of the constraint's source triple if that is withheld from the reasoner; otherwise `noTerm`.
TermId withheldPredicate(const Model& model, const Constraint& constraint)
{
    if (constraint.source == noTriple || !model.ontology->withheld[constraint.source])
        return noTerm;
    // Only vocabulary terms have the same id in both models, so all other predicates are mapped to one value.
    return std::min(model.graph().triples()[constraint.source].predicate, vocabularyTerms.end);
}

ConstraintKey keyOf(const Model& model, const Constraint& constraint)
{
    const TermTable& terms = model.graph().terms();
    const FrozenText text(model.expressions(), terms);
    const bool named = constraint.annotations != noTerm && terms.isIri(constraint.annotations);
    return {constraint.axiom ? text.axiom(*constraint.axiom)
                             : text.expression(constraint.condition) + '\t' + text.expression(constraint.conclusion),
            named ? terms.id(constraint.annotations) : model.names->label(constraint.annotations),
            constraint.mode,
            constraint.severity,
            constraint.active,
            withheldPredicate(model, constraint)};
}

} // namespace

ConstraintDiff::ConstraintDiff(const Model& before, const Model& after, const Constraint* target)
{
    std::multimap<ConstraintKey, const Constraint*> unmatched;
    for (const auto* constraints : {&before.constraints, &before.switchedOff})
        for (const Constraint& constraint : *constraints)
            if (&constraint != target)
                unmatched.emplace(keyOf(before, constraint), &constraint);
    for (const auto* constraints : {&after.constraints, &after.switchedOff}) {
        for (const Constraint& constraint : *constraints) {
            const auto [twin, end] = unmatched.equal_range(keyOf(after, constraint));
            if (twin == end) {
                gained.push_back(&constraint);
                continue;
            }
            if (twin->second->id != constraint.id)
                renames.emplace_back(twin->second->id, constraint.id);
            unmatched.erase(twin);
        }
    }
    for (const auto& entry : unmatched)
        lost.push_back(entry.second);
}

const Constraint* findConstraint(const Model& model, const std::string& id)
{
    for (const auto* constraints : {&model.constraints, &model.switchedOff})
        if (const auto found = std::ranges::find(*constraints, id, &Constraint::id); found != constraints->end())
            return &*found;
    return nullptr;
}

bool areTwins(const Constraint& a, const Constraint& b)
{
    const auto stem = [](std::string_view id) { return id.substr(0, id.find('-')); };
    return &a != &b && a.id.starts_with(ogSpace) && stem(a.id) == stem(b.id);
}

bool hasTwin(const Model& model, const Constraint& constraint)
{
    const auto isTwin = [&](const Constraint& other) { return areTwins(constraint, other); };
    return std::ranges::any_of(model.constraints, isTwin) || std::ranges::any_of(model.switchedOff, isTwin);
}

bool isSubclassBased(const Model& model, const Constraint& constraint)
{
    return constraint.mode != Mode::Integrity && withheldPredicate(model, constraint) == RDFS::subClassOf;
}

} // namespace ontogauge::authoring
