#pragma once

#include "engine/owl/model/annotation_properties.h"
#include "engine/owl/model/axiom.h"
#include "engine/owl/model/entities.h"
#include "engine/owl/model/literals.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {

/// A graph read as OWL. Property assertions, and class assertions with a named class, stay in the graph as triples; all
/// other axioms are in `axioms`.
struct Ontology {
    explicit Ontology(std::shared_ptr<const Graph> source)
        : graph(std::move(source)), entities(*graph), withheld(graph->triples().size())
    {
    }

    [[nodiscard]] const TermTable& terms() const { return graph->terms(); }
    [[nodiscard]] Place placeOf(TripleId triple) const { return graph->triples()[triple].place; }
    /// Whether the reasoner takes this triple as an assertion: it is not withheld, its subject is not a structural
    /// node, and, for rdf:type, its class is named.
    [[nodiscard]] bool isAssertion(const Triple& triple) const
    {
        return !withheld[graph->idOf(triple)] && !entities.is(triple.subject, Use::Structure) &&
               (triple.predicate != RDF::type || terms().isIri(triple.object));
    }
    /// Returns the triple `main` and all the triples that encode its expressions, lists and datatypes.
    [[nodiscard]] std::vector<TripleId> triplesOfAxiom(TripleId main) const;

    std::shared_ptr<const Graph> graph;
    Entities entities;
    std::vector<bool> withheld; ///< By TripleId: true if it belongs to a constraint, so the reasoner must not see it.
    ExprPool expressions;       ///< The expressions of the axioms and of the constraints.
    std::vector<Axiom> axioms;
    AnnotationProperties annotations;
    Place lastDataPlace = noTerm; ///< Triples with a later place are not in the data graph that SHACL validates.
    std::vector<Triple> computed; ///< Class and property assertions that the patterns computed. They count as asserted.
    /// What SHACL rules added to the graph, sorted as its triples are. Each has the place of its rule. They count as
    /// known, but not as stated.
    std::vector<Triple> ruleFacts;
};

} // namespace ontogauge::owl
