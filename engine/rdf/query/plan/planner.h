#pragma once

#include "engine/rdf/query/plan/estimates.h"

namespace ontogauge::rdf::query {

/// What is known when a block or a step begins.
struct Situation {
    const TripleIndex* graph = nullptr; ///< The graph whose counts the estimates use.
    VariableSet bound;                  ///< The variables that are sure to be bound.
    VariableSet pinned;   ///< Those of `bound` that are pre-bound, or bound outside an EXISTS. They are never hidden.
    bool isFirst = false; ///< It runs once, with no variable bound but the pinned ones.

    auto operator<=>(const Situation&) const = default;
};

struct Plan;

/// A step, and how to run it.
struct Stage {
    const Step* step = nullptr;
    Situation before;
    std::vector<std::shared_ptr<const Plan>> parts; ///< One for each block of the step.
    /// If set, the step is run once on its own, and each solution is joined with its results through a hash table.
    /// Otherwise it is run for each solution, with that solution's values filled in.
    bool isHashed = false;
    /// For a hashed step: the two sides of a later filter `a = b`, by which the table is keyed too.
    const Expression* tableSide = nullptr;
    const Expression* solutionSide = nullptr;
    double rows = 1; ///< Estimated for each solution that it is given, as `cost` is.
    double cost = 1;
    double setUpCost = 0; ///< Paid once.
};

/// The order in which to run the steps of a block.
struct Plan {
    const Block* block = nullptr;
    std::vector<Stage> stages;
    double rows = 1; ///< Estimated for each solution that it is given, as `cost` is.
    double cost = 0;
};

/// Orders joins by their estimated number of rows, and runs each filter as soon as its variables are bound.
class Planner {
public:
    /// `named` are the graphs that GRAPH can read. All three must outlive the planner, and the form its plans too.
    Planner(const NormalForm& form, Session& session, std::span<const Dataset::NamedGraph> named);

    [[nodiscard]] std::shared_ptr<const Plan> plan(const Block& block, Situation situation);

private:
    class Ordering;

    [[nodiscard]] Stage stageOf(const Step& step, const Situation& before);
    /// A stage that runs the step on its own, and joins through a hash table.
    [[nodiscard]] Stage hashed(const Step& step, const Situation& before);
    [[nodiscard]] Stage nested(const Step& step, const Situation& before);

    Session& m_session;
    std::span<const Dataset::NamedGraph> m_named;
    Estimates m_estimates;
    std::map<std::pair<const Block*, Situation>, std::shared_ptr<const Plan>> m_plans;
    MemoryCharge m_memory;
};

} // namespace ontogauge::rdf::query
