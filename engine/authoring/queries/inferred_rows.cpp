#include "engine/authoring/queries/inferred_rows.h"

#include "engine/base/containers.h"

#include <numeric>

namespace ontogauge::authoring {
namespace {

using query::Function;
using query::GraphPattern;

/// Finds what may differ between two runs of a query over the same statements.
class Chance {
public:
    explicit Chance(const query::Query& query) : m_variables(query.variables.size()) { visit(query.pattern); }

    [[nodiscard]] bool decidesRows() const { return m_decidesRows; }
    [[nodiscard]] bool decides(const query::PatternTerm& term) const
    {
        const auto* variable = std::get_if<query::Variable>(&term);
        return variable != nullptr && m_variables[*variable];
    }

private:
    [[nodiscard]] bool affects(const query::Expression& expression) const
    {
        constexpr std::array unsteady{Function::Rand, Function::Uuid, Function::StrUuid};
        if (expression.kind == query::Expression::Kind::Lookup)
            return m_variables[expression.variable];
        return (expression.kind == query::Expression::Kind::Call && contains(unsteady, expression.function)) ||
               std::ranges::any_of(expression.arguments, [this](const auto& part) { return affects(part); });
    }

    void visit(const GraphPattern& pattern)
    {
        for (const GraphPattern& operand : pattern.operands)
            visit(operand);
        const bool isAffected = std::ranges::any_of(pattern.expressions, [this](auto& e) { return affects(e); });
        if (pattern.kind != GraphPattern::Kind::Extend)
            m_decidesRows = m_decidesRows || isAffected;
        else if (isAffected)
            m_variables[pattern.variables.front()] = true;
        for (const query::Aggregate& aggregate : pattern.aggregates)
            m_variables[aggregate.result] = aggregate.kind == query::Aggregate::Kind::Sample ||
                                            aggregate.kind == query::Aggregate::Kind::GroupConcat ||
                                            (aggregate.argument && affects(*aggregate.argument));
    }

    std::vector<bool> m_variables;
    bool m_decidesRows = false;
};

/// Takes off the solution modifiers, but for the projection. They cannot change whether a row is a solution.
GraphPattern withoutModifiers(GraphPattern pattern)
{
    using Kind = GraphPattern::Kind;
    if (pattern.kind == Kind::Slice || pattern.kind == Kind::Distinct || pattern.kind == Kind::OrderBy)
        return withoutModifiers(std::move(pattern.operands.front()));
    if (pattern.kind == Kind::Project && pattern.operands.front().kind == Kind::OrderBy)
        pattern.operands.front() = withoutModifiers(std::move(pattern.operands.front()));
    return pattern;
}

/// Returns whether there was one.
bool liftInnerLimits(GraphPattern& pattern)
{
    bool found = pattern.kind == GraphPattern::Kind::Slice;
    if (found)
        pattern = GraphPattern(std::move(pattern.operands.front()));
    for (GraphPattern& operand : pattern.operands)
        found = liftInnerLimits(operand) || found;
    return found;
}

/// The rows of a table, sorted, so that those which another run gives too can be struck off.
class RowChecklist {
public:
    RowChecklist(const ResultTable& table, std::vector<std::size_t> columns, query::Session& session)
        : m_session(session),
          m_columns(std::move(columns)),
          m_graphTerms(table.graph().terms().size()),
          m_order(table.size()),
          m_rows{std::vector(table.size(), true), table.size()}
    {
        for (std::size_t row = 0; row < table.size(); ++row) {
            session.budget.tick();
            for (const std::size_t column : m_columns) {
                const Node* const made = table.computed(row, column);
                m_keys.push_back(made == nullptr   ? table.term(row, column)
                                 : made->isBlank() ? anyNewBlank
                                                   : session.terms.add(*made));
            }
        }
        std::iota(m_order.begin(), m_order.end(), 0U);
        std::ranges::sort(m_order, [this](std::uint32_t a, std::uint32_t b) {
            m_session.budget.tick();
            return std::ranges::lexicographical_compare(keyOf(a), keyOf(b));
        });
    }

    void strikeOff(const query::Query& query)
    {
        if (m_rows.count == 0)
            return;
        std::vector<TermId> key;
        forEachRow(query, m_session, [&](query::Row row) {
            key.clear();
            for (const std::size_t column : m_columns) {
                const TermId term = row[column];
                const bool isNewBlank = term != noTerm && term >= m_graphTerms && m_session.terms.table().isBlank(term);
                key.push_back(isNewBlank ? anyNewBlank : term);
            }
            auto at = std::ranges::partition_point(
                m_order, [&](std::uint32_t mine) { return std::ranges::lexicographical_compare(keyOf(mine), key); });
            for (; at != m_order.end() && m_rows.marks[*at] && std::ranges::equal(keyOf(*at), key); ++at) {
                m_rows.marks[*at] = false;
                --m_rows.count;
            }
            return m_rows.count != 0;
        });
    }

    [[nodiscard]] InferredRows rest() && { return std::move(m_rows); }

private:
    /// The blank nodes that a query makes are new in each run, so they all count as equal.
    static constexpr TermId anyNewBlank = noTerm - 1;

    [[nodiscard]] query::Row keyOf(std::uint32_t row) const
    {
        return query::Row(m_keys).subspan(row * m_columns.size(), m_columns.size());
    }

    query::Session& m_session;
    std::vector<std::size_t> m_columns;
    std::uint32_t m_graphTerms;
    std::vector<TermId> m_keys;
    std::vector<std::uint32_t> m_order;
    InferredRows m_rows;
};

} // namespace

InferredRows findInferredRows(const query::Query& query, const ResultTable& table, query::Session& asserted)
{
    using Form = query::Query::Form;
    const Chance chance(query);
    std::vector<std::size_t> compared;
    std::vector<std::string> ignored;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        const auto varies = [&](const query::TriplePattern& triple) {
            return chance.decides(column == 0 ? triple.subject : column == 1 ? triple.predicate : triple.object);
        };
        if (query.form == Form::Select ? chance.decides(query.columns[column])
                                       : std::ranges::any_of(query.construct, varies))
            ignored.push_back(table.columns()[column]);
        else
            compared.push_back(column);
    }
    if (chance.decidesRows() || (compared.empty() && !ignored.empty()))
        return {};

    RowChecklist checklist(table, std::move(compared), asserted);
    query::Query unlimited = query;
    if (query.form != Form::Ask)
        unlimited.pattern = withoutModifiers(std::move(unlimited.pattern));
    checklist.strikeOff(unlimited);
    if (query.form != Form::Ask && liftInnerLimits(unlimited.pattern))
        checklist.strikeOff(unlimited);
    InferredRows rows = std::move(checklist).rest();
    rows.ignored = std::move(ignored);
    return rows;
}

} // namespace ontogauge::authoring
