#include "engine/owl/model/ontology.h"

namespace ontogauge::owl {

std::vector<TripleId> Ontology::triplesOfAxiom(TripleId main) const
{
    std::vector<TripleId> found{main};
    IdSet<TermId> seen;
    const auto follow = [&](TermId node) {
        const bool spells =
            entities.is(node, Use::Structure) || (entities.is(node, Use::Datatype) && !entities.is(node, Use::BuiltIn));
        if (spells && seen.insert(node).second)
            append(found, graph->about(node));
    };
    follow(graph->triples()[main].subject);
    for (std::size_t i = 0; i < found.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        follow(graph->triples()[found[i]].object);
    sortUnique(found);
    return found;
}

} // namespace ontogauge::owl
