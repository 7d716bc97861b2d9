#pragma once

#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

/// A constraint component that the shapes define for themselves.
struct CustomComponent {
    /// Returns the statements that give a shape its first mandatory parameter; none unless it has all of them.
    [[nodiscard]] std::span<const Triple> usesBy(const Graph& graph, TermId shape) const;
    /// Returns the `sh:select` or `sh:ask` that validates a property shape or a node shape; null if there is none.
    [[nodiscard]] const Triple* validator(const Graph& graph, bool isForPropertyShape) const;

    TermId node = noTerm;
    std::vector<ShapeParameter> parameters; ///< The mandatory ones first.
};

/// Returns the node's types and their superclasses, the direct types first.
[[nodiscard]] std::vector<TermId> shaclTypesOf(const Graph& graph, TermId node);
/// True if the node has the value `true` for `sh:<name>`.
[[nodiscard]] bool hasTrue(const Graph& graph, TermId node, std::string_view name);
/// The node's `sh:order`, or 0. Throws InputError if that is no number.
[[nodiscard]] double orderOf(const Graph& graph, TermId node);
/// Returns the node's `sh:select` or else its `sh:ask`; null if it has neither.
[[nodiscard]] const Triple* selectOrAsk(const Graph& graph, TermId node);

/// Returns the values of `sh:parameter` that have a property as their path, by the names of their variables.
[[nodiscard]] std::vector<ShapeParameter> parametersOf(const Graph& graph, TermId node);
/// Those that are not deactivated, in the order written.
[[nodiscard]] std::vector<CustomComponent> findCustomComponents(const Graph& graph);
/// An ill-formed function has its `errors`.
[[nodiscard]] std::vector<ShapeFunction> readFunctions(const Graph& graph);

/// Returns the functions that a query or a node expression calls, directly or through each other.
[[nodiscard]] std::vector<const ShapeFunction*> functionsUsedBy(const Graph& graph,
                                                                std::span<const ShapeFunction> functions,
                                                                const ShapeQuery& query,
                                                                std::span<const NodeExpression> expressions = {});

} // namespace ontogauge::validation
