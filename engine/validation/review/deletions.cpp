// A baseline names its objects but does not hold their statements, so a deletion is told from what is left.

#include "engine/validation/review/deletions.h"

#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/review/review.h"

namespace ontogauge::validation {
namespace {

/// The checks that object to the use of a name. To use it no more is what they ask for.
constexpr auto checksOfUse = std::to_array<std::string_view>(
    {"urn:ontogauge:LogicOneVersion", "urn:ontogauge:OboBuiltIn", "urn:ontogauge:OboTagDeclared",
     "urn:ontogauge:PitfallExtension", "urn:ontogauge:PitfallHijacking", "urn:ontogauge:PitfallOntologyIri",
     "urn:ontogauge:QualityDeclared", "urn:ontogauge:QualitySpelling", "urn:ontogauge:QualityStandardSpaces"});

bool isStillChecked(const Result& result, std::optional<std::uint32_t> constraint, TermId object)
{
    return constraint && std::ranges::binary_search(result.constraints[*constraint].checked, object);
}

/// For a finding whose focus is an IRI.
bool wasNameDeleted(const Review& review, const Comparison::Fixed& fixed)
{
    if (contains(checksOfUse, fixed.finding->constraint))
        return false;
    const TermId term = review.graph().terms().findIri(fixed.finding->focus);
    if (term == noTerm)
        return true;
    const Ontology& ontology = *review.model().ontology;
    const TermId object = review.closure().representative[term];
    const auto isDescribed = [&](TermId name) { return review.graph().subjectPlace(name) != 0; };
    if (ontology.entities.is(term, Use::BuiltIn) || isDescribed(term) || isDescribed(object) ||
        std::ranges::any_of(review.closure().aliasesOf(object), isDescribed))
        return false;
    // Others still mention it. An individual or a borrowed term may never have been more than mentioned.
    return (isTerm(ontology, term) && review.model().own->isInOwnNamespace(term)) ||
           !isStillChecked(*review.result, fixed.constraint, object);
}

/// An edit to a blank node changes its key. Returns how many blank nodes may be the edited forms of those that had a
/// finding of this constraint, or a clash.
std::ptrdiff_t countBlankSuccessors(const Review& review, const Comparison& comparison,
                                    std::optional<std::uint32_t> constraint)
{
    const Result& result = *review.result;
    const auto isBlank = [&](TermId term) { return StableIds::isHashed(review.graph().terms(), term); };
    // The blank nodes that packs and queries find are mostly parts of axioms, which are mended by their removal.
    if (constraint && (review.model().constraints[*constraint].origin == Origin::Pack ||
                       result.constraints[*constraint].query != nullptr))
        return PTRDIFF_MAX;
    // What is mended no longer matches a negative constraint.
    std::ptrdiff_t count = constraint && result.constraints[*constraint].mode != Mode::Negative
                               ? std::ranges::count_if(result.constraints[*constraint].checked, isBlank)
                               : std::ranges::count_if(review.model().ontology->entities.all(Use::Individual), isBlank);
    for (const Violation& violation : constraint ? result.violationsOf(*constraint) : std::span<const Violation>())
        if (isBlank(violation.focus) &&
            !comparison.newViolations[static_cast<std::size_t>(&violation - result.violations.data())])
            --count;
    return count;
}

} // namespace

void markDeletions(const Review& review, Comparison& comparison, const Job& job)
{
    // Of a store's data, the graph has only the objects at fault.
    if (review.result->store)
        return;
    std::map<std::optional<std::uint32_t>, std::ptrdiff_t> successors;
    for (Comparison::Fixed& fixed : comparison.fixed) {
        job.poll();
        const std::string& focus = fixed.finding->focus;
        if (focus.starts_with("_:") || focus.starts_with("<<")) {
            const auto [left, isFirst] = successors.try_emplace(fixed.constraint);
            if (isFirst)
                left->second = countBlankSuccessors(review, comparison, fixed.constraint);
            fixed.isGone = left->second-- <= 0;
        } else if (!focus.empty() && !focus.starts_with('"') && !focus.starts_with(QueryFault::rowSpace)) {
            fixed.isGone = wasNameDeleted(review, fixed);
        }
    }
}

} // namespace ontogauge::validation
