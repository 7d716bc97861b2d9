#pragma once

#include "engine/rdf/graph/statement.h"

#include <optional>
#include <variant>

/// The SPARQL 1.1 query engine. See docs/query-engine.md.
namespace ontogauge::rdf::query {

/// An index into `Query::variables`.
using Variable = std::uint32_t;
inline constexpr Variable noVariable = noTerm;

/// A place in the file that holds the query. Both count from 1, and 0 is unknown.
struct Position {
    std::uint32_t line = 0;
    std::uint32_t column = 0;
};

/// A variable or an RDF term. A blank node of a graph pattern is a variable; one of a CONSTRUCT template is a Node.
using PatternTerm = std::variant<Variable, Node>;

struct TriplePattern {
    PatternTerm subject;
    PatternTerm predicate;
    PatternTerm object;
};

/// A property path (SPARQL 1.1 §9).
struct PropertyPath {
    enum class Kind : std::uint8_t {
        Link,        ///< `iris` has the one property.
        NegatedSet,  ///< `!(a|b)`: a forward step by any property not in `iris`. `!^a` is the Inverse of one.
        Inverse,     ///< One operand.
        Sequence,    ///< Two or more operands.
        Alternative, ///< Two or more operands.
        ZeroOrOne,   ///< One operand.
        ZeroOrMore,  ///< One operand.
        OneOrMore    ///< One operand.
    };

    Kind kind = Kind::Link;
    std::vector<std::string> iris;
    std::vector<PropertyPath> operands;
};

/// The operators and built-in functions of SPARQL 1.1 §17, and those that SPARQL 1.2 has for the terms of RDF 1.2.
// clang-format off
enum class Function : std::uint8_t {
    Or, And, // Two or more arguments.
    Not, Equal, NotEqual, Less, Greater, LessOrEqual, GreaterOrEqual,
    In, NotIn, // The value, then the members of the list.
    Add, Subtract, Multiply, Divide, UnaryPlus, UnaryMinus,
    Bound, If, Coalesce, SameTerm, IsIri, IsBlank, IsLiteral, IsNumeric,
    Str, Lang, Datatype, Iri, BNode, StrDt, StrLang, Uuid, StrUuid,
    StrLen, SubStr, UCase, LCase, StrStarts, StrEnds, Contains, StrBefore, StrAfter, EncodeForUri, Concat,
    LangMatches, Regex, Replace,
    Abs, Round, Ceil, Floor, Rand,
    Now, Year, Month, Day, Hours, Minutes, Seconds, Timezone, Tz,
    Md5, Sha1, Sha256, Sha384, Sha512,
    IsTriple, Triple, Subject, Predicate, Object, LangDir, HasLang, HasLangDir, StrLangDir
};
// clang-format on

struct GraphPattern;

struct Expression {
    enum class Kind : std::uint8_t {
        Constant,  ///< `term`
        Lookup,    ///< The value of `variable`.
        Call,      ///< `function`, `arguments`
        Extension, ///< A cast or another function named by IRI: `term`, `arguments`.
        Exists     ///< `pattern`. NOT EXISTS is a call of `Not`.
    };

    Kind kind = Kind::Constant;
    Function function = Function::Or;
    Variable variable = noVariable;
    Node term;
    std::vector<Expression> arguments;
    std::shared_ptr<const GraphPattern> pattern;
    Position position;
};

/// One aggregate of a group. The expression that held it looks up `result` instead.
struct Aggregate {
    enum class Kind : std::uint8_t { Count, Sum, Min, Max, Avg, Sample, GroupConcat };

    Kind kind = Kind::Count;
    bool isDistinct = false;
    std::optional<Expression> argument; ///< None for `COUNT(*)`.
    std::string separator = " ";
    Variable result = noVariable;
};

struct OrderCondition {
    Expression expression;
    bool isDescending = false;
};

/// An expression of the SPARQL algebra (§18.2). Each kind names the members that it uses.
struct GraphPattern {
    enum class Kind : std::uint8_t {
        Basic,    ///< `triples`. With none, it has one solution, which binds nothing.
        Path,     ///< `path`, between the subject and the object of the one member of `triples`.
        Values,   ///< `variables`, `rows`
        Join,     ///< Two or more `operands`.
        Union,    ///< Two or more `operands`.
        LeftJoin, ///< Two `operands`, and the `expressions` that must all hold for a match.
        Minus,    ///< Two `operands`.
        Filter,   ///< One operand, and the `expressions` that must all hold.
        Extend,   ///< One operand. Binds the one of `variables` to the one of `expressions`.
        Graph,    ///< One operand, matched in the named graph `graph`.
        Group,    ///< One operand, its keys in `variables`, and `aggregates`. An Extend binds a computed key first.
        OrderBy,  ///< One operand, `order`.
        Project,  ///< One operand, `variables`. Its other variables are unrelated to those outside with their names.
        Distinct, ///< One operand, which is a Project.
        Slice     ///< One operand, `offset`, `limit`.
    };

    Kind kind = Kind::Basic;
    std::vector<GraphPattern> operands;
    std::vector<TriplePattern> triples;
    PropertyPath path;
    std::vector<Variable> variables;
    std::vector<std::vector<std::optional<Node>>> rows; ///< UNDEF is an empty cell.
    std::vector<Expression> expressions;
    PatternTerm graph;
    std::vector<Aggregate> aggregates;
    std::vector<OrderCondition> order;
    std::uint64_t offset = 0;
    std::optional<std::uint64_t> limit;
    Position position;
};

/// A parsed query. It owns its text, so it is independent of any graph.
struct Query {
    enum class Form : std::uint8_t { Select, Ask, Construct, Describe };

    /// Returns `noVariable` if the query has no variable of this name.
    [[nodiscard]] Variable find(std::string_view name) const
    {
        const auto found = std::ranges::find(variables, name);
        return found == variables.end() ? noVariable : static_cast<Variable>(found - variables.begin());
    }
    /// False for a variable that stands for a blank node, an aggregate or a computed key.
    [[nodiscard]] bool isNamed(Variable variable) const { return !variables[variable].empty(); }

    Form form = Form::Select;
    /// The names, without `?`, each once. A variable that the user did not write has an empty name.
    std::vector<std::string> variables;
    /// With the solution modifiers. For SELECT: a Project, inside any Distinct, inside any Slice.
    GraphPattern pattern;
    std::vector<Variable> columns;        ///< For SELECT, in order.
    std::vector<TriplePattern> construct; ///< The template of CONSTRUCT.
    std::vector<PatternTerm> describe;    ///< The resources of DESCRIBE, with `*` spelt out.
    std::vector<std::string> from;        ///< The IRIs of FROM.
    std::vector<std::string> fromNamed;   ///< The IRIs of FROM NAMED.
    std::vector<Prefix> prefixes;         ///< Those declared, then those used without a declaration.
    std::string base;
    std::string file; ///< For diagnostics.
};

} // namespace ontogauge::rdf::query
