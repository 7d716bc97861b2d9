#pragma once

#include "engine/owl/syntax/constructs.h"
#include "engine/owl/syntax/ontology_builder.h"
#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl::parsing {

/// A completely parsed item of functional syntax or OWL/XML, which may become an argument of the enclosing construct.
struct Argument {
    struct Chain {
        std::vector<PropertyExpression> properties;
        SourceLines lines;
    };

    /// One SWRL atom, or all the atoms of a rule's body or head.
    struct Atoms {
        std::vector<StructuralAtom> atoms;
        std::vector<Node> variables;
    };

    Position position;
    Sorts sorts = 0;
    /// An IRI stays a Node until its slot in the enclosing construct gives its entity kind. Numbers and imports are
    /// Nodes too.
    std::variant<Node, ClassExpression, PropertyExpression, Chain, FacetRestriction, Atoms, Annotation, StructuralAxiom>
        value;
    const Construct* construct = nullptr; ///< Null for a plain IRI, an anonymous individual, a literal or a number.
};

/// A construct whose arguments are being read.
struct OpenConstruct {
    /// `depth` is the nesting depth inside the ontology. Throws InputError if that is too deep, or if no construct has
    /// this name; the message then suggests a construct or one of the syntax's `otherNames`.
    OpenConstruct(const SourceText& source, Position start, std::string_view name, int depth,
                  std::span<const std::string_view> otherNames);

    /// Adds an argument, or an annotation where one can stand.
    void add(Argument&& child);
    /// Builds the finished construct. Throws InputError if its arguments are wrong in number or sort, but only
    /// warns if there are too few in a way that the OWL API writes.
    [[nodiscard]] Argument close(SourceText& source) &&;

    Position position;
    const Construct* construct;
    std::vector<Annotation> annotations;
    std::vector<Argument> arguments;
};

/// Throws InputError unless `argument` has one of the `accepted` sorts. `parent` names the construct for the message.
void checkSort(const SourceText& source, std::string_view parent, const Argument& argument, Sorts accepted);

/// Gives an import, an annotation of the ontology or an axiom to `builder`. Throws InputError for anything else.
void addPart(const SourceText& source, OntologyBuilder& builder, const Argument& part, TextSpan span);

} // namespace ontogauge::owl::parsing
