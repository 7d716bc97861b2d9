#include "engine/base/containers.h"
#include "engine/rdf/query/evaluation/operators.h"
#include "engine/rdf/query/evaluation/row_set.h"

#include <utility>

namespace ontogauge::rdf::query {
namespace {

/// Joins each solution with the stored rows of a step, or for MINUS drops it if one of them matches. The rows are
/// computed when first needed, and again if the active graph or a pinned variable of the step has changed. A volatile
/// step is run anew each time that the query is.
class HashJoin final : public Operator {
public:
    HashJoin(Frame& frame, const ActiveGraph& graph, const Stage& stage, const PartBuilder& source,
             const ExpressionBuilder& compile, Operator& next)
        : m_frame(frame),
          m_graph(graph),
          m_step(*stage.step),
          m_next(next),
          m_joiner(frame, isMinus() ? m_step.columns : m_step.possible.members(), next),
          m_keyColumns((isMinus() ? VariableSet() : m_step.certain & stage.before.bound).members()),
          m_rows(m_joiner.columns().size(), frame.session.budget),
          m_keys(m_keyColumns.size() + 1, frame.session.budget),
          m_store(operatorOf([this] { return store(); })),
          m_source(source(*m_store)),
          m_tableSide(stage.tableSide != nullptr ? compile(*stage.tableSide) : nullptr),
          m_solutionSide(stage.solutionSide != nullptr ? compile(*stage.solutionSide) : nullptr)
    {
    }

    bool run() override
    {
        m_frame.session.budget.tick();
        fill();
        if (isMinus())
            return isExcluded() || m_next.run();
        const std::optional<TermId> hash = hashOf(m_solutionSide.get());
        if (!hash)
            return true;
        if (*hash != unhashable)
            return joinChain(*hash) && (!m_solutionSide || joinChain(unhashable));
        for (std::uint32_t row = 0; row < m_rows.size(); ++row)
            if (!m_joiner.join(m_rows[row].data()))
                return false;
        return true;
    }

private:
    /// The hash of a literal such as a number, which may equal literals with another text.
    static constexpr TermId unhashable = noTerm;

    [[nodiscard]] bool isMinus() const { return m_step.kind == Step::Kind::Minus; }

    /// A hash that is the same for values that `=` finds equal. Nothing for an error, which equals nothing.
    std::optional<TermId> hashOf(CompiledExpression* side)
    {
        if (side == nullptr)
            return 0;
        const TermId value = side->value(m_frame.row);
        if (value == noTerm)
            return std::nullopt;
        const TermTable& terms = m_frame.session.terms.table();
        if (terms.isTripleTerm(value) ||
            (terms.isLiteral(value) && terms.datatype(value) != XSD::string && terms.tag(value).empty()))
            return unhashable;
        return TermTable::iriKey(terms.text(value)).hash >> 1U;
    }

    Row keyWith(TermId hash)
    {
        project(m_frame.row, m_keyColumns, m_values);
        m_values.push_back(hash);
        return m_values;
    }

    void fill()
    {
        const std::vector<Variable>& mentioned = m_step.mentioned.members();
        m_values.clear();
        for (const Variable variable : m_step.kind == Step::Kind::Values ? std::span<const Variable>() : mentioned)
            m_values.push_back(m_frame.isPinned[variable] ? m_frame.row[variable] : noTerm);
        if (m_step.isVolatile)
            m_values.push_back(m_frame.runs);
        if (m_filledFrom == m_graph.triples && m_filledWith == m_values)
            return;
        m_filledFrom = nullptr;
        m_filledWith = m_values;
        m_rows.clear();
        m_keys.clear();
        m_chains.clear();
        m_links.clear();
        std::vector<TermId> saved;
        project(m_frame.row, mentioned, saved);
        for (std::size_t i = 0; i < mentioned.size(); ++i)
            m_frame.row[mentioned[i]] = m_filledWith.empty() ? noTerm : m_filledWith[i];
        m_source.run();
        for (std::size_t i = 0; i < mentioned.size(); ++i)
            m_frame.row[mentioned[i]] = saved[i];
        m_filledFrom = m_graph.triples;
    }

    bool store()
    {
        const std::optional<TermId> hash = hashOf(m_tableSide.get());
        if (!hash)
            return true;
        const std::uint32_t row = m_rows.size();
        if (const auto [key, isNew] = m_keys.add(keyWith(*hash)); isNew)
            m_chains.push_back({row, row});
        else
            m_links[std::exchange(m_chains[key].last, row)] = row;
        m_links.push_back(RowSet::noRow);
        project(m_frame.row, m_joiner.columns(), m_values);
        m_rows.add(m_values);
        return true;
    }

    bool joinChain(TermId hash)
    {
        const std::uint32_t key = m_keys.find(keyWith(hash));
        for (std::uint32_t row = key == RowSet::noRow ? key : m_chains[key].first; row != RowSet::noRow;
             row = m_links[row])
            if (!m_joiner.join(m_rows[row].data()))
                return false;
        return true;
    }

    /// True if a row agrees with the solution on every variable that both bind, and there is such a variable.
    bool isExcluded()
    {
        project(m_frame.row, m_joiner.columns(), m_values);
        for (std::uint32_t row = 0; row < m_rows.size() && !m_values.empty(); ++row) {
            m_frame.session.budget.tick();
            bool shares = false;
            bool agrees = true;
            for (std::size_t i = 0; i < m_values.size(); ++i) {
                const bool bothBind = m_values[i] != noTerm && m_rows[row][i] != noTerm;
                shares = shares || bothBind;
                agrees = agrees && (!bothBind || m_values[i] == m_rows[row][i]);
            }
            if (shares && agrees)
                return true;
        }
        return false;
    }

    /// The rows with one key, linked through `m_links`.
    struct Chain {
        std::uint32_t first;
        std::uint32_t last;
    };

    Frame& m_frame;
    const ActiveGraph& m_graph;
    const Step& m_step;
    Operator& m_next;
    RowJoiner m_joiner;
    std::vector<Variable> m_keyColumns;
    RowList m_rows;
    RowSet m_keys;
    std::vector<Chain> m_chains;        ///< By key.
    std::vector<std::uint32_t> m_links; ///< By row: the next with its key.
    std::vector<TermId> m_values;
    const TripleIndex* m_filledFrom = nullptr;
    std::vector<TermId> m_filledWith; ///< The pinned value of each variable that the step mentions.
    OperatorPointer m_store;
    Operator& m_source;
    std::unique_ptr<CompiledExpression> m_tableSide;
    std::unique_ptr<CompiledExpression> m_solutionSide;
};

} // namespace

OperatorPointer hashJoin(Frame& frame, const ActiveGraph& graph, const Stage& stage, const PartBuilder& source,
                         const ExpressionBuilder& compile, Operator& next)
{
    return std::make_unique<HashJoin>(frame, graph, stage, source, compile, next);
}

} // namespace ontogauge::rdf::query
