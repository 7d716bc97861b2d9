#pragma once

#include "engine/owl/layer.h"
#include "engine/owl/model/structure.h"

#include <span>
#include <string_view>
#include <variant>
#include <vector>

namespace ontogauge::owl::parsing {

/// The grammatical categories that a part of an axiom can belong to, as a set of the bits in `sort`.
using Sorts = std::uint32_t;

namespace sort {
enum : Sorts {
    Class = 1U << 0U,
    Datatype = 1U << 1U,
    ObjectProperty = 1U << 2U,
    DataProperty = 1U << 3U,
    AnnotationProperty = 1U << 4U,
    NamedIndividual = 1U << 5U,
    Iri = 1U << 6U,
    Entity = 1U << 7U, ///< Has an explicit kind, as in `Class(:A)`, so it can be the argument of a Declaration.
    Anonymous = 1U << 8U,
    Literal = 1U << 9U,
    Number = 1U << 10U,
    ComplexClass = 1U << 11U,
    ComplexRange = 1U << 12U,
    Inverse = 1U << 13U,
    Chain = 1U << 14U,
    Facet = 1U << 15U,
    Variable = 1U << 16U,
    Atom = 1U << 17U,
    Body = 1U << 18U,
    Head = 1U << 19U,
    Annotation = 1U << 20U,
    Import = 1U << 21U,
    Axiom = 1U << 22U,

    /// An IRI in the functional syntax, whose entity kind follows only from its position.
    AnyName = Class | Datatype | ObjectProperty | DataProperty | AnnotationProperty | NamedIndividual | Iri,
    ClassExpression = Class | ComplexClass,
    DataRange = Datatype | ComplexRange,
    ObjectPropertyExpression = ObjectProperty | Inverse,
    SubProperty = ObjectPropertyExpression | Chain,
    KeyProperty = ObjectPropertyExpression | DataProperty,
    Individual = NamedIndividual | Anonymous,
    AnnotationSubject = Iri | Anonymous,
    AnnotationValue = AnnotationSubject | Literal,
    IndividualArgument = Individual | Variable,
    DataArgument = Literal | Variable,
    OntologyPart = Import | Annotation | Axiom,
};
} // namespace sort

/// An argument position of a construct: the sorts that it accepts, and how many arguments it takes.
struct Slot {
    static constexpr std::size_t unbounded = std::numeric_limits<std::size_t>::max();

    Sorts accepts = 0;
    std::size_t least = 1;
    std::size_t most = 1;
    std::size_t leastInOwl = least; ///< What the grammar asks for. The OWL API writes fewer, down to `least`.
};

/// A keyword of the functional syntax, which is also an element of OWL/XML: its grammar and what it stands for.
struct Construct {
    std::string_view name;
    Sorts sorts = 0;
    /// The kind of entity, expression, axiom or atom that it builds, where `sorts` alone does not determine that.
    std::variant<std::monostate, EntityKind, Constructor, AxiomKind, RuleAtom::Kind> kind;
    std::vector<Slot> operands; ///< At most one of them takes a varying number of arguments.

    /// Whether the construct only marks an IRI as an entity or a variable, like `Class(:A)`.
    [[nodiscard]] bool isName() const { return (sorts & (sort::Entity | sort::Variable)) != 0; }
};

[[nodiscard]] std::span<const Construct> constructs();
/// Looks up a construct by its keyword. Returns null if there is none.
[[nodiscard]] const Construct* findConstruct(std::string_view name);

} // namespace ontogauge::owl::parsing
