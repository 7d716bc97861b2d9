#include "engine/validation/check/verdicts.h"

#include "engine/validation/check/findings.h"

namespace ontogauge::validation {
namespace {

/// Sorts the nodes by name. In each returned pair, `to` is an index into `nodes`.
std::vector<Pair> indexesByName(const Closure& closure, const Nodes& nodes, const Job& job)
{
    std::vector<Pair> order(nodes.size());
    constexpr std::size_t slotsPerNode = 8;
    if (nodes.size() * slotsPerNode > closure.byName.size() &&
        std::ranges::none_of(nodes, [&](TermId node) { return closure.ranks[node] == noTerm; })) {
        std::vector<std::uint32_t> byRank(closure.byName.size());
        for (std::uint32_t i = 0; i < nodes.size(); ++i)
            byRank[closure.ranks[nodes[i]]] = i + 1;
        for (std::uint32_t rank = 0, count = 0; count < order.size(); ++rank) {
            order[count] = {rank, byRank[rank] - 1};
            count += byRank[rank] != 0 ? 1 : 0;
        }
        return order;
    }
    for (std::uint32_t i = 0; i < nodes.size(); ++i)
        order[i] = {closure.ranks[nodes[i]], i};
    sortPairs(order);
    if (order.empty() || order.back().from != noTerm)
        return order;
    Nodes sorted = nodes;
    closure.sortByName(sorted, job);
    for (std::size_t i = 0; i < sorted.size(); ++i)
        order[i].to = static_cast<std::uint32_t>(std::ranges::lower_bound(nodes, sorted[i]) - nodes.begin());
    return order;
}

/// Replaces each literal with the form that the focus node's own triples use. Equal literals, such as 1 and 01, share a
/// representative, which may come from another subject.
void spellAsWritten(const Closure& closure, TermId focus, Nodes& values)
{
    const auto hasOtherSpelling = [&](TermId value) {
        return closure.terms().isLiteral(value) && !closure.aliasesOf(value).empty();
    };
    if (std::ranges::none_of(values, hasOtherSpelling))
        return;
    const Graph& graph = *closure.ontology().graph;
    IdMap<TermId, TermId> written;
    for (const TripleId id : graph.about(focus))
        if (const TermId object = graph.triples()[id].object; hasOtherSpelling(closure.representative[object]))
            written.try_emplace(closure.representative[object], object);
    for (TermId& value : values)
        if (const auto found = written.find(value); found != written.end())
            value = found->second;
}

} // namespace

Verdicts listVerdicts(const Closure& closure, const Nodes& failing, const Nodes& implied, Status status,
                      PairSet atFault, const Job& job, Reading reading)
{
    // Do all the lookups first, while the nodes are still in id order.
    std::vector<Verdicts::Entry> byId(failing.size());
    std::vector<std::uint32_t> firstValues(atFault.empty() ? 0 : failing.size());
    const std::span<const Pair> pairs = atFault.pairs();
    std::span<const Pair> rest = pairs;
    auto nextImplied = implied.begin();
    for (std::size_t i = 0; i < failing.size(); ++i) {
        const bool isImplied = nextImplied != implied.end() && *nextImplied == failing[i];
        nextImplied += isImplied ? 1 : 0;
        const std::span<const Pair> own = takePairs(rest, failing[i]);
        byId[i] = {failing[i], size32(own), isImplied ? 1U : 0U};
        if (!own.empty())
            firstValues[i] = static_cast<std::uint32_t>(own.data() - pairs.data());
    }
    Verdicts verdicts{.status = status, .atFault = std::move(atFault)};
    verdicts.entries.reserve(failing.size());
    verdicts.values.reserve(pairs.size());
    Nodes values;
    for (const Pair index : indexesByName(closure, failing, job)) {
        const Verdicts::Entry entry = verdicts.entries.emplace_back(byId[index.to]);
        if (entry.valueCount == 0)
            continue;
        job.poll();
        values.clear();
        for (const Pair pair : pairs.subspan(firstValues[index.to], entry.valueCount))
            values.push_back(pair.to);
        if (reading != Reading::Asserted)
            spellAsWritten(closure, entry.focus, values);
        if (values.size() > 1)
            closure.sortByName(values, job);
        append(verdicts.values, values);
    }
    if (reading == Reading::Asserted)
        verdicts.atFault = verdicts.atFault.renamed(closure.representative);
    return verdicts;
}

Verdicts judge(const Matcher& matcher, const Constraint& constraint, Mode mode, const Nodes& checked, const Job& job)
{
    const Reading reading = conclusionReading(mode);
    const Nodes failing = without(checked, matcher.select(constraint.conclusion, reading, checked));
    job.poll();
    const bool negative = mode == Mode::Negative;
    const Nodes implied = reading == Reading::Descriptive || reading == Reading::Asserted
                              ? Nodes()
                              : matcher.select(constraint.conclusion, Reading::Descriptive, failing);
    job.poll();
    PairSet atFault =
        valuesAtFault(matcher, failing, negative ? constraint.condition : constraint.conclusion, reading, !negative);
    job.poll();
    return listVerdicts(matcher.closure(), failing, implied, negative ? Status::Forbidden : Status::Unmet,
                        std::move(atFault), job, reading);
}

} // namespace ontogauge::validation
