#pragma once

#include "engine/rdf/query/evaluation/operators.h"

#include <deque>

namespace ontogauge::rdf::query {

/// Turns plans into operators, and owns those.
class Pipeline {
public:
    /// All must outlive this. `named` are the graphs that GRAPH can read.
    Pipeline(Frame& frame, const Query& query, const NormalForm& form, Planner& planner,
             std::span<const Dataset::NamedGraph> named);

    /// Returns the first operator of the plan. Its last one passes each solution to `next`.
    Operator& build(const Plan& plan, const ActiveGraph& graph, Operator& next);

private:
    Operator& keep(OperatorPointer made) { return *m_operators.emplace_back(std::move(made)); }
    Operator& buildStages(const Plan& plan, const ActiveGraph& graph, Operator& next);
    Operator& buildHashed(const Stage& stage, const ActiveGraph& graph, Operator& next);
    Operator& buildNested(const Stage& stage, const ActiveGraph& graph, Operator& next);
    Operator& buildValues(const Step& step, Operator& next);
    Operator& buildGraph(const Stage& stage, Operator& next);
    Operator& buildOptional(const Stage& stage, const ActiveGraph& graph, Operator& next);
    Operator& buildBind(const Stage& stage, const ActiveGraph& graph, Operator& next);
    /// Returns an operator whose `run` gives false if and only if the plan has a solution.
    Operator& buildSearch(const Plan& plan, const ActiveGraph& graph);
    [[nodiscard]] std::function<bool()> existsTest(const Block& block, const Situation& situation,
                                                   const ActiveGraph& graph);
    [[nodiscard]] ExpressionBuilder compilerFor(const Situation& situation, const ActiveGraph& graph);

    Frame& m_frame;
    const Query& m_query;
    const NormalForm& m_form;
    Planner& m_planner;
    std::span<const Dataset::NamedGraph> m_named;
    std::deque<ActiveGraph> m_graphs;
    std::vector<OperatorPointer> m_operators;
};

} // namespace ontogauge::rdf::query
