#include "engine/rdf/query/expressions/aggregates.h"

#include "engine/rdf/query/expressions/arithmetic.h"
#include "engine/rdf/query/expressions/comparison.h"

#include <utility>

namespace ontogauge::rdf::query {
namespace {

/// Keeps a `State` for each group.
template <typename State>
class GroupStates : public Accumulator {
public:
    explicit GroupStates(TermValues& values) : m_values(values), m_memory(values.session().budget) {}

protected:
    State& stateOf(std::uint32_t group)
    {
        if (group >= m_states.size()) {
            m_memory.add((group + 1 - m_states.size()) * sizeof(State));
            m_states.resize(std::size_t{group} + 1);
        }
        return m_states[group];
    }

    TermValues& m_values;
    MemoryCharge m_memory;

private:
    std::vector<State> m_states;
};

class CountAccumulator final : public GroupStates<std::int64_t> {
public:
    using GroupStates::GroupStates;

    void add(std::uint32_t group, TermId value) override { stateOf(group) += value != noTerm ? 1 : 0; }
    TermId result(std::uint32_t group) override { return m_values.termOf(Item::integer(stateOf(group))); }
};

struct RunningSum {
    Item sum = Item::integer(0);
    std::int64_t count = 0;
};

class SumAccumulator final : public GroupStates<RunningSum> {
public:
    SumAccumulator(TermValues& values, bool averages) : GroupStates(values), m_averages(averages) {}

    void add(std::uint32_t group, TermId value) override
    {
        RunningSum& state = stateOf(group);
        const Item number = m_values.valueOf(value);
        // The sum may be as long as its longest term, in every group.
        constexpr std::size_t usualLength = 64;
        if (number.data && number.text.size() > usualLength)
            m_memory.add(number.text.size());
        state.sum = calculate(Arithmetic::Add, state.sum, number, m_values.session().budget);
        ++state.count;
    }
    TermId result(std::uint32_t group) override
    {
        const RunningSum& state = stateOf(group);
        if (!m_averages || state.count == 0)
            return m_values.termOf(state.sum);
        return m_values.termOf(
            calculate(Arithmetic::Divide, state.sum, Item::integer(state.count), m_values.session().budget));
    }

private:
    bool m_averages;
};

struct ChosenValue {
    TermId term = noTerm;
    bool hasFailed = false;
};

/// MIN, MAX and SAMPLE. The sample is the least value, so that it does not depend on the order of the rows.
class ChoiceAccumulator final : public GroupStates<ChosenValue> {
public:
    ChoiceAccumulator(TermValues& values, Aggregate::Kind kind) : GroupStates(values), m_kind(kind) {}

    void add(std::uint32_t group, TermId value) override
    {
        ChosenValue& state = stateOf(group);
        if (value == noTerm)
            state.hasFailed = m_kind != Aggregate::Kind::Sample;
        else if (state.term == noTerm ||
                 (m_kind == Aggregate::Kind::Max ? isBefore(state.term, value) : isBefore(value, state.term)))
            state.term = value;
    }
    TermId result(std::uint32_t group) override { return stateOf(group).hasFailed ? noTerm : stateOf(group).term; }

private:
    bool isBefore(TermId a, TermId b)
    {
        return sortsBefore(m_values.valueOf(a), m_values.valueOf(b), m_values.table());
    }

    Aggregate::Kind m_kind;
};

struct RunningText {
    std::string text;
    bool hasBegun = false;
    bool hasFailed = false;
};

class ConcatAccumulator final : public GroupStates<RunningText> {
public:
    ConcatAccumulator(TermValues& values, std::string separator)
        : GroupStates(values), m_separator(std::move(separator))
    {
    }

    void add(std::uint32_t group, TermId value) override
    {
        RunningText& state = stateOf(group);
        const TermTable& terms = m_values.table();
        state.hasFailed = state.hasFailed || value == noTerm;
        if (state.hasFailed)
            return;
        const std::string written =
            terms.isIri(value) || terms.isLiteral(value) ? std::string() : terms.nTriples(value);
        const std::string_view text = written.empty() ? terms.text(value) : written;
        m_memory.add(m_separator.size() + text.size());
        if (std::exchange(state.hasBegun, true))
            state.text += m_separator;
        state.text += text;
    }
    TermId result(std::uint32_t group) override
    {
        const RunningText& state = stateOf(group);
        return state.hasFailed ? noTerm : m_values.termOf(Item::string(state.text));
    }

private:
    std::string m_separator;
};

} // namespace

std::unique_ptr<Accumulator> makeAccumulator(const Aggregate& aggregate, TermValues& values)
{
    switch (aggregate.kind) {
    case Aggregate::Kind::Count: return std::make_unique<CountAccumulator>(values);
    case Aggregate::Kind::Sum:
    case Aggregate::Kind::Avg: return std::make_unique<SumAccumulator>(values, aggregate.kind == Aggregate::Kind::Avg);
    case Aggregate::Kind::Min:
    case Aggregate::Kind::Max:
    case Aggregate::Kind::Sample: return std::make_unique<ChoiceAccumulator>(values, aggregate.kind);
    case Aggregate::Kind::GroupConcat: break;
    }
    return std::make_unique<ConcatAccumulator>(values, aggregate.separator);
}

} // namespace ontogauge::rdf::query
