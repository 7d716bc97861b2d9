#pragma once

#include "engine/owl/model/structure.h"
#include "engine/rdf/syntax/reading.h"

#include <memory>

namespace ontogauge::owl::parsing {

/// Receives the parts of an ontology document from the parser of an OWL syntax, and adds their triples to the graph.
/// The lines of the triples are the `SourceLines` of each part. A parser must leave the graph to this class.
///
/// Parts are mapped to triples at once, over terms of the builder's own, and go to the graph in batches. Term ids and
/// the labels of blank nodes follow from the order of the parts alone.
class OntologyBuilder {
public:
    explicit OntologyBuilder(const FileReading& reading);
    /// A builder for a piece of the same file. It touches neither the graph nor this builder, so any thread may use it.
    [[nodiscard]] OntologyBuilder forPiece() const { return {m_reading, true}; }
    OntologyBuilder(OntologyBuilder&& other) noexcept;
    ~OntologyBuilder();

    [[nodiscard]] const FileReading& reading() const { return m_reading; }

    void addPrefix(std::string_view name, std::string_view space);
    /// Call it once, before any import or annotation. Either IRI may be empty.
    void addHeader(std::string_view ontology, std::string_view version, std::uint32_t line, TextSpan span);
    void addImport(std::string_view iri, std::uint32_t line, TextSpan span);
    /// Adds an annotation of the ontology.
    void addAnnotation(const Annotation& annotation, TextSpan span);
    void addAxiom(const StructuralAxiom& axiom, TextSpan span);
    /// The anonymous individual that has this label in this file, given without `_:`.
    [[nodiscard]] static Node anonymous(std::string_view label) { return Node::blank(label); }
    /// Adds all that was given to the builder of a piece, which must be finished.
    void addPiece(const OntologyBuilder& piece);
    /// Call it last. Only then is the graph complete.
    void finish();

private:
    struct Batch;

    OntologyBuilder(const FileReading& reading, bool isPiece);

    void endPart(TextSpan span);
    void flush();
    void addToGraph(const Batch& batch);
    void internTerms(const Batch& batch);
    TermId internOther(const TermTable& terms, TermId term);

    const FileReading& m_reading;
    bool m_isPiece;
    std::unique_ptr<Batch> m_batch;
    TermId m_ontology = noTerm;
    NameMap<TermId> m_individuals;
    // The ids in the graph of the terms and the made-up blank nodes of the batch that is being added.
    std::vector<TermId> m_ids;
    std::vector<TermId> m_blankIds;
};

} // namespace ontogauge::owl::parsing
