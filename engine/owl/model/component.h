#pragma once

#include "engine/owl/model/path.h"
#include "engine/rdf/datatypes/pattern.h"
#include "engine/rdf/datatypes/value.h"

#include <array>
#include <string>

namespace ontogauge::owl {

enum class Order : std::uint8_t { Less, AtMost, Equal, Unequal, AtLeast, Greater };

// Indexed by Order: the SPARQL operators, and the local names of the `og:` comparison properties.
inline constexpr std::array<std::string_view, 6> orderSigns{"<", "<=", "=", "!=", ">=", ">"};
inline constexpr std::array<std::string_view, 6> comparisonNames{"lessThan",    "lessThanOrEquals",    "equals",
                                                                 "differsFrom", "greaterThanOrEquals", "greaterThan"};

// clang-format off
enum class Function : std::uint8_t {
    Add, Subtract, Multiply, Divide, Length, Concat, Upper, Lower, Before, After, Encode, Substring, Replace,
    Sum, Average, Least, Greatest
};
/// The SPARQL name of each Function, in the order of the enumerators.
inline constexpr std::array<std::string_view, 17> functionNames{
    "+", "-", "*", "/", "STRLEN", "CONCAT", "UCASE", "LCASE", "STRBEFORE", "STRAFTER", "ENCODE_FOR_URI", "SUBSTR",
    "REPLACE", "SUM", "AVG", "MIN", "MAX"};
// clang-format on

[[nodiscard]] constexpr bool isArithmetic(Function function)
{
    return function == Function::Add || function == Function::Subtract || function == Function::Multiply ||
           function == Function::Divide;
}

/// A constraint component, in SHACL's sense: a condition on a focus node that OWL cannot express. The reasoner never
/// sees one. The comments name the fields that each kind uses; `terms` and `operands` are those of the enclosing Expr.
struct Component {
    enum class Kind : std::uint8_t {
        // Conditions on the RDF term itself.
        TermKind,     ///< count: a bit for each allowed TermKind; see `bitOf`
        Is,           ///< terms: the allowed terms, which match even if they are ill-formed
        Datatype,     ///< terms: one
        Bound,        ///< order, limit; texts: the limit's lexical form and datatype
        Length,       ///< order, count
        Pattern,      ///< pattern; texts: its source and its flags
        Language,     ///< texts: language ranges
        Trimmed,      ///< No white space at either end.
        NoMarkup,     ///< No HTML tag.
        ClosedMarkup, ///< Each HTML element is closed.
        Identifier,   ///< A well-formed IRI, which must also resolve if identifiers were looked up.

        // Conditions on the asserted statements about the node.
        Instance,   ///< terms: a class that no class expression names
        Properties, ///< terms: the only properties allowed
        Classes,    ///< terms: the only classes allowed
        Declared,   ///< Its properties and classes are declared, and not deprecated.
        Repeats,    ///< paths: two. As Disjoint, but no inferred value counts.

        // Conditions on the node's property values.
        Compare,        ///< order; paths: two
        Within,         ///< paths: each value of the first is one of the second
        Same,           ///< paths: two, with the same values
        Disjoint,       ///< paths: two
        UniqueLanguage, ///< paths: one
        Computed,       ///< function; paths: the result, then the arguments; texts, pattern: further arguments
        Aggregate,      ///< function; paths: one; limit and texts as for Bound
        Key,            ///< paths; operands: the class in which no other instance may have the same values

        // Conditions that contain other expressions.
        AtLeast,    ///< count; paths, operands: one each
        AtMost,     ///< as AtLeast
        All,        ///< paths, operands: one each
        ExactlyOne, ///< operands
        Conforms,   ///< terms: a recursive shape; see `ExprPool::shape`

        /// A SPARQL query or a node expression of SHACL. texts: what identifies it, then any name to show. count: its
        /// number in `Model::sparql`, or 0 if the first text is a free query, which selects the violating nodes.
        Query
    };

    // These rely on the groups above, so a new kind goes inside its group.
    [[nodiscard]] bool isOfTerm() const { return kind <= Kind::Identifier; }
    /// Whether it tests a literal's datatype, value, language or text.
    [[nodiscard]] bool isOfLiteral() const { return kind >= Kind::Datatype && kind <= Kind::ClosedMarkup; }
    [[nodiscard]] bool isCount() const { return kind >= Kind::AtLeast && kind <= Kind::All; }

    Kind kind = Kind::TermKind;
    Order order = Order::Equal;
    Function function = Function::Add;
    std::uint32_t count = 0;
    std::vector<Path> paths;
    std::vector<std::string> texts;
    // The parsed forms of `texts`.
    std::optional<xsd::Pattern> pattern;
    std::optional<xsd::Value> limit;
};

[[nodiscard]] constexpr std::uint32_t bitOf(TermKind kind)
{
    return 1U << static_cast<unsigned>(kind);
}

/// A Pattern component. Throws xsd::FacetError.
[[nodiscard]] inline Component patternComponent(const std::string& source, const std::string& flags = {})
{
    return {.kind = Component::Kind::Pattern, .texts = {source, flags}, .pattern = xsd::Pattern(source, flags)};
}

} // namespace ontogauge::owl
