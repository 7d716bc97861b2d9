#pragma once

#include "engine/owl/model/rdf_mapping.h"
#include "engine/owl/syntax/arguments.h"
#include "engine/rdf/graph/graph.h"
#include "engine/rdf/syntax/reading.h"

#include <tsl/robin_map.h>

namespace ontogauge::owl::parsing {

/// The per-file state that the functional syntax and OWL/XML readers share: the prefixes, the anonymous individuals and
/// the graph that receives the axioms. It also parses the terms that both write alike. Terms get their ids in source
/// order.
class Document {
public:
    Document(SourceText& source, GraphBuilder& graph, const Job& job);

    /// Adds the ontology header. Call it before `addPart`. Either IRI may be `noTerm`.
    void addHeader(Position position, TermId ontology, TermId version);
    /// Adds an import, an annotation of the ontology, or an axiom.
    void addPart(const Argument& part);

    void declarePrefix(Position position, std::string_view name, std::string_view space);

    [[nodiscard]] TermId iri(Position position, std::string_view absolute);
    /// Expands and interns `prefix:local`. Without a colon, the prefix is the empty one.
    [[nodiscard]] TermId abbreviatedIri(Position position, std::string_view name);
    /// Wraps a term as an Argument with the given sorts.
    [[nodiscard]] Argument leaf(Position position, Sorts sorts, TermId term) const;
    /// Returns the anonymous individual with this label, which may start with `_:`.
    [[nodiscard]] Argument anonymous(Position position, std::string_view label);
    [[nodiscard]] Argument number(Position position, std::string_view digits);
    /// An `rdf:PlainLiteral` becomes the string or tagged literal that it stands for.
    [[nodiscard]] Argument literal(Position position, std::string_view lexical, TermId datatype);
    [[nodiscard]] Argument taggedLiteral(Position position, std::string_view lexical, std::string_view language);

private:
    SourceText& m_source;
    GraphBuilder& m_graph;
    RdfMapping m_mapping;
    TermId m_ontology = noTerm;
    NameMap<std::string> m_prefixes;
    tsl::robin_map<std::string, TermId> m_individuals;
    std::string m_expanded; ///< A buffer for the full IRI of a prefixed name.
    bool m_warnedOfIri = false;
};

} // namespace ontogauge::owl::parsing
