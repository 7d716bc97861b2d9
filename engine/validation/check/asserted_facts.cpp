#include "engine/validation/check/asserted_facts.h"

namespace ontogauge::validation {

const Relation& AssertedFacts::relation(TermId property) const
{
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_relations.find(property); known != m_relations.end())
        return known->second;
    std::vector<Pair> pairs;
    for (const Triple& triple : m_ontology.graph->with(property))
        if (isData(triple))
            pairs.push_back({triple.subject, triple.object});
    for (const Triple& fact : std::ranges::equal_range(m_ontology.ruleFacts, property, {}, &Triple::predicate))
        pairs.push_back({fact.subject, fact.object});
    if (!m_ontology.ruleFacts.empty())
        sortPairs(pairs);
    return m_relations.try_emplace(property, PairSet(std::move(pairs))).first->second;
}

std::span<const Triple> AssertedFacts::ruleFactsAbout(TermId subject) const
{
    if (m_ontology.ruleFacts.empty())
        return {};
    const std::scoped_lock lock(m_mutex);
    if (m_factsBySubject.empty()) {
        m_factsBySubject = m_ontology.ruleFacts;
        std::ranges::stable_sort(m_factsBySubject, {}, &Triple::subject);
    }
    return std::ranges::equal_range(m_factsBySubject, subject, {}, &Triple::subject);
}

const std::vector<TermId>& AssertedFacts::instances(TermId type) const
{
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_instances.find(type); known != m_instances.end())
        return known->second;
    std::vector<TermId> found;
    IdSet<TermId> seen{type};
    for (std::vector<TermId> open{type}; !open.empty();) {
        const TermId next = open.back();
        open.pop_back();
        for (const Pair pair : relation(RDF::type).stored().from(next, true))
            found.push_back(pair.to);
        for (const Pair pair : relation(RDFS::subClassOf).stored().from(next, true))
            if (seen.insert(pair.to).second)
                open.push_back(pair.to);
    }
    sortIds(found);
    return m_instances[type] = std::move(found);
}

std::vector<Triple> AssertedFacts::whyInstance(TermId node, TermId type) const
{
    const Graph& graph = *m_ontology.graph;
    IdMap<TermId, const Triple*> reachedBy;
    std::vector<TermId> reached;
    const auto follow = [&](TermId from, TermId predicate) {
        for (const Triple& triple : graph.with(from, predicate))
            if (isData(triple) && reachedBy.try_emplace(triple.object, &triple).second)
                reached.push_back(triple.object);
        for (const Triple& fact : ruleFactsAbout(from))
            if (fact.predicate == predicate && reachedBy.try_emplace(fact.object, &fact).second)
                reached.push_back(fact.object);
    };
    follow(node, RDF::type);
    for (std::size_t i = 0; i < reached.size() && !reachedBy.contains(type); ++i)
        follow(reached[i], RDFS::subClassOf);
    std::vector<Triple> steps;
    for (const Triple* step = reachedBy.contains(type) ? reachedBy.at(type) : nullptr; step != nullptr;
         step = step->predicate == RDF::type ? nullptr : reachedBy.at(step->subject))
        steps.insert(steps.begin(), *step);
    return steps;
}

} // namespace ontogauge::validation
