#include "engine/rdf/query/plan/planner.h"

#include <cmath>

namespace ontogauge::rdf::query {
namespace {

constexpr double shareThatPassesAFilter = 0.5;
constexpr double costOfExists = 4;
/// With more steps than this, the planner does not try each of them as the first.
constexpr std::size_t mostStepsTriedFirst = 16;
/// A join that gives fewer rows than this for a solution is not worth a hash table.
constexpr double fewestRowsHashed = 16;
constexpr double largestEstimate = 1e30;

Situation restrictedTo(const VariableSet& mentioned, const Situation& situation)
{
    return {situation.graph, situation.bound & mentioned, situation.pinned & mentioned, situation.isFirst};
}

/// True if a MINUS is a NOT EXISTS, as both of its sides are sure to bind some variable.
bool alwaysSharesAVariable(const Step& minus)
{
    return minus.needs.meets(minus.blocks.front().certain);
}

} // namespace

/// Builds one order of a block's steps, always taking the step that promises the fewest rows.
class Planner::Ordering {
public:
    Ordering(Planner& planner, const Block& block, Situation situation)
        : m_planner(planner),
          m_steps(block.steps),
          m_now(std::move(situation)),
          m_plan{&block},
          m_isDone(m_steps.size()),
          m_isAwaited(m_steps.size())
    {
        m_now.bound = m_now.bound - (block.sensitive - m_now.pinned);
        for (const Step& step : m_steps)
            for (const std::size_t earlier : step.after)
                m_isAwaited[earlier] = true;
    }

    [[nodiscard]] bool isReady(std::size_t index) const
    {
        return !m_isDone[index] && m_now.bound.includes(m_steps[index].needs) && hasItsTurn(m_steps[index]);
    }

    /// `firstJoin` is the join to start with, if any.
    Plan complete(std::optional<std::size_t> firstJoin) &&
    {
        while (m_plan.stages.size() < m_steps.size()) {
            std::optional<Stage> best;
            std::pair<int, double> bestRank;
            for (std::size_t i = 0; i < m_steps.size(); ++i) {
                m_planner.m_session.budget.tick();
                if (!isReady(i) || (firstJoin && m_steps[i].isJoin() && i != *firstJoin))
                    continue;
                Stage stage = candidate(m_steps[i]);
                if (const std::pair rank = rankOf(i, stage); !best || rank < bestRank) {
                    best = std::move(stage);
                    bestRank = rank;
                }
            }
            if (best->step->isJoin())
                firstJoin.reset();
            take(std::move(*best));
        }
        return std::move(m_plan);
    }

private:
    [[nodiscard]] bool hasItsTurn(const Step& step) const
    {
        return std::ranges::all_of(step.after, [this](std::size_t earlier) { return m_isDone[earlier]; });
    }

    /// Filters come first. An OPTIONAL or a BIND removes no row, so it comes last unless another step waits for it.
    [[nodiscard]] std::pair<int, double> rankOf(std::size_t index, const Stage& stage) const
    {
        const Step::Kind kind = stage.step->kind;
        if (kind == Step::Kind::Filter || kind == Step::Kind::Minus)
            return {0, stage.cost};
        if (!stage.step->isJoin() && !m_isAwaited[index])
            return {2, stage.rows};
        return {1, stage.rows + stage.cost / fewestRowsHashed};
    }

    Stage candidate(const Step& step)
    {
        Stage stage = m_planner.stageOf(step, m_now);
        if (step.isJoin() && !step.isVolatile && !m_now.isFirst && stage.rows >= fewestRowsHashed)
            for (std::size_t i = 0; i < m_steps.size(); ++i)
                if (!m_isDone[i] && m_steps[i].kind == Step::Kind::Filter)
                    keyByEquality(stage, *m_steps[i].expression, m_steps[i]);
        return stage;
    }

    /// Turns a product that `FILTER(LCASE(?a) = LCASE(?b))` would thin out into a hash join. The filter still runs.
    void keyByEquality(Stage& stage, const Expression& test, const Step& filter)
    {
        if (test.kind != Expression::Kind::Call || stage.tableSide != nullptr ||
            (test.function != Function::Equal && test.function != Function::SameTerm))
            return;
        for (const bool tableIsLeft : {true, false}) {
            const Expression& table = test.arguments[tableIsLeft ? 0 : 1];
            const Expression& solution = test.arguments[tableIsLeft ? 1 : 0];
            const std::optional<VariableSet> ofTable = inputsOf(table);
            const std::optional<VariableSet> ofSolution = inputsOf(solution);
            if (!ofTable || !ofSolution || ofSolution->empty() || m_now.bound.includes(*ofTable) ||
                !(stage.step->certain & filter.needs).includes(*ofTable) || !isFinal(*ofSolution, filter))
                continue;
            Stage keyed = m_planner.hashed(*stage.step, m_now);
            if (keyed.setUpCost > fewestRowsHashed * stage.cost * std::max(m_plan.rows, 1.0) && !stage.isHashed)
                return;
            keyed.tableSide = &table;
            keyed.solutionSide = &solution;
            keyed.rows = 1;
            keyed.cost = costOfExists;
            stage = std::move(keyed);
            return;
        }
    }

    /// True if the variables have the values now that `filter` will see.
    [[nodiscard]] bool isFinal(const VariableSet& variables, const Step& filter) const
    {
        return hasItsTurn(filter) && m_now.bound.includes(variables & filter.needs);
    }

