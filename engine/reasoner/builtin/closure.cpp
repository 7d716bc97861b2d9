#include "engine/reasoner/builtin/closure.h"

#include "engine/base/parallel.h"
#include "engine/rdf/graph/term_sort.h"
#include "engine/reasoner/builtin/abox/clash_search.h"
#include "engine/reasoner/builtin/abox/closure_extraction.h"
#include "engine/reasoner/builtin/completeness/open_queries.h"
#include "engine/reasoner/builtin/completeness/shortfall.h"
#include "engine/reasoner/builtin/incremental/incremental_start.h"
#include "engine/reasoner/builtin/tbox/classifier.h"

namespace ontogauge::reasoner {
namespace {

const Relation& relationIn(const std::map<TermId, SharedRelation>& relations, TermId property)
{
    static const Relation none;
    const auto found = relations.find(property);
    return found == relations.end() ? none : *found->second;
}

/// Lists the axioms and the queries for which inferences may be missing.
void noteLimits(Closure& closure, Materialiser& materialiser, const Classification& classes, std::size_t aboxClashes)
{
    const RuleBase& rules = *closure.rules;
    if (rules.reasoner < Reasoner::Owl)
        return;
    closure.partlyUsed = findShortfall(materialiser, classes.contexts).axioms(rules);
    append(closure.partlyUsed, classes.partlyUsed);
    append(closure.partlyUsed, rules.partlyUsed);
    sortUnique(closure.partlyUsed);
    if (rules.reasoner == Reasoner::Dl)
        closure.beyondKonclude = findKoncludeShortfall(materialiser.abox(), classes.contexts).axioms(rules);
    closure.gaveUp = materialiser.abox().contexts.gaveUp();
    for (const Pair open : findOpenQueries(materialiser, aboxClashes))
        closure.openQueries[open.from].push_back(closure.representative[open.to]);
    for (auto& entry : closure.openQueries)
        sortIds(entry.second);
}

/// Would an incremental run and a full run agree on all of this closure? Where reasoning was incomplete they need not.
/// Nor need they on a clash that involves anonymous successors or merged individuals: its proof comes from a separate
/// full run, which must use the same link ids and representatives.
bool isPathIndependent(const Closure& closure)
{
    const auto isMerged = [&](const auto& entry) { return !closure.terms().isLiteral(entry.first); };
    const bool hasMerged = std::ranges::any_of(closure.aliases, isMerged);
    const auto isPlain = [&](const Clash& clash) {
        if (clash.aboutClass)
            return true;
        // Case analysis skips an inconsistent context, so the types depend on how early the clash was found.
        if (clash.kind == Clash::Kind::Disjoint && !closure.partlyUsed.empty())
            return false;
        return !hasMerged && clash.kind != Clash::Kind::Impossible && clash.derivation.successorPaths.empty() &&
               clash.derivation.impossibleMerges.empty();
    };
    const Reasoner reasoner = closure.rules->reasoner;
    return reasoner != Reasoner::Dl && !closure.gaveUp && std::ranges::all_of(closure.clashes, isPlain) &&
           (reasoner != Reasoner::Owl || closure.partlyUsed == closure.rules->partlyUsed);
}

void conclude(Closure& closure, const IncrementalStart* incremental, const Job& job)
{
    Materialiser materialiser(*closure.rules, nullptr, job);
    if (incremental != nullptr)
        materialiser.resumeFrom(*incremental);
    materialiser.run();
    ABox& abox = materialiser.abox();
    closure.clashes = findClashes(abox);
    chooseRepresentatives(closure, abox);
    collectTypes(closure, abox, job);
    collectRelations(closure, abox, incremental, job);

    Classification classes = classify(*closure.rules, abox, job);
    noteLimits(closure, materialiser, classes, closure.clashes.size());
    closure.hierarchy = std::move(classes.hierarchy);
    append(closure.clashes, classes.clashes);
    addEntailedVocabulary(closure);
}

} // namespace

const Relation& Closure::known(TermId property) const
{
    return relationIn(knownRelations, property);
}

const Relation& Closure::stated(TermId property) const
{
    return relationIn(statedRelations, property);
}

void Closure::sortByName(std::vector<TermId>& nodes, const Job& job) const
{
    if (std::ranges::any_of(nodes, [this](TermId node) { return ranks[node] == noTerm; }))
        return rdf::sortByName(nodes, terms(), job);
    for (TermId& node : nodes)
        node = ranks[node];
    sortIds(nodes);
    for (TermId& rank : nodes)
        rank = byName[rank];
}

std::shared_ptr<const Closure> reason(std::shared_ptr<const RuleBase> rules, const Job& job)
{
    auto closure = std::make_shared<Closure>();
    closure->rules = std::move(rules);
    parallelInvoke({[&] { conclude(*closure, nullptr, job); }, [&] { orderNames(*closure, {}, job); }});
    return closure;
}

std::shared_ptr<const Closure> reasonIncrementally(const Closure& previous, std::shared_ptr<const RuleBase> rules,
                                                   const Job& job)
{
    if (!isPathIndependent(previous))
        return nullptr;
    const std::optional<IncrementalStart> incremental = findIncrementalStart(previous, *rules, job);
    if (!incremental)
        return nullptr;
    auto closure = std::make_shared<Closure>();
    closure->rules = std::move(rules);
    const auto keepOrder = [&] {
        std::vector<TermId> sorted = previous.byName;
        for (TermId& term : sorted)
            term = incremental->terms[term];
        orderNames(*closure, std::move(sorted), job);
    };
    parallelInvoke({[&] { conclude(*closure, &*incremental, job); }, keepOrder});
    return isPathIndependent(*closure) ? closure : nullptr;
}

} // namespace ontogauge::reasoner
