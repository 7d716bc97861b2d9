#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/validation/constraints/constraint.h"

namespace ontogauge::validation {

/// The value of an `sh:select`, `sh:ask` or `sh:construct`.
struct ShapeQuery {
    Triple written{noTerm, noTerm, noTerm, 0};
    std::string text;                           ///< With the shape's path in place of `$PATH`.
    std::shared_ptr<const query::Query> parsed; ///< Null if it is ill-formed.
};

/// A parameter of a constraint component, a target type or a function.
struct ShapeParameter {
    TermId property = noTerm;
    std::string name; ///< Of the variable that it pre-binds.
    bool isOptional = false;
    TermId value = noTerm; ///< Where it is used: the value that it is given, if any.
};

/// Computes a set of nodes from a focus node (SHACL Advanced Features §6).
struct NodeExpression {
    enum class Kind : std::uint8_t {
        Focus,
        Constant,     ///< `term`
        Path,         ///< `path`, from the nodes of one operand.
        Filter,       ///< The nodes of one operand that match `shape`.
        Intersection, ///< `operands`
        Union,        ///< `operands`
        Function,     ///< `term`, with `operands` as its arguments.
        Unknown       ///< Of some later version or extension of SHACL.
    };

    /// Calls `visit` with this expression and each one inside it.
    void walk(const std::function<void(const NodeExpression&)>& visit) const;

    Kind kind = Kind::Focus;
    TermId term = noTerm;
    Path path;
    ExprId shape = noExpr;
    std::vector<NodeExpression> operands;
    Place place = 0;
};

/// An `sh:resultAnnotation`: a further property of each validation result.
struct ResultAnnotation {
    TermId property = noTerm;
    std::string variable;
    std::vector<TermId> defaults; ///< The values if the variable is unbound.
};

/// What a `Component::Kind::Query` of a shape stands for.
struct QueryComponent {
    enum class Kind : std::uint8_t {
        Sparql,     ///< An `sh:sparql`: each solution is a result.
        Select,     ///< A use of a constraint component, with a SELECT validator.
        Ask,        ///< The same with an ASK validator, which each value node must meet.
        Expression, ///< An `sh:expression`, which must give `true` for each value node.
        Target      ///< An `sh:target`, which the nodes that it selects match.
    };

    [[nodiscard]] TermId shape() const { return use.subject; }
    /// The `sh:sourceConstraint` of its results, if they have one.
    [[nodiscard]] TermId source() const
    {
        return kind == Kind::Sparql || kind == Kind::Expression ? use.object : noTerm;
    }

    Kind kind = Kind::Sparql;
    Triple use{};               ///< The statement of the shape that asks for it.
    Path path;                  ///< The shape's path.
    TermId definition = noTerm; ///< The constraint component or the target type.
    bool isOff = false;
    ShapeQuery query;
    NodeExpression expression;
    std::vector<ShapeParameter> parameters;
    TermId messages = noTerm; ///< The node whose `sh:message` its results have, if any.
    TermId severity = noTerm; ///< Its own `sh:severity`, which overrides the shape's.
    std::vector<ResultAnnotation> annotations;
    Diagnostics errors; ///< Why it is ill-formed. That stops a run only if something active uses it.
};

/// An `sh:SPARQLFunction`.
struct ShapeFunction {
    TermId node = noTerm;
    std::vector<ShapeParameter> parameters; ///< In the order of the arguments.
    ShapeQuery query;
    bool isVolatile = false; ///< The same arguments may give another value each time.
    Diagnostics errors;      ///< As for a QueryComponent.
};

/// A value of `sh:rule` that is not deactivated, on a shape with targets.
struct ShapeRule {
    Triple use{};
    std::pair<double, double> order; ///< The `sh:order` of the shape, then that of the rule.
    ExprId targets = noExpr;
    ExprId condition = noExpr;
    ShapeQuery query;                   ///< For a SPARQL rule.
    std::vector<NodeExpression> triple; ///< For a triple rule: its subject, predicate and object.
    bool isVolatile = false;            ///< It may add other statements each time, as with UUID().
};

/// What the shapes have beyond SHACL Core.
struct SparqlShapes {
    /// Null unless the expression is a query of a shape.
    [[nodiscard]] const QueryComponent* find(const Expr& e) const;
    /// Null unless the constraint is one `sh:sparql`, `sh:expression` or use of a constraint component.
    [[nodiscard]] const QueryComponent* find(const ExprPool& pool, const Constraint& constraint) const;
    [[nodiscard]] const ShapeFunction* findFunction(TermId node) const;

    std::vector<QueryComponent> components; ///< `Component::count` numbers these from 1.
    std::vector<ShapeFunction> functions;
    std::vector<ShapeRule> rules; ///< By order. Empty unless rules are run.
};

/// Returns the Query components in an expression, and in the recursive shapes that it refers to.
[[nodiscard]] std::vector<ExprId> queriesIn(const ExprPool& pool, ExprId root);
/// The same, for both sides of a constraint.
[[nodiscard]] std::vector<ExprId> queriesIn(const ExprPool& pool, const Constraint& constraint);

} // namespace ontogauge::validation
