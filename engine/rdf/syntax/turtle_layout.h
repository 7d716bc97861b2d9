#pragma once

#include "engine/base/source.h"
#include "engine/rdf/graph/statement.h"
#include "engine/rdf/syntax/reading.h"

#include <map>

namespace ontogauge::rdf {

/// Where each part of a Turtle text is written. Offsets count bytes.
struct TurtleLayout {
    struct Object {
        TextSpan span; ///< With its reifiers and annotations.
        Node node;
    };
    /// A predicate and its objects.
    struct Property {
        TextSpan span;
        Node predicate;
        std::vector<Object> objects;
    };
    /// A predicate-object list, after a subject or in square brackets or an annotation block. It has at least one
    /// property.
    struct Description {
        Node subject;
        std::vector<Property> properties;
        std::size_t sentence = 0;
    };
    /// A top-level statement, with its dot.
    struct Sentence {
        TextSpan span;
        std::size_t firstStatement = 0; ///< An index into `statements`.
        std::size_t statementCount = 0;
    };
    struct Declaration {
        Prefix prefix;
        std::size_t end = 0;
    };

    /// All the triples. A blank node with no label in the text gets one that starts with `[`. IRIs in variants of the
    /// CSTR and SUB namespaces are normalised: see `withUsualNamespace`.
    Statements statements;
    /// The statements that cannot be taken out of the text without a triple term, a reifier or an annotation, each with
    /// the offset where it is first written in that way.
    std::map<Statement, std::size_t> quoting;
    std::vector<Description> descriptions;
    std::vector<Sentence> sentences;
    std::vector<Declaration> prefixes;
    std::vector<TextSpan> comments; ///< Without their line ends.
    std::size_t headerEnd = 0;      ///< The end of the last directive before the first sentence.
    bool sparqlStyle = false;       ///< Whether that directive is written without `@`, as in `PREFIX`.
};

/// The text must be one that `readTurtleFamily` accepts, with no named graph.
[[nodiscard]] TurtleLayout layOutTurtle(const Source& source, std::string base);

/// Normalises an IRI whose CSTR or SUB namespace ends in `/`, or in no separator, to the usual `#`. Other IRIs are
/// returned unchanged.
[[nodiscard]] std::string withUsualNamespace(std::string iri);

} // namespace ontogauge::rdf
