#pragma once

#include "engine/base/source.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// Where each part of a Turtle text is written. Offsets count bytes.
struct TurtleLayout {
    struct Span {
        std::size_t begin = 0;
        std::size_t end = 0;
    };
    struct Object {
        Span span;
        Node node;
    };
    /// A predicate and its objects.
    struct Property {
        Span span;
        Node predicate;
        std::vector<Object> objects;
    };
    /// The properties that follow a subject, or that stand in square brackets. There is at least one.
    struct Description {
        Node subject;
        std::vector<Property> properties;
        std::size_t sentence = 0;
    };
    /// A top-level statement, with its dot.
    struct Sentence {
        Span span;
        Span statements; ///< Indexes into `statements`.
    };
    struct Declaration {
        Prefix prefix;
        std::size_t end = 0;
    };

    /// A blank node that has no label in the text has one here that starts with `[`. The other spellings of the CSTR
    /// and SUB namespaces are read as the usual ones.
    Statements statements;
    std::vector<Description> descriptions;
    std::vector<Sentence> sentences;
    std::vector<Declaration> prefixes;
    std::vector<Span> comments; ///< Without their line ends.
    std::size_t headerEnd = 0;  ///< Of the last directive before the first sentence.
    bool sparqlStyle = false;   ///< That directive is written without `@`.
};

/// The text must be valid Turtle, with no named graph.
[[nodiscard]] TurtleLayout layOutTurtle(const Source& source, std::string base);

/// The IRI with the usual separator, if it is in another spelling of the CSTR or SUB namespace.
[[nodiscard]] std::string withUsualNamespace(std::string iri);

} // namespace ontogauge::rdf
