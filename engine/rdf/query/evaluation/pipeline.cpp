#include "engine/rdf/query/evaluation/pipeline.h"

#include "engine/rdf/query/evaluation/row_set.h"

#include <utility>

namespace ontogauge::rdf::query {
namespace {

/// Runs a block with its sensitive variables unbound, and joins each of its solutions with the values that they had.
class HiddenValues final : public Operator {
public:
    HiddenValues(Frame& frame, const VariableSet& sensitive, const PartBuilder& block, Operator& next)
        : m_frame(frame),
          m_joiner(frame, sensitive.members(), next),
          m_restore(operatorOf([this, &next] { return m_hidesAny ? m_joiner.join(m_values.data()) : next.run(); })),
          m_block(block(*m_restore))
    {
    }

    bool run() override
    {
        const std::vector<Variable>& variables = m_joiner.columns();
        project(m_frame.row, variables, m_values);
        m_hidesAny = false;
        for (const Variable variable : variables)
            if (!m_frame.isPinned[variable])
                m_hidesAny = std::exchange(m_frame.row[variable], noTerm) != noTerm || m_hidesAny;
        const bool wantsMore = m_block.run();
        for (std::size_t i = 0; i < variables.size(); ++i)
            m_frame.row[variables[i]] = m_values[i];
        return wantsMore;
    }

private:
    Frame& m_frame;
    RowJoiner m_joiner;
    std::vector<TermId> m_values;
    bool m_hidesAny = false;
    OperatorPointer m_restore;
    Operator& m_block;
};

/// EXISTS as a semi-join: the pattern is looked up with the solution's values, up to its first match. The answers of
/// a costly pattern are kept by those values, so it is searched once for each distinct key.
class SemiJoin {
public:
    SemiJoin(Frame& frame, const ActiveGraph& graph, const Plan& plan, Operator& search)
        : m_frame(frame),
          m_graph(graph),
          m_variables(plan.block->mentioned.members()),
          m_search(search),
          m_remembers(plan.cost > cheapSearch && !plan.block->isVolatile),
          m_keys(m_variables.size(), frame.session.budget)
    {
    }

    bool hasMatch()
    {
        if (!m_remembers)
            return search();
        if (std::exchange(m_searchedIn, m_graph.triples) != m_graph.triples || m_keys.size() == mostAnswersKept) {
            m_keys.clear();
            m_answers.clear();
        }
        project(m_frame.row, m_variables, m_key);
        if (const std::uint32_t known = m_keys.find(m_key); known != RowSet::noRow)
            return m_answers[known];
        const bool answer = search();
        m_keys.add(m_key);
        m_answers.push_back(answer);
        return answer;
    }

private:
    static constexpr double cheapSearch = 8;
    static constexpr std::uint32_t mostAnswersKept = 1U << 20U;

    bool search()
    {
        m_pinnedHere.clear();
        for (const Variable variable : m_variables) {
            if (m_frame.row[variable] != noTerm && !m_frame.isPinned[variable]) {
                m_frame.isPinned[variable] = true;
                m_pinnedHere.push_back(variable);
            }
        }
        const bool found = !m_search.run();
        for (const Variable variable : m_pinnedHere)
            m_frame.isPinned[variable] = false;
        return found;
    }

