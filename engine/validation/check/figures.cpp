#include "engine/validation/check/figures.h"

#include "engine/base/parallel.h"
#include "engine/validation/check/node_test.h"

#include <atomic>
#include <numeric>
#include <ranges>

namespace ontogauge::validation {
namespace {

/// The outcome for one object, over all constraints.
struct Standing {
    bool counts : 1 = false;
    bool checked : 1 = false;
    bool violating : 1 = false;
    bool beyondInference : 1 = false; ///< It has a violation that is not `inferred-only`.
    bool incompleteForMartin : 1 = false;

    [[nodiscard]] Tally tally() const
    {
        return {checked ? 1U : 0U, violating ? 1U : 0U, violating && !beyondInference ? 1U : 0U};
    }
};

std::vector<Standing> standingsOf(const Result& result, const std::optional<Nodes>& scope)
{
    const Closure& closure = result.closure();
    std::vector<Standing> standings(closure.objects.size());
    for (TermId node = 0; node < standings.size(); ++node)
        standings[node].counts = closure.objects[node] && !scope;
    for (const TermId node : scope.value_or(Nodes()))
        standings[node].counts = true;
    for (const std::shared_ptr<const Nodes>& checked : result.checkedSets)
        for (const TermId node : *checked)
            standings[closure.representative[node]].checked = true;
    for (const Violation& violation : result.violations) {
        Standing& standing = standings[closure.representative[violation.focus]];
        const Mode mode = result.constraints[violation.constraint].mode;
        standing.violating = true;
        standing.checked = true; // A query has no checked objects, but those that it finds count as a negative's do.
        standing.beyondInference = standing.beyondInference || violation.status != Status::InferredOnly;
        standing.incompleteForMartin = standing.incompleteForMartin || mode == Mode::Prescriptive ||
                                       mode == Mode::Negative || mode == Mode::Shacl || mode == Mode::Query;
    }
    return standings;
}

void addClasses(Result& result, std::span<const Standing> standings)
{
    const Closure& closure = result.closure();
    const Ontology& ontology = closure.ontology();
    std::vector<ClassResult> bySet(closure.typeSets.size());
    for (TermId node = 0; node < standings.size(); ++node) {
        if (!standings[node].counts)
            continue;
        ++bySet[closure.typeSetOf[node]].instances;
        bySet[closure.typeSetOf[node]].tally += standings[node].tally();
    }
    std::vector<ClassResult> byType(ontology.expressions.size());
    for (std::size_t set = 0; set < bySet.size(); ++set) {
        for (const ExprId type : closure.typeSets[set]) {
            byType[type].instances += bySet[set].instances;
            byType[type].tally += bySet[set].tally;
        }
    }
    for (const TermId named : closure.byName)
        if (ontology.entities.is(named, Use::Class))
            result.classes.emplace_back(byType[ontology.expressions.findClass(named)]).term = named;
}

/// Adds each term's own figure to every term above it. A sum is handed up a chain of single parents in one pass, so
/// that a deep hierarchy takes linear time.
void sumUpwards(IdMap<TermId, Branch>& branches, const LinkGraph& parents)
{
    IdMap<TermId, Branch> toHandUp = branches;
    for (const TermId term : parents.topDown() | std::views::reverse) {
        const Branch sum = toHandUp[term];
        const std::span<const LinkGraph::Link> links = parents.from(term);
        if (links.size() == 1 && !parents.areOnOneCycle(term, links.front().to)) {
            toHandUp[links.front().to] += sum;
            branches[links.front().to] += sum;
            continue;
        }
        for (const TermId above : sum.terms == 0 ? std::vector<TermId>() : parents.reached({term}))
            if (above != term)
                branches[above] += sum;
    }
}

void addBranches(Result& result, std::span<const Standing> standings)
{
    const Closure& closure = result.closure();
    const Model& model = *result.model;
    IdSet<TermId> clashing;
    // A clash that only an illegal pun causes is reported as that pun, and is no fault of its object.
    const PackFacts* const facts = result.matcher->packFacts();
    for (std::uint32_t index = 0; index < closure.clashes.size(); ++index)
        if (facts == nullptr || !facts->punClashes.contains(index))
            clashing.insert(closure.clashes[index].objects.front());
    const auto branchOf = [&](TermId term) {
        Standing standing = standings[closure.representative[term]];
        if (clashing.contains(term))
            standing.violating = standing.beyondInference = true;
        return standing.counts ? Branch{1, standing.tally()} : Branch();
    };
    IdMap<TermId, Branch> ofClasses;
    IdSet<TermId> parents;
    std::vector<LinkGraph::Link> direct;
    for (const TermId term : model.own->judged()) {
        result.ofTerms += branchOf(term);
        if (model.ontology->entities.is(term, Use::Class))
            ofClasses[term] = branchOf(term);
    }
    for (const ClassResult& named : result.classes) {
        const Branch own = model.own->isJudged(named.term) ? branchOf(named.term) : Branch();
        for (const TermId super : closure.hierarchy.supers(named.term)) {
            if (!parents.contains(super) && !closure.hierarchy.isSub(super, named.term))
                parents.insert(super);
            if (closure.rules->reasoner == Reasoner::None)
                direct.push_back({named.term, super});
            else if (own.terms != 0)
                ofClasses[super] += own;
        }
    }
    result.directLinks = LinkGraph(std::move(direct));
    sumUpwards(ofClasses, result.directLinks);
    for (ClassResult& named : result.classes) {
        named.branch = ofClasses[named.term];
        named.hasSubclass = parents.contains(named.term);
    }

    IdMap<TermId, Branch> ofConcepts;
    for (const TermId term : model.concepts->own)
        ofConcepts[term] = branchOf(term);
    sumUpwards(ofConcepts, model.concepts->broader);
    for (const LinkGraph::Link& link : model.concepts->broader.links())
        parents.insert(link.to);
    Nodes concepts =
        filtered(model.concepts->all, [&](TermId term) { return !model.ontology->entities.is(term, Use::Class); });
    closure.sortByName(concepts);
    for (const TermId term : concepts)
        result.concepts.push_back({.term = term, .branch = ofConcepts[term], .hasSubclass = parents.contains(term)});
}

void addTermFigures(Result& result)
{
    const OwnTerms& own = *result.model->own;
    std::size_t checks = 0;
    std::size_t failed = 0;
    std::map<const TermId*, std::size_t> counted; // By checked set.
    for (std::uint32_t index = 0; index < result.constraints.size(); ++index) {
        const ConstraintResult& outcome = result.constraints[index];
        if (outcome.mode == Mode::Negative || outcome.mode == Mode::Query || outcome.checked.empty())
            continue;
        const auto [count, isNew] = counted.try_emplace(outcome.checked.data());
        if (isNew)
            count->second = static_cast<std::size_t>(std::ranges::count_if(
                own.judged(), [&](TermId term) { return std::ranges::binary_search(outcome.checked, term); }));
        checks += count->second;
        for (const Violation& violation :
             count->second == 0 ? std::span<const Violation>() : result.violationsOf(index))
            failed += own.isJudged(violation.focus) ? 1 : 0;
    }
    result.completeness.terms = result.ofTerms.completeness();
    result.completeness.termChecks = shareOf(checks - failed, checks);
}

void addStatementFigures(Result& result, std::span<const Standing> standings, std::span<const Pair> atFault,
                         const Job& job)
{
    const std::span<const TermId> representative = result.closure().representative;
    std::vector<std::uint32_t> starts(standings.size() + 1);
    for (const Pair pair : atFault)
        ++starts[pair.from + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    const auto isAtFault = [&](Pair ends) {
        const auto own = atFault.subspan(starts[ends.from], starts[ends.from + 1] - starts[ends.from]);
        return !own.empty() && std::binary_search(own.begin(), own.end(), ends);
    };
    std::vector<std::uint8_t> isSubject(standings.size());
    std::atomic<std::size_t> statements = 0;
    std::atomic<std::size_t> faulty = 0;
    const std::span<const Triple> triples = result.model->graph().triples();
    constexpr std::size_t batch = 65'536;
    parallelFor((triples.size() + batch - 1) / batch, [&](std::size_t index) {
        job.poll();
        std::size_t counted = 0;
        std::size_t blamed = 0;
        for (const Triple& triple : triples.subspan(index * batch, std::min(batch, triples.size() - index * batch))) {
            const Pair pair{representative[triple.subject], representative[triple.object]};
            if (!standings[pair.from].counts)
                continue;
            if (const std::atomic_ref mark(isSubject[pair.from]); mark.load(std::memory_order_relaxed) == 0)
                mark.store(1, std::memory_order_relaxed);
            ++counted;
            blamed += isAtFault(pair) || isAtFault(pair.reversed()) ? 1 : 0;
        }
        statements += counted;
        faulty += blamed;
    });
    std::size_t subjects = 0;
    std::size_t complete = 0;
    for (TermId node = 0; node < standings.size(); ++node) {
        subjects += isSubject[node];
        complete += isSubject[node] != 0 && !standings[node].incompleteForMartin ? 1 : 0;
    }
    result.completeness.objects = shareOf(complete, subjects);
    result.completeness.relations = shareOf(statements - faulty, statements);
}

/// Takes the totals from the store, since the local graph holds only the violating objects.
void takeStoreCounts(std::uint32_t& all, Tally& tally, const StoreFindings::Counts& counts)
{
    tally.checked = std::max(counts.checked, tally.violating);
    all = std::max(counts.all, tally.checked);
}

} // namespace

void addFigures(Result& result, const std::optional<Nodes>& scope, const PairSet& atFault, const Job& job)
{
    const std::vector<Standing> standings = standingsOf(result, scope);
    for (const TermId node : result.matcher->individuals()) {
        if (standings[node].counts) {
            ++result.individuals;
            result.ofIndividuals += standings[node].tally();
        }
    }
    if (result.store)
        takeStoreCounts(result.individuals, result.ofIndividuals, result.store->individuals);
    std::size_t checks = 0;
    std::size_t failed = 0;
    bool anyNegative = false;
    for (const ConstraintResult& constraint : result.constraints) {
        anyNegative = anyNegative || constraint.mode == Mode::Negative;
        if (constraint.mode != Mode::Negative && constraint.mode != Mode::Query) {
            checks += constraint.tally.checked;
            failed += constraint.tally.violating;
        }
    }
    if (result.ofIndividuals.checked != 0 || anyNegative)
        result.completeness.individuals =
            shareOf(result.individuals - result.ofIndividuals.violating, result.individuals);
    result.completeness.checks = shareOf(checks - failed, checks);
    addClasses(result, standings);
    addBranches(result, standings);
    addTermFigures(result);
    if (!result.store)
        return addStatementFigures(result, standings, atFault.pairs(), job);
    for (ClassResult& named : result.classes)
        takeStoreCounts(named.instances, named.tally,
                        result.store->classes.contains(named.term) ? result.store->classes.at(named.term)
                                                                   : StoreFindings::Counts());
}

} // namespace ontogauge::validation