    void take(Stage stage)
    {
        m_isDone[static_cast<std::size_t>(stage.step - m_steps.data())] = true;
        m_now.bound |= stage.step->certain;
        m_now.isFirst = false;
        m_plan.cost = std::min(m_plan.cost + stage.setUpCost + m_plan.rows * stage.cost, largestEstimate);
        m_plan.rows = std::min(m_plan.rows * stage.rows, largestEstimate);
        m_plan.stages.push_back(std::move(stage));
    }

    Planner& m_planner;
    const std::vector<Step>& m_steps;
    Situation m_now;
    Plan m_plan;
    std::vector<bool> m_isDone;
    std::vector<bool> m_isAwaited;
};

Planner::Planner(const NormalForm& form, Session& session, std::span<const Dataset::NamedGraph> named)
    : m_session(session), m_named(named), m_estimates(form.root, session.terms), m_memory(session.budget)
{
}

std::shared_ptr<const Plan> Planner::plan(const Block& block, Situation situation)
{
    situation = restrictedTo(block.mentioned, situation);
    if (const auto known = m_plans.find({&block, situation}); known != m_plans.end())
        return known->second;
    const Ordering start(*this, block, situation);
    Plan best = Ordering(start).complete(std::nullopt);
    for (std::size_t i = 0;
         block.steps.size() > 1 && block.steps.size() <= mostStepsTriedFirst && i < block.steps.size(); ++i)
        if (block.steps[i].isJoin() && start.isReady(i))
            if (Plan other = Ordering(start).complete(i); other.cost < best.cost)
                best = std::move(other);
    m_memory.add(sizeof(Plan) + 2 * sizeof(Stage) * best.stages.size());
    return m_plans[{&block, situation}] = std::make_shared<const Plan>(std::move(best));
}

Stage Planner::stageOf(const Step& step, const Situation& before)
{
    const bool needsTable = step.kind == Step::Kind::Minus ? !alwaysSharesAVariable(step) || step.isVolatile
                                                           : step.isJoin() && !before.isFirst &&
                                                                 (step.kind == Step::Kind::Modifier || step.isVolatile);
    if (needsTable || step.kind == Step::Kind::Values)
        return hashed(step, before);
    Stage stage = nested(step, before);
    // A group that shares no variable with the solution gives the same rows each time.
    const bool isRepeated = step.isJoin() && !before.isFirst && !(step.mentioned - before.pinned).meets(before.bound);
    return isRepeated && !step.blocks.empty() && stage.cost > fewestRowsHashed * (1 + stage.rows) ? hashed(step, before)
                                                                                                  : stage;
}

Stage Planner::hashed(const Step& step, const Situation& before)
{
    Stage stage = nested(step, {before.graph, before.pinned, before.pinned, true});
    stage.before = restrictedTo(step.mentioned, before);
    stage.isHashed = true;
    stage.setUpCost = stage.cost;
    if (step.kind == Step::Kind::Minus) {
        stage.cost = 1 + stage.parts.front()->rows;
        return stage;
    }
    const VariableSet keys = step.certain & before.bound;
    if (keys == step.certain && !keys.empty())
        stage.rows = std::min(stage.rows, shareThatPassesAFilter);
    else if (step.kind == Step::Kind::Values ? !keys.empty() : !(keys - before.pinned).empty())
        stage.rows = std::min(stage.rows, std::log2(stage.rows + 2));
    stage.cost = 1 + stage.rows;
    return stage;
}

Stage Planner::nested(const Step& step, const Situation& before)
{
    Stage stage{&step, restrictedTo(step.mentioned, before)};
    Situation inside = stage.before;
    if (step.kind == Step::Kind::Graph) {
        const auto isMeant = [&](const Dataset::NamedGraph& graph) {
            return step.subject.isVariable() || graph.iri == m_session.terms.table().text(step.subject.term);
        };
        if (const auto graph = std::ranges::find_if(m_named, isMeant); graph != m_named.end())
            inside.graph = graph->triples.get();
        inside.bound.add(step.subject.variable);
        inside.isFirst = false;
    }
    stage.rows = step.blocks.empty() ? 1 : 0;
    for (const Block& block : step.blocks) {
        const Plan& part = *stage.parts.emplace_back(plan(block, inside));
        stage.rows += part.rows;
        stage.cost += part.cost;
    }
    switch (step.kind) {
    case Step::Kind::Triple:
    case Step::Kind::Path:
        stage.rows = m_estimates.matches(step, before.bound, *before.graph);
        stage.cost += stage.rows;
        break;
    case Step::Kind::Values:
        stage.rows = static_cast<double>(step.rowCount);
        stage.cost = 0;
        break;
    case Step::Kind::Modifier:
        if (step.source->kind == GraphPattern::Kind::Group)
            stage.rows = step.columns.empty() ? 1 : stage.rows / 2;
        stage.rows = std::min(stage.rows, static_cast<double>(step.source->limit.value_or(UINT64_MAX)));
        break;
    case Step::Kind::Optional: stage.rows = std::max(stage.rows, 1.0); break;
    case Step::Kind::Filter:
        // A bare call such as `isBlank(?x)` costs less than one with strings to compare, and EXISTS costs most.
        stage.cost = !inputsOf(*step.expression) ? costOfExists : step.expression->arguments.size() < 2 ? 1 : 2;
        [[fallthrough]];
    case Step::Kind::Minus: stage.rows = shareThatPassesAFilter; break;
    case Step::Kind::Union:
    case Step::Kind::Graph:
    case Step::Kind::Bind: break;
    }
    return stage;
}

} // namespace ontogauge::rdf::query
