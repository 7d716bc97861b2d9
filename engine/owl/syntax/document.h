#pragma once

#include "engine/owl/syntax/source_text.h"
#include "engine/rdf/graph/statement.h"
#include "engine/rdf/syntax/reading.h"

namespace ontogauge::owl::parsing {

/// The prefixes of an ontology document, and the terms that the functional syntax, OWL/XML and Manchester syntax write
/// alike. Errors and warnings go to its SourceText.
class Document {
public:
    /// The prefixes `rdf`, `rdfs`, `owl`, `xsd` and `xml` need no declaration.
    explicit Document(SourceText& source);
    /// The same document, for the parser of one piece. It shares the prefixes of `whole`, so none may be declared while
    /// pieces are being parsed.
    Document(const Document& whole, SourceText& piece) : m_source(piece), m_prefixes(whole.m_prefixes) {}

    /// `name` has no colon. The graph learns of a prefix only through `OntologyBuilder::addPrefix`.
    void declarePrefix(Position position, std::string_view name, std::string_view space);
    /// The namespace of a prefix, or null if it is not declared.
    [[nodiscard]] const std::string* findPrefix(std::string_view name) const;

    /// Returns `absolute`, and warns if it has a character that an IRI cannot have, or starts with `_:`. The mapping
    /// reads the latter as a blank node.
    [[nodiscard]] std::string iri(Position position, std::string absolute);
    /// Expands `prefix:local`. Without a colon, the prefix is the empty one.
    [[nodiscard]] std::string abbreviatedIri(Position position, std::string_view name);
    /// Returns the anonymous individual with this label, which may start with `_:`.
    [[nodiscard]] Node anonymous(Position position, std::string_view label) const;
    /// Returns the literal of a cardinality.
    [[nodiscard]] Node number(Position position, std::string_view digits) const;
    /// An empty `datatype` is `xsd:string`. An `rdf:PlainLiteral` becomes the string or tagged literal that it stands
    /// for.
    [[nodiscard]] Node literal(Position position, std::string_view lexical, std::string_view datatype = {});
    [[nodiscard]] Node taggedLiteral(Position position, std::string_view lexical, std::string_view language);

private:
    struct Prefixes;

    SourceText& m_source;
    std::shared_ptr<Prefixes> m_prefixes;
};

} // namespace ontogauge::owl::parsing
