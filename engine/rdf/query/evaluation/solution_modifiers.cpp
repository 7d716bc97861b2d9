#include "engine/base/containers.h"
#include "engine/rdf/query/evaluation/operators.h"
#include "engine/rdf/query/evaluation/row_set.h"
#include "engine/rdf/query/parser/building.h"

#include <numeric>
#include <utility>

namespace ontogauge::rdf::query {
namespace {

/// An operator that runs a source of its own, and is given each of that source's solutions.
class Modifier : public Operator {
protected:
    Modifier(Frame& frame, const PartBuilder& source)
        : m_frame(frame), m_intake(operatorOf([this] { return take(); })), m_source(source(*m_intake))
    {
    }

    virtual bool take() = 0;

    Frame& m_frame;
    OperatorPointer m_intake;
    Operator& m_source;
    std::vector<TermId> m_values;
};

class DistinctRows final : public Modifier {
public:
    DistinctRows(Frame& frame, const Step& step, const PartBuilder& source, Operator& next)
        : Modifier(frame, source), m_columns(step.columns), m_seen(m_columns.size(), frame.session.budget), m_next(next)
    {
    }

    bool run() override
    {
        m_seen.clear();
        return m_source.run();
    }

private:
    bool take() override
    {
        project(m_frame.row, m_columns, m_values);
        return !m_seen.add(m_values).second || m_next.run();
    }

    std::vector<Variable> m_columns;
    RowSet m_seen;
    Operator& m_next;
};

class SliceOfRows final : public Modifier {
public:
    SliceOfRows(Frame& frame, const Step& step, const PartBuilder& source, Operator& next)
        : Modifier(frame, source),
          m_offset(step.source->offset),
          m_limit(step.source->limit.value_or(UINT64_MAX)),
          m_next(next)
    {
    }

    bool run() override
    {
        m_taken = 0;
        m_wantsMore = true;
        if (m_limit > 0)
            m_source.run();
        return m_wantsMore;
    }

private:
    bool take() override
    {
        if (++m_taken <= m_offset)
            return true;
        m_wantsMore = m_next.run();
        return m_wantsMore && m_taken - m_offset < m_limit;
    }

    std::uint64_t m_offset;
    std::uint64_t m_limit;
    std::uint64_t m_taken = 0;
    bool m_wantsMore = true;
    Operator& m_next;
};

class OrderedRows final : public Modifier {
public:
    OrderedRows(Frame& frame, const Step& step, const PartBuilder& source, const ExpressionBuilder& compile,
                Operator& next)
        : Modifier(frame, source),
          m_order(step.source->order),
          m_joiner(frame, step.possible.members(), next),
          m_rows(m_joiner.columns().size() + m_order.size(), frame.session.budget)
    {
        for (const OrderCondition& condition : m_order)
            m_keys.push_back(compile(condition.expression));
    }

    bool run() override
    {
        m_rows.clear();
        m_source.run();
        std::vector<std::uint32_t> rows(m_rows.size());
        std::iota(rows.begin(), rows.end(), 0);
        for (std::size_t key = m_keys.size(); key-- > 0;)
            sortBy(key, rows);
        return std::ranges::all_of(rows, [this](std::uint32_t row) { return m_joiner.join(m_rows[row].data()); });
    }

private:
    bool take() override
    {
        project(m_frame.row, m_joiner.columns(), m_values);
        for (const std::unique_ptr<CompiledExpression>& key : m_keys)
            m_values.push_back(key->value(m_frame.row));
        m_rows.add(m_values);
        return true;
    }

    /// A stable counting sort, so only the distinct values of the key are ever compared.
    void sortBy(std::size_t key, std::vector<std::uint32_t>& rows)
    {
        const std::size_t column = m_joiner.columns().size() + key;
        IdMap<TermId, std::uint32_t> places;
        std::vector<TermId> values;
        for (const std::uint32_t row : rows) {
            m_frame.session.budget.tick();
            if (places[m_rows[row][column]]++ == 0)
                values.push_back(m_rows[row][column]);
        }
        m_frame.expressions.sort(values);
        if (m_order[key].isDescending)
            std::ranges::reverse(values);
        std::uint32_t place = 0;
        for (const TermId value : values)
            place += std::exchange(places[value], place);
        std::vector<std::uint32_t> sorted(rows.size());
        for (const std::uint32_t row : rows) {
            m_frame.session.budget.tick();
            sorted[places[m_rows[row][column]]++] = row;
        }
        rows = std::move(sorted);
    }

