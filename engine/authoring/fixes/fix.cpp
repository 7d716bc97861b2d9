#include "engine/authoring/fixes/offers.h"
#include "engine/rdf/graph/term_ranges.h"

#include <numeric>

namespace ontogauge::authoring {
namespace {

const CheckFixes* fixesOfCheck(const Constraint& constraint)
{
    static const auto byName = [] {
        std::map<std::string_view, const CheckFixes*> all;
        for (const auto table : {labelFixes, annotationFixes, termFixes, deprecationFixes, hierarchyFixes, axiomFixes})
            for (const CheckFixes& entry : table())
                all[entry.check] = &entry;
        return all;
    }();
    const auto found = constraint.origin == Origin::Pack ? byName.find(localName(constraint.id)) : byName.end();
    return found == byName.end() ? nullptr : found->second;
}

CombinedFix combine(const Review& review, std::span<const std::uint32_t> violations, Fix::Kind most, const Job& job)
{
    Fixer fixer(review);
    CombinedFix combined;
    std::vector<Fix> all;
    for (const std::uint32_t index : violations) {
        job.poll();
        const Violation& violation = review.result->violations[index];
        std::vector<Fix> fixes = fixer.fixesOf(violation, most);
        if (!fixes.empty())
            ++combined.counts[review.model().constraints[violation.constraint].id];
        std::ranges::move(fixes, std::back_inserter(all));
    }
    combined.change = changeOf(review.graph(), all);
    return combined;
}

} // namespace

Fixer::Fixer(const Review& review) : m_context(std::make_unique<FixContext>(review)) {}

Fixer::~Fixer() = default;

std::vector<Fix> Fixer::fixesOf(const Violation& violation, Fix::Kind most)
{
    const Constraint& constraint = m_context->review.model().constraints[violation.constraint];
    const CheckFixes* const check = fixesOfCheck(constraint);
    if (check == nullptr || check->best > most)
        return {};
    Offers offers(*m_context, violation, most);
    if (check->best == Fix::Kind::Hierarchy)
        check->offer(offers, {constraint.fact, violation.focus});
    for (const Flaw& flaw : offers.flaws)
        check->offer(offers, flaw);
    return std::move(offers).finish();
}

void removeAxiom(ChangeBuilder& builder, TripleId axiom)
{
    const Triple& said = builder.graph().triples()[axiom];
    builder.remove(axiom);
    if (const TripleId mirror = mirrorOf(builder.graph(), axiom); mirror != noTriple)
        builder.remove(mirror);
    if (said.predicate == RDF::type && propertyCharacteristics.contains(said.object) &&
        said.object != OWL::FunctionalProperty && builder.graph().terms().isIri(said.subject) &&
        std::ranges::all_of(builder.graph().with(said.subject, RDF::type),
                            [](const Triple& typing) { return propertyCharacteristics.contains(typing.object); }))
        builder.declare(builder.node(said.subject), OWL::ObjectProperty);
}

Fix editorFor(const Review& review, TripleId statement)
{
    return {Fix::Kind::Editor,
            {},
            {},
            statement,
            FixContext(review).holderOf(statement),
            statementsOf(review.graph(), statement)};
}

bool offersFixes(const Constraint& constraint)
{
    return fixesOfCheck(constraint) != nullptr;
}

CombinedFix safeFixesOf(const Review& review, std::span<const std::string> constraints, const Job& job)
{
    std::vector<std::uint32_t> violations;
    for (std::uint32_t index = 0; index < review.model().constraints.size(); ++index) {
        const std::string& id = review.model().constraints[index].id;
        const CheckFixes* const check = fixesOfCheck(review.model().constraints[index]);
        if (check == nullptr || check->best != Fix::Kind::Safe || (!constraints.empty() && !contains(constraints, id)))
            continue;
        const ConstraintResult& result = review.result->constraints[index];
        violations.resize(violations.size() + result.tally.violating);
        std::iota(violations.end() - result.tally.violating, violations.end(), result.firstViolation);
    }
    return combine(review, violations, Fix::Kind::Safe, job);
}

CombinedFix automaticFixesOf(const Review& review, std::span<const std::uint32_t> violations, const Job& job)
{
    return combine(review, violations, Fix::Kind::Evident, job);
}

std::vector<bool> findFixable(const Review& review, const Job& job)
{
    Fixer fixer(review);
    std::vector<bool> fixable;
    for (const Violation& violation : review.result->violations) {
        job.poll();
        fixable.push_back(!fixer.fixesOf(violation, Fix::Kind::Evident).empty());
    }
    return fixable;
}

Change changeOf(const Graph& graph, std::span<const Fix> fixes)
{
    ChangeBuilder builder(graph);
    return changeOf(builder, fixes);
}

Change changeOf(ChangeBuilder& builder, std::span<const Fix> fixes)
{
    // One statement may be at fault in two findings, which then have the same fix.
    std::set<std::tuple<TripleId, TermId, std::string_view>> made;
    for (const Fix& fix : fixes)
        if (fix.edit && made.emplace(fix.statement, fix.term, fix.title).second)
            fix.edit(builder);
    Change change = builder.change();
    builder.clear();
    std::set<Statement> added;
    std::erase_if(change.added, [&](const Statement& statement) { return !added.insert(statement).second; });
    return change;
}

} // namespace ontogauge::authoring
