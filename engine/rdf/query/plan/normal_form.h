#pragma once

#include "engine/rdf/query/plan/variable_set.h"
#include "engine/rdf/query/session.h"

namespace ontogauge::rdf::query {

/// A variable, or else a term.
struct Operand {
    [[nodiscard]] bool isVariable() const { return variable != noVariable; }

    Variable variable = noVariable;
    TermId term = noTerm;
};

/// What a part of a query does with variables.
struct Footprint {
    VariableSet certain;     ///< Bound in every solution.
    VariableSet possible;    ///< Bound in some. Includes `certain`.
    VariableSet mentioned;   ///< Bound or read anywhere inside. Includes `possible`.
    bool isVolatile = false; ///< It may give other solutions each time, as with RAND().
};

struct Block;

/// One step of a block: given a solution, it gives any number of extensions of that solution.
struct Step : Footprint {
    enum class Kind : std::uint8_t {
        // Joins, which commute.
        Triple,   ///< `subject`, `predicate`, `object`
        Path,     ///< `subject`, `object`, and the path of `source`.
        Values,   ///< `columns`, `cells`, `rowCount`
        Union,    ///< One or more `blocks`.
        Graph,    ///< One block, in the graph that `subject` names.
        Modifier, ///< The Group, OrderBy, Distinct or Slice `source` of one block. Distinct has `columns`.
        // Steps that read what the steps before them bound.
        Optional, ///< One block.
        Minus,    ///< One block, and in `columns` the variables that it may share with the steps before.
        Bind,     ///< `expression`, into the variable of `subject`.
        Filter    ///< `expression`
    };

    [[nodiscard]] bool isJoin() const { return kind < Kind::Optional; }

    Kind kind = Kind::Triple;
    Operand subject;
    Operand predicate;
    Operand object;
    std::vector<Variable> columns;
    std::vector<TermId> cells; ///< Row by row.
    std::size_t rowCount = 0;
    std::vector<Block> blocks;
    const GraphPattern* source = nullptr;
    const Expression* expression = nullptr;
    bool followsVolatileBind = false; ///< A volatile Bind comes before it, with only Binds in between.

    // When it may run, in any order of its block's steps.
    VariableSet needs;              ///< These must be bound, by whichever step.
    std::vector<std::size_t> after; ///< These steps must have run.
};

/// A group graph pattern as a flat list of steps. Any order that respects each step's `needs` and `after` gives the
/// same solutions, and the order here is one of those.
struct Block : Footprint {
    std::vector<Step> steps;
    /// The variables that a step reads though the steps before it may not bind them, as `?z` in
    /// `?x :p ?y FILTER(!BOUND(?z))`. SPARQL evaluates a group before joining it, so a value from outside the block
    /// must be hidden from its steps.
    VariableSet sensitive;
    std::size_t length = 0; ///< The most steps that one solution passes through, nested ones included.
};

/// A query's algebra as blocks, with its terms as ids. It points into the query.
struct NormalForm {
    Block root;
    std::map<const GraphPattern*, Block> exists; ///< The pattern of each EXISTS.
    std::uint32_t variableCount = 0;
};

/// The query's scopes must be separate: see `separateScopes`. Throws NotRunnable if it is too long for the stack.
[[nodiscard]] NormalForm normalFormOf(const Query& query, Session& session);

/// The variables that an expression reads, outside any EXISTS. Nothing if it has an EXISTS or is volatile.
[[nodiscard]] std::optional<VariableSet> inputsOf(const Expression& expression);

/// True if pre-binding the variable gives just those solutions of the block that have its value.
[[nodiscard]] bool prebindingOnlySelects(const Block& block, Variable variable);

} // namespace ontogauge::rdf::query
