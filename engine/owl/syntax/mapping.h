#pragma once

#include "engine/base/job.h"
#include "engine/owl/syntax/tree.h"
#include "engine/rdf/graph/graph.h"

namespace ontogauge::owl::owl_syntax {

/// Turns checked trees into triples, by section 2 of "OWL 2 Mapping to RDF Graphs".
class Mapping {
public:
    Mapping(GraphBuilder& graph, const Job& job) : m_graph(graph), m_job(job) {}

    /// Comes first. Either IRI may be `noTerm`.
    void addHeader(Position position, TermId ontology, TermId version);
    /// Adds an import, an annotation of the ontology, or an axiom.
    void addPart(const Node& part);

private:
    void add(const Node& where, TermId subject, TermId predicate, TermId object);
    /// Of a type, unless that is `noTerm`.
    TermId blank(const Node& where, TermId type);

    TermId expression(const Node& node);
    TermId list(std::span<const Node> members, TermId cellType = noTerm);
    TermId filler(const Node& node, const Slot& slot);
    TermId record(const Node& node);

    void addAxiom(const Node& axiom);
    void linkNeighbours(const Node& axiom);
    void addAssertion(const Node& axiom);
    /// Adds the main triple of an axiom or an annotation, and reifies it if that is annotated.
    void state(const Node& node, TermId subject, TermId predicate, TermId object);
    void annotate(TermId subject, std::span<const Node> annotations);

    GraphBuilder& m_graph;
    const Job& m_job;
    TermId m_ontology = noTerm;
};

} // namespace ontogauge::owl::owl_syntax