    Frame& m_frame;
    const ActiveGraph& m_graph;
    std::vector<Variable> m_variables;
    Operator& m_search;
    bool m_remembers;
    RowSet m_keys;
    std::vector<bool> m_answers; ///< By key.
    const TripleIndex* m_searchedIn = nullptr;
    std::vector<TermId> m_key;
    std::vector<Variable> m_pinnedHere;
};

} // namespace

Pipeline::Pipeline(Frame& frame, const Query& query, const NormalForm& form, Planner& planner,
                   std::span<const Dataset::NamedGraph> named)
    : m_frame(frame), m_query(query), m_form(form), m_planner(planner), m_named(named)
{
}

Operator& Pipeline::build(const Plan& plan, const ActiveGraph& graph, Operator& next)
{
    if (plan.block->sensitive.empty())
        return buildStages(plan, graph, next);
    const PartBuilder block = [&](Operator& end) -> Operator& { return buildStages(plan, graph, end); };
    return keep(std::make_unique<HiddenValues>(m_frame, plan.block->sensitive, block, next));
}

Operator& Pipeline::buildStages(const Plan& plan, const ActiveGraph& graph, Operator& next)
{
    Operator* first = &next;
    for (const Stage& stage : plan.stages | std::views::reverse)
        first = stage.isHashed ? &buildHashed(stage, graph, *first) : &buildNested(stage, graph, *first);
    return *first;
}

Operator& Pipeline::buildHashed(const Stage& stage, const ActiveGraph& graph, Operator& next)
{
    const PartBuilder source = [&](Operator& store) -> Operator& {
        return stage.step->kind == Step::Kind::Minus ? build(*stage.parts.front(), graph, store)
                                                     : buildNested(stage, graph, store);
    };
    return keep(hashJoin(m_frame, graph, stage, source, compilerFor(stage.before, graph), next));
}

Operator& Pipeline::buildNested(const Stage& stage, const ActiveGraph& graph, Operator& next)
{
    const Step& step = *stage.step;
    switch (step.kind) {
    case Step::Kind::Triple: return keep(tripleScan(m_frame, graph, step, next));
    case Step::Kind::Path: return keep(pathScan(m_frame, graph, step, next));
    case Step::Kind::Values: return buildValues(step, next);
    case Step::Kind::Union: {
        std::vector<Operator*> branches;
        branches.reserve(stage.parts.size());
        for (const std::shared_ptr<const Plan>& part : stage.parts)
            branches.push_back(&build(*part, graph, next));
        return keep(operatorOf([this, branches] {
            m_frame.session.budget.tick();
            return std::ranges::all_of(branches, &Operator::run);
        }));
    }
    case Step::Kind::Graph: return buildGraph(stage, next);
    case Step::Kind::Modifier: {
        const PartBuilder source = [&](Operator& intake) -> Operator& {
            return build(*stage.parts.front(), graph, intake);
        };
        const Situation inside{stage.before.graph, stage.before.pinned | step.blocks.front().certain};
        return keep(solutionModifier(m_frame, step, m_query.variables, source, compilerFor(inside, graph), next));
    }
    case Step::Kind::Optional: return buildOptional(stage, graph, next);
    case Step::Kind::Minus:
        return keep(operatorOf(
            [&search = buildSearch(*stage.parts.front(), graph), &next] { return !search.run() || next.run(); }));
    case Step::Kind::Bind: return buildBind(stage, graph, next);
    case Step::Kind::Filter: break;
    }
    return keep(operatorOf([&row = m_frame.row, test = compilerFor(stage.before, graph)(*step.expression), &next] {
        return !test->holds(row) || next.run();
    }));
}

Operator& Pipeline::buildValues(const Step& step, Operator& next)
{
    return keep(operatorOf([&step, joiner = RowJoiner(m_frame, step.columns, next)]() mutable {
        for (std::size_t row = 0; row < step.rowCount; ++row)
            if (!joiner.join(step.cells.data() + row * step.columns.size()))
                return false;
        return true;
    }));
}

Operator& Pipeline::buildGraph(const Stage& stage, Operator& next)
{
    std::vector<std::pair<TermId, const TripleIndex*>> graphs;
    for (const Dataset::NamedGraph& graph : m_named)
        graphs.emplace_back(m_frame.session.terms.iri(graph.iri), graph.triples.get());
    ActiveGraph& active = m_graphs.emplace_back();
    Operator& inside = build(*stage.parts.front(), active, next);
    return keep(operatorOf([this, graphs, name = stage.step->subject, &active, &inside] {
        return std::ranges::all_of(graphs, [&](const auto& graph) {
            m_frame.session.budget.tick();
            active.triples = graph.second;
            return withValue(m_frame, name, graph.first, [&] { return inside.run(); });
        });
    }));
}

Operator& Pipeline::buildOptional(const Stage& stage, const ActiveGraph& graph, Operator& next)
{
    const auto hasMatched = std::make_shared<bool>();
    Operator& onMatch = keep(operatorOf([hasMatched, &next] {
        *hasMatched = true;
        return next.run();
    }));
    return keep(operatorOf([this, hasMatched, &optional = build(*stage.parts.front(), graph, onMatch), &next] {
        m_frame.session.budget.tick();
        *hasMatched = false;
        return optional.run() && (*hasMatched || next.run());
    }));
}

Operator& Pipeline::buildBind(const Stage& stage, const ActiveGraph& graph, Operator& next)
{
    // BNODE("a") is one node throughout a run of BINDs, so a new solution begins at the first of those.
    const bool beginsSolution = stage.step->isVolatile && !stage.step->followsVolatileBind;
    return keep(operatorOf([this, target = stage.step->subject, beginsSolution, &next,
                            expression = compilerFor(stage.before, graph)(*stage.step->expression)] {
        if (beginsSolution)
            m_frame.expressions.nextSolution();
        const TermId value = expression->value(m_frame.row);
        return value == noTerm ? next.run() : withValue(m_frame, target, value, [&] { return next.run(); });
    }));
}

Operator& Pipeline::buildSearch(const Plan& plan, const ActiveGraph& graph)
{
    return build(plan, graph, keep(operatorOf([] { return false; })));
}

std::function<bool()> Pipeline::existsTest(const Block& block, const Situation& situation, const ActiveGraph& graph)
{
    const std::shared_ptr<const Plan> plan = m_planner.plan(block, {situation.graph, situation.bound, situation.bound});
    return [join = std::make_shared<SemiJoin>(m_frame, graph, *plan, buildSearch(*plan, graph))] {
        return join->hasMatch();
    };
}

ExpressionBuilder Pipeline::compilerFor(const Situation& situation, const ActiveGraph& graph)
{
    return [this, situation, &graph](const Expression& expression) {
        return m_frame.expressions.compile(expression, [&](const GraphPattern& pattern) {
            return existsTest(m_form.exists.at(&pattern), situation, graph);
        });
    };
}

} // namespace ontogauge::rdf::query
