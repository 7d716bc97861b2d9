#pragma once

#include "engine/rdf/query/evaluation/operator.h"
#include "engine/rdf/query/plan/planner.h"

// The operators that need more than a few lines. Whatever they are given by reference must outlive them.
namespace ontogauge::rdf::query {

/// Compiles an expression for the place in the plan where an operator evaluates it.
using ExpressionBuilder = std::function<std::unique_ptr<CompiledExpression>(const Expression& expression)>;

/// Matches a Triple step.
[[nodiscard]] OperatorPointer tripleScan(Frame& frame, const ActiveGraph& graph, const Step& step, Operator& next);

/// Matches a Path step.
[[nodiscard]] OperatorPointer pathScan(Frame& frame, const ActiveGraph& graph, const Step& step, Operator& next);

/// Runs a hashed stage, whose rows `source` gives: a join, or a MINUS.
[[nodiscard]] OperatorPointer hashJoin(Frame& frame, const ActiveGraph& graph, const Stage& stage,
                                       const PartBuilder& source, const ExpressionBuilder& compile, Operator& next);

/// Runs a Modifier step on the rows of `source`. `names` are those of the query's variables.
[[nodiscard]] OperatorPointer solutionModifier(Frame& frame, const Step& step, std::span<const std::string> names,
                                               const PartBuilder& source, const ExpressionBuilder& compile,
                                               Operator& next);

} // namespace ontogauge::rdf::query
