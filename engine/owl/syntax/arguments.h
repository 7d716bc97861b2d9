#pragma once

#include "engine/owl/syntax/constructs.h"
#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl::parsing {

/// Something that has been parsed whole, in functional syntax or OWL/XML, and that may be an argument of a construct.
struct Argument {
    struct Chain {
        std::vector<PropertyExpression> properties;
        SourceLines lines;
    };

    /// One atom, or those of a rule's body or head.
    struct Atoms {
        std::vector<StructuralAtom> atoms;
        std::vector<Node> variables;
    };

    Position position;
    Sorts sorts = 0;
    /// A name stays a Node until its place tells what kind of entity it is. So do numbers and imports.
    std::variant<Node, ClassExpression, PropertyExpression, Chain, FacetRestriction, Atoms, Annotation, StructuralAxiom>
        value;
    const Construct* construct = nullptr; ///< Null for a plain IRI, an anonymous individual, a literal or a number.
};

/// A construct whose arguments are being read.
struct OpenConstruct {
    /// `depth` is how far inside the ontology it is. Fails if that is too deep, or if there is no such construct; the
    /// message then suggests a construct or one of the syntax's `otherNames`.
    OpenConstruct(const SourceText& source, Position start, std::string_view name, int depth,
                  std::span<const std::string_view> otherNames);

    /// Adds an argument, or an annotation where one can stand.
    void add(Argument child);
    /// Fails unless it has the number and the sorts of arguments that its construct takes.
    [[nodiscard]] Argument close(const SourceText& source) &&;

    Position position;
    const Construct* construct;
    std::vector<Annotation> annotations;
    std::vector<Argument> arguments;
};

/// Fails unless `argument`, which stands in `parent`, is of one of the sorts.
void checkSort(const SourceText& source, std::string_view parent, const Argument& argument, Sorts accepted);

} // namespace ontogauge::owl::parsing
