#pragma once

#include "engine/owl/model/axiom.h"
#include "engine/owl/model/entities.h"
#include "engine/owl/model/literals.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {

/// A graph read as OWL. Types with a named class and relations stay in the graph; all else is in `axioms`.
struct Ontology {
    explicit Ontology(std::shared_ptr<const Graph> source)
        : graph(std::move(source)), entities(*graph), withheld(graph->triples().size())
    {
    }

    [[nodiscard]] const TermTable& terms() const { return graph->terms(); }
    [[nodiscard]] Place placeOf(TripleId triple) const { return graph->triples()[triple].place; }
    /// Does this statement give a named class as a type, or a relation, that reasoning starts from?
    [[nodiscard]] bool isAssertion(const Triple& triple) const
    {
        return !withheld[graph->idOf(triple)] && !entities.is(triple.subject, Use::Structure) &&
               (triple.predicate != RDF::type || terms().isIri(triple.object));
    }
    /// A statement with all that spells out its expressions, lists and datatypes.
    [[nodiscard]] std::vector<TripleId> spelling(TripleId main) const;

    std::shared_ptr<const Graph> graph;
    Entities entities;
    std::vector<bool> withheld; ///< By TripleId: it is a constraint, so the reasoner must not see it.
    ExprPool expressions;       ///< Those of the constraints too.
    std::vector<Axiom> axioms;
    Place lastDataPlace = noTerm; ///< What comes after it is no part of the graph that SHACL validates.
    std::vector<Triple> computed; ///< Types and relations that the patterns worked out. They count as stated.
};

} // namespace ontogauge::owl
