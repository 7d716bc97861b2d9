#pragma once

#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

/// True if the shapes ask for their rules to be run, with `sh:entailment sh:Rules`.
[[nodiscard]] bool asksForRules(const Graph& graph);
/// True if a value of `sh:rule` is a SPARQL rule or a triple rule.
[[nodiscard]] bool isRunnableRule(const Graph& graph, TermId rule);

/// Returns the active rules of the shapes that `targets` has the targets of, by their order. Throws InputError if one
/// is ill-formed.
[[nodiscard]] std::vector<ShapeRule> readRules(Ontology& ontology, ShapeCompiler& compiler,
                                               std::span<const ShapeFunction> functions,
                                               const IdMap<TermId, ExprId>& targets);

} // namespace ontogauge::validation