    const std::vector<OrderCondition>& m_order;
    RowJoiner m_joiner;
    RowList m_rows; ///< The values of the variables, then those of the keys.
    std::vector<std::unique_ptr<CompiledExpression>> m_keys;
};

class GroupedRows final : public Modifier {
public:
    GroupedRows(Frame& frame, const Step& step, std::span<const std::string> names, const PartBuilder& source,
                const ExpressionBuilder& compile, Operator& next)
        : Modifier(frame, source),
          m_keys(step.columns),
          m_groups(m_keys.size(), frame.session.budget),
          m_joiner(frame, outputsOf(step), next)
    {
        for (const Variable variable : building::inScope(step.source->operands.front()))
            if (!names[variable].empty())
                m_inScope.push_back(variable);
        for (const Aggregate& aggregate : step.source->aggregates)
            m_columns.push_back(
                {aggregate, aggregate.argument ? compile(*aggregate.argument) : nullptr,
                 std::make_unique<RowSet>(1 + (aggregate.argument ? 1 : m_inScope.size()), frame.session.budget)});
    }

    bool run() override
    {
        m_groups.clear();
        for (Column& column : m_columns) {
            column.seen->clear();
            column.accumulator = m_frame.expressions.accumulator(column.aggregate);
        }
        // With no GROUP BY there is one group, even if it is empty.
        if (m_keys.empty())
            m_groups.add({});
        m_source.run();
        for (std::uint32_t group = 0; group < m_groups.size(); ++group) {
            m_values.assign(m_groups[group].begin(), m_groups[group].end());
            for (const Column& column : m_columns)
                m_values.push_back(column.accumulator->result(group));
            if (!m_joiner.join(m_values.data()))
                return false;
        }
        return true;
    }

private:
    struct Column {
        const Aggregate& aggregate;
        std::unique_ptr<CompiledExpression> argument;
        std::unique_ptr<RowSet> seen; ///< For DISTINCT: each value or solution, followed by its group.
        std::unique_ptr<Accumulator> accumulator;
    };

    static std::vector<Variable> outputsOf(const Step& step)
    {
        std::vector<Variable> outputs = step.columns;
        for (const Aggregate& aggregate : step.source->aggregates)
            outputs.push_back(aggregate.result);
        return outputs;
    }

    bool take() override
    {
        project(m_frame.row, m_keys, m_values);
        const std::uint32_t group = m_groups.add(m_values).first;
        for (const Column& column : m_columns) {
            const TermId value = column.argument ? column.argument->value(m_frame.row) : TermId{RDF::nil};
            if (column.aggregate.isDistinct) {
                if (column.argument)
                    m_values.assign(1, value);
                else
                    project(m_frame.row, m_inScope, m_values);
                m_values.push_back(group);
                if (!column.seen->add(m_values).second)
                    continue;
            }
            column.accumulator->add(group, value);
        }
        return true;
    }

    std::vector<Variable> m_keys;
    std::vector<Variable> m_inScope; ///< What `COUNT(DISTINCT *)` compares.
    RowSet m_groups;
    std::vector<Column> m_columns;
    RowJoiner m_joiner;
};

} // namespace

OperatorPointer solutionModifier(Frame& frame, const Step& step, std::span<const std::string> names,
                                 const PartBuilder& source, const ExpressionBuilder& compile, Operator& next)
{
    if (step.source->kind == GraphPattern::Kind::Group)
        return std::make_unique<GroupedRows>(frame, step, names, source, compile, next);
    if (step.source->kind == GraphPattern::Kind::OrderBy)
        return std::make_unique<OrderedRows>(frame, step, source, compile, next);
    if (step.source->kind == GraphPattern::Kind::Distinct)
        return std::make_unique<DistinctRows>(frame, step, source, next);
    return std::make_unique<SliceOfRows>(frame, step, source, next);
}

} // namespace ontogauge::rdf::query
