#pragma once

#include "engine/owl/model/rdf_mapping.h"
#include "engine/rdf/syntax/reading.h"

namespace ontogauge::owl::parsing {

/// Receives the parts of an ontology document from the parser of an OWL syntax, and adds their triples to the graph.
/// The lines of the triples are the `SourceLines` of each part. A parser must leave the graph to this class.
class OntologyBuilder {
public:
    explicit OntologyBuilder(const FileReading& reading);

    void addPrefix(std::string_view name, std::string_view space);
    /// Call it once, before any import or annotation. Either IRI may be empty.
    void addHeader(std::string_view ontology, std::string_view version, std::uint32_t line, TextSpan span);
    void addImport(std::string_view iri, std::uint32_t line, TextSpan span);
    /// Adds an annotation of the ontology.
    void addAnnotation(Annotation annotation, TextSpan span);
    void addAxiom(StructuralAxiom axiom, TextSpan span);
    /// The anonymous individual that has this label in this file, given without `_:`.
    [[nodiscard]] Node anonymous(std::string_view label);
    /// Call it last. Only then is the graph complete.
    void finish();

private:
    const FileReading& m_reading;
    RdfMapping m_mapping;
    TextSpan m_span; ///< That of the part being mapped.
    TermId m_ontology = noTerm;
    NameMap<TermId> m_individuals;
};

} // namespace ontogauge::owl::parsing
