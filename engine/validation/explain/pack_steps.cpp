// The part of Explainer for the built-in packs and patterns. Their constraints test computed facts, so it cites the
// statements that those were computed from.
#include "engine/base/text.h"
#include "engine/reasoner/proofs/prover.h"
#include "engine/validation/explain/explainer.h"

#include <ranges>

namespace ontogauge::validation {
namespace {

using Kind = Explanation::Kind;

constexpr std::size_t mostFlaws = 20;

} // namespace

void Explainer::addEvidence(Steps& steps, TripleId statement) const
{
    if (contains(steps | std::views::transform(&Explanation::statement), statement))
        return;
    const Ontology& ontology = *m_result->model->ontology;
    const Triple& triple = ontology.graph->triples()[statement];
    const auto axiom = m_axioms.find(statement);
    if (axiom == m_axioms.end())
        return addStatement(steps, triple);
    steps.push_back({Kind::Stated, m_messages.verbaliser().axiom(ontology.axioms[axiom->second]),
                     ontology.entities.isObject(triple.subject) ? triple.subject : noTerm, statement});
}

void Explainer::addFlaws(Steps& steps, const Violation& violation) const
{
    const Model& model = *m_result->model;
    const Verbaliser& words = m_messages.verbaliser();
    const bool isDetailInMessage =
        model.names->text(model.constraints[violation.constraint].annotations, SH::message).find("{$detail}") !=
        std::string::npos;
    const std::span<const Flaw> flaws = m_result->flawsOf(violation);
    for (const Flaw& flaw : flaws | std::views::take(mostFlaws)) {
        for (const TripleId statement : flaw.evidence)
            addEvidence(steps, statement);
        if (flaw.isEquivalence)
            for (const auto& [sub, super] : {std::pair(flaw.focus, flaw.value), {flaw.value, flaw.focus}})
                append(steps, subclass(sub, super));
        if (std::string note = flaw.detail && !isDetailInMessage ? flaw.detail(words) : ""; note.ends_with('.'))
            steps.push_back({Kind::Note, std::move(note)});
    }
    if (flaws.size() > mostFlaws)
        steps.push_back(
            {Kind::Note,
             Text::tr("And %n more {value|values}.", nullptr, std::ssize(flaws) - std::ptrdiff_t{mostFlaws}).str()});
    // What a term lacks is best seen beside what it has.
    if (std::ranges::all_of(flaws, [](const Flaw& flaw) { return flaw.evidence.empty() && !flaw.isEquivalence; }))
        for (const TripleId statement : model.graph().about(violation.focus) | std::views::take(mostFlaws / 4))
            addEvidence(steps, statement);
}

void Explainer::addLinksAtFault(Steps& steps, const Violation& violation) const
{
    const Graph& graph = m_result->model->graph();
    const Verbaliser& words = m_messages.verbaliser();
    const bool isStrict = m_matcher.expressions()[m_result->model->constraints[violation.constraint].conclusion].role !=
                          Role(SUB::looseSubclass);
    for (const TermId child : m_result->valuesOf(violation) | std::views::take(mostFlaws)) {
        if (const TripleId link = graph.find(child, RDFS::subClassOf, violation.focus); link != noTriple)
            addEvidence(steps, link);
        else
            append(steps, subclass(child, violation.focus));
        Nodes siblings = m_matcher.values(violation.focus, Role(SUB::subclass), Reading::Known);
        std::erase(siblings, child);
        m_result->closure().sortByName(siblings);
        steps.push_back(
            {Kind::Failed,
             isStrict
                 ? Text::tr("No disjoint union of %1 lists %2.").with(words.name(violation.focus), words.name(child))
             : siblings.empty()
                 ? Text::tr("%1 has no sibling, and is not marked as a lone subclass.").with(words.name(child))
                 : Text::tr("No axiom makes %1 disjoint with any of its siblings: %2.")
                       .with(words.name(child), words.names(siblings)),
             child});
    }
}

} // namespace ontogauge::validation
