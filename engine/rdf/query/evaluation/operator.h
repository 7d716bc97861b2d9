#pragma once

#include "engine/rdf/query/expressions/expressions.h"
#include "engine/rdf/query/plan/normal_form.h"

namespace ontogauge::rdf::query {

/// The one solution that a running query extends and takes back again, as it searches depth first.
struct Frame {
    [[nodiscard]] TermId valueOf(const Operand& operand) const
    {
        return operand.isVariable() ? row[operand.variable] : operand.term;
    }

    Session& session;
    Expressions& expressions;
    std::vector<TermId> row;    ///< By variable.
    std::vector<bool> isPinned; ///< By variable: it is pre-bound, or was bound when the enclosing EXISTS began.
    std::uint32_t runs = 0;     ///< How often the query has been started.
};

/// The graph in which the patterns of one GRAPH clause, or those outside any, are being matched.
struct ActiveGraph {
    const TripleIndex* triples = nullptr;
};

/// A stage of a running query. It passes each extension of the frame's solution to the next operator, and leaves the
/// solution as it found it.
class Operator {
public:
    Operator() = default;
    Operator(const Operator&) = delete;
    Operator(Operator&&) = delete;
    Operator& operator=(const Operator&) = delete;
    Operator& operator=(Operator&&) = delete;
    virtual ~Operator() = default;

    /// Returns false if no more solutions are wanted.
    virtual bool run() = 0;
};

using OperatorPointer = std::unique_ptr<Operator>;

/// Makes an operator from a function object.
template <typename Run>
[[nodiscard]] OperatorPointer operatorOf(Run run)
{
    class Adapter final : public Operator {
    public:
        explicit Adapter(Run function) : m_function(std::move(function)) {}
        bool run() override { return m_function(); }

    private:
        Run m_function;
    };
    return std::make_unique<Adapter>(std::move(run));
}

/// Builds the operators of a nested plan, which pass their solutions to `next`, and returns the first of them.
using PartBuilder = std::function<Operator&(Operator& next)>;

/// Calls `then` with the operand bound to `value`, unless it has another value. Returns false only if `then` does.
template <typename Then>
bool withValue(Frame& frame, const Operand& operand, TermId value, Then then)
{
    if (const TermId present = frame.valueOf(operand); present != noTerm)
        return present != value || then();
    frame.row[operand.variable] = value;
    const bool wantsMore = then();
    frame.row[operand.variable] = noTerm;
    return wantsMore;
}

/// Runs the next operator on a solution joined with a row of stored values.
class RowJoiner {
public:
    RowJoiner(Frame& frame, std::vector<Variable> columns, Operator& next)
        : m_frame(frame), m_columns(std::move(columns)), m_next(next)
    {
    }

    [[nodiscard]] const std::vector<Variable>& columns() const { return m_columns; }
    /// `values` has one for each column. Nothing is run if they conflict with the solution.
    bool join(const TermId* values)
    {
        m_frame.session.budget.tick();
        bool isCompatible = true;
        m_filled.clear();
        for (std::size_t i = 0; i < m_columns.size() && isCompatible; ++i) {
            TermId& cell = m_frame.row[m_columns[i]];
            if (cell == noTerm) {
                cell = values[i];
                m_filled.push_back(m_columns[i]);
            }
            isCompatible = cell == values[i] || values[i] == noTerm;
        }
        const bool wantsMore = !isCompatible || m_next.run();
        for (const Variable variable : m_filled)
            m_frame.row[variable] = noTerm;
        return wantsMore;
    }

private:
    Frame& m_frame;
    std::vector<Variable> m_columns;
    std::vector<Variable> m_filled;
    Operator& m_next;
};

} // namespace ontogauge::rdf::query
