#pragma once

#include <compare>

#include "engine/owl/model/axiom.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::owl {

// The objects of the OWL 2 Structural Specification as owned values, which need no graph. The OWL syntaxes are parsed
// into these, and the editor works on them. The reasoner uses the interned `Expr` and `Axiom` instead.

/// The editor and its parser refuse deeper expressions, so that nothing which walks one can run out of stack.
inline constexpr int deepestEditable = 64;

/// The source lines of an axiom or an expression. Comparisons ignore them.
struct SourceLines {
    /// The line of the member at `index`.
    [[nodiscard]] std::uint32_t of(std::size_t index) const { return index < members.size() ? members[index] : first; }

    std::uint32_t first = 0;
    /// The line of each property, term and facet, in the order written. Empty if they are all on line `first`.
    std::vector<std::uint32_t> members;

    bool operator==(const SourceLines& /*other*/) const { return true; }
    std::strong_ordering operator<=>(const SourceLines& /*other*/) const { return std::strong_ordering::equal; }
};

/// The comments name the fields of ClassExpression that each constructor uses.
enum class Constructor : std::uint8_t {
    Named,    ///< iri: a class or a datatype; facets, for a datatype
    And,      ///< operands
    Or,       ///< operands
    Not,      ///< one operand
    OneOf,    ///< values
    Language, ///< Beyond OWL. One value: a language range, as text
    Matches,  ///< Beyond OWL. One value: a regular expression, as text
    Compare,  ///< Beyond OWL. iri: a property; order; one value: the other property
    Some,     ///< iri: a property; inverse; one operand; values: any further data properties
    Only,     ///< as Some
    Value,    ///< iri, inverse; one value
    Self,     ///< iri, inverse
    /// iri, inverse, count; one operand, which is `rdfs:Resource` if the restriction is unqualified; values: the
    /// count's lexical form, if printing `count` would not reproduce it, as for "01"
    Min,
    Max,      ///< as Min
    Exactly,  ///< as Min
    Verbatim, ///< iri: the finished text of a constraint component. Only for display.
};

struct FacetRestriction {
    std::string iri;
    Node value;

    auto operator<=>(const FacetRestriction&) const = default;
};

/// A class expression or a data range. An empty IRI is a hole, which the user of the editor has yet to fill.
struct ClassExpression {
    Constructor kind = Constructor::Named;
    std::string iri;
    bool inverse = false;
    bool datatype = false; ///< For `Named`: whether `iri` is a datatype rather than a class.
    std::uint32_t count = 0;
    std::vector<ClassExpression> operands;
    std::vector<Node> values;
    std::vector<FacetRestriction> facets;
    Order order = Order::Less;
    SourceLines lines;

    [[nodiscard]] static ClassExpression named(std::string_view iri) { return {.iri = std::string(iri)}; }
    [[nodiscard]] static ClassExpression builtIn(TermId term) { return named(builtInIri(term)); }

    [[nodiscard]] bool is(TermId builtIn) const { return kind == Constructor::Named && iri == builtInIri(builtIn); }
    /// Is it just the name of a class or a datatype?
    [[nodiscard]] bool isName() const { return kind == Constructor::Named && facets.empty(); }
    [[nodiscard]] bool isGroup() const { return kind == Constructor::And || kind == Constructor::Or; }
    [[nodiscard]] bool isTextConstraint() const
    {
        return kind == Constructor::Language || kind == Constructor::Matches;
    }
    [[nodiscard]] bool isRestriction() const { return kind >= Constructor::Some && kind <= Constructor::Exactly; }
    [[nodiscard]] bool isCount() const { return kind >= Constructor::Min && kind <= Constructor::Exactly; }
    /// Whether this is a data range.
    [[nodiscard]] bool isData() const;
    [[nodiscard]] int depth() const;
    /// Returns a copy with each one-operand `and` or `or` replaced by its operand, as writing and reparsing it would
    /// give.
    [[nodiscard]] ClassExpression simplified() const;

    bool operator==(const ClassExpression& other) const;
    std::strong_ordering operator<=>(const ClassExpression& other) const;
};

[[nodiscard]] inline bool isHole(const Node& node)
{
    return node.kind == TermKind::Iri && node.text.empty();
}

/// The kind of an entity. `Unknown` if the source does not say, as with the predicate of a triple.
enum class EntityKind : std::uint8_t {
    Unknown,
    Class,
    Datatype,
    ObjectProperty,
    DataProperty,
    AnnotationProperty,
    NamedIndividual
};

struct PropertyExpression {
    std::string iri;
    bool inverse = false;
    EntityKind kind = EntityKind::Unknown;

    auto operator<=>(const PropertyExpression&) const = default;
};

struct Annotation {
    std::string property;
    Node value;
    std::vector<Annotation> annotations;
    SourceLines lines;

    bool operator==(const Annotation& other) const;
    std::strong_ordering operator<=>(const Annotation& other) const;
};

/// One atom of a SWRL rule.
struct StructuralAtom {
    RuleAtom::Kind kind = RuleAtom::Kind::Class;
    ClassExpression type;         ///< The class expression or data range of a class atom.
    PropertyExpression predicate; ///< The property of a property atom, or the IRI of a built-in.
    std::vector<Node> arguments;
    SourceLines lines;

    auto operator<=>(const StructuralAtom&) const = default;
};

/// An axiom with its annotations. `AxiomKind` names the fields that each kind uses, with `properties` for roles; here,
/// an equivalence may have more than two members. The axioms about annotation properties are of the kinds
/// `PropertyAssertion`, `SubPropertyOf`, `Domain` and `Range`.
struct StructuralAxiom {
    AxiomKind kind = AxiomKind::SubClassOf;
    std::vector<ClassExpression> classes;
    std::vector<PropertyExpression> properties;
    std::vector<Node> terms;                   ///< Also the entity of a declaration, and the variables of a rule.
    EntityKind declared = EntityKind::Unknown; ///< The kind of entity that a declaration declares.
    std::vector<StructuralAtom> body;
    std::vector<StructuralAtom> head;
    std::vector<Annotation> annotations;
    SourceLines lines;

    auto operator<=>(const StructuralAxiom&) const = default;
};

} // namespace ontogauge::owl
