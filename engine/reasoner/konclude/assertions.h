#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/layer.h"

namespace ontogauge::reasoner {

/// Calls `visit` with each triple of a predicate that is an assertion, or that a SHACL rule added.
template <typename Visit>
void forEachAssertion(const Ontology& ontology, TermId predicate, Visit visit)
{
    for (const Triple& triple : ontology.graph->with(predicate))
        if (ontology.isAssertion(triple))
            visit(triple);
    for (const Triple& fact : std::ranges::equal_range(ontology.ruleFacts, predicate, {}, &Triple::predicate))
        if (predicate != RDF::type || ontology.terms().isIri(fact.object))
            visit(fact);
}

} // namespace ontogauge::reasoner
