#pragma once

#include "engine/base/source.h"
#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/splicing/text_tree.h"
#include "engine/rdf/syntax/splicing/votes.h"

namespace ontogauge::rdf {

/// Where each part of a text in Turtle, TriG or N-Triples is written. Offsets count bytes.
struct TurtleLayout {
    /// A predicate and its objects.
    struct Property {
        TextSpan span;
        std::size_t predicateEnd = 0;
        std::size_t firstValue = 0; ///< An index into the values of its description.
        std::size_t valueCount = 0;
    };
    /// A predicate-object list, after a subject or in square brackets or an annotation block.
    struct PropertyList {
        TextSpan span; ///< All that is between the subject or opening bracket and the dot or closing bracket.
        std::vector<Property> properties;
        bool isBracketed = false;
    };
    struct Description {
        TextSpan subject;                ///< For a collection, from one parenthesis to the other.
        std::vector<PropertyList> lists; ///< Two in `[ :p :o ] :q :r`, and none for a collection.
    };
    struct Declaration {
        Prefix prefix;
        std::size_t end = 0;
    };

    /// A blank node with no label in the text gets one that starts with `[`. IRIs in variants of the CSTR and SUB
    /// namespaces are normalised: see `withUsualNamespace`.
    TextTree tree;
    std::vector<TextSpan> objects;         ///< By value, with their reifiers and annotations.
    std::vector<Description> descriptions; ///< As in the tree.
    /// The statements, by index, that cannot be taken out of the text without a triple term, a reifier or an
    /// annotation, each with its offset.
    std::map<std::size_t, std::size_t> quoting;
    std::vector<Declaration> prefixes;
    /// By namespace: what is written for it, such as `owl:`, `<#` or the whole namespace after `<`.
    NameMap<Votes<std::string_view>> stems;
    std::string base;          ///< Empty if it changes after the first statement.
    std::size_t headerEnd = 0; ///< The end of the last prefix, or else directive, before the first statement.
    bool sparqlStyle = false;  ///< Whether that directive is written without `@`, as in `PREFIX`.
};

/// The text must be one that `readTurtleFamily` accepts, but not N-Quads. The result refers to it.
[[nodiscard]] TurtleLayout layOutTurtle(const Source& source, std::string base);

/// Normalises an IRI whose CSTR or SUB namespace ends in `/`, or in no separator, to the usual `#`. Other IRIs are
/// returned unchanged.
[[nodiscard]] std::string withUsualNamespace(std::string iri);

} // namespace ontogauge::rdf
