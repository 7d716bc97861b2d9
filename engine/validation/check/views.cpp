#include "engine/validation/check/views.h"

#include "engine/reasoner/builtin/entailed_triples.h"

namespace ontogauge::validation {
namespace {

/// The entailed `rdfs:subPropertyOf` between different named properties.
std::vector<Pair> entailedSubproperties(const Closure& closure)
{
    std::vector<Pair> pairs;
    for (const TermId sub : closure.ontology().entities.all(Use::Property))
        for (const Role super : closure.rules->roles.supers(Role(sub)))
            if (!super.isInverse() && super.property() != sub)
                pairs.push_back({sub, super.property()});
    return pairs;
}

/// The pairs that are in `inclusions` in both directions.
std::vector<Pair> mutualPairs(std::vector<Pair> inclusions)
{
    sortPairs(inclusions);
    std::vector<Pair> mutual;
    std::ranges::copy_if(inclusions, std::back_inserter(mutual), [&](Pair pair) {
        return std::binary_search(inclusions.begin(), inclusions.end(), pair.reversed());
    });
    return mutual;
}

std::vector<Pair> pairsBeyondTheFiles(const Closure& closure, TermId predicate, View view)
{
    const Relations relations = view == View::Stated ? Relations::Stated : Relations::Known;
    if (predicate == OWL::equivalentClass)
        return mutualPairs(entailedPairs(closure, RDFS::subClassOf, relations));
    if (predicate == RDFS::subPropertyOf)
        return entailedSubproperties(closure);
    if (predicate == OWL::equivalentProperty)
        return mutualPairs(entailedSubproperties(closure));
    return entailedPairs(closure, predicate, relations);
}

} // namespace

query::Dataset assertedDataset(const std::shared_ptr<const Graph>& graph, const FileLayout& layout)
{
    return {{graph, &graph->terms()}, query::TripleIndex::of(graph, 0, layout.firstPattern)};
}

query::Dataset datasetOf(View view, const std::shared_ptr<const Closure>& closure, const FileLayout& layout)
{
    query::Dataset dataset = assertedDataset(closure->ontology().graph, layout);
    if (view == View::Asserted)
        return dataset;
    std::vector<TermId> predicates = entailedPredicates(*closure);
    append(predicates, std::to_array<TermId>({OWL::equivalentClass, RDFS::subPropertyOf, OWL::equivalentProperty}));
    append(predicates, dataset.defaultGraph->predicates());
    dataset.defaultGraph = std::make_shared<const query::TripleIndex>(
        std::move(predicates), [asserted = dataset.defaultGraph, closure, view](TermId predicate) {
            std::vector<Pair> pairs = pairsBeyondTheFiles(*closure, predicate, view);
            sortPairs(pairs);
            std::vector<query::Edge> entailed(pairs.size());
            std::ranges::transform(pairs, entailed.begin(), [](Pair pair) { return query::Edge{pair.from, pair.to}; });
            const std::span<const query::Edge> written = asserted->edges(predicate).all();
            std::vector<query::Edge> edges;
            edges.reserve(entailed.size() + written.size());
            std::ranges::set_union(entailed, written, std::back_inserter(edges));
            return edges;
        });
    // The closure lacks those that are axioms.
    if (const std::vector<Triple>& facts = closure->ontology().ruleFacts; view == View::Inferred && !facts.empty())
        dataset.defaultGraph = query::TripleIndex::unionOf({dataset.defaultGraph, query::TripleIndex::of(facts)});
    return dataset;
}

} // namespace ontogauge::validation
