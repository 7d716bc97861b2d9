#include "engine/authoring/queries/result_table.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/query/prepared_query.h"

namespace ontogauge::authoring {
namespace {

std::vector<std::string> columnsOf(const query::Query& query)
{
    switch (query.form) {
    case query::Query::Form::Ask: return {"answer"};
    case query::Query::Form::Construct:
    case query::Query::Form::Describe: return {"subject", "predicate", "object"};
    case query::Query::Form::Select: break;
    }
    std::vector<std::string> names;
    names.reserve(query.columns.size());
    for (const query::Variable column : query.columns)
        names.push_back(query.variables[column]);
    return names;
}

} // namespace

ResultTable::ResultTable(std::shared_ptr<const Graph> graph, query::Query::Form form, std::vector<std::string> columns)
    : m_graph(std::move(graph)), m_form(form), m_columns(std::move(columns))
{
}

ResultTable::ResultTable(std::shared_ptr<const Graph> graph, const query::Query& query)
    : ResultTable(std::move(graph), query.form, columnsOf(query))
{
}

void ResultTable::add(ResultBatch batch)
{
    if (batch.rows == 0)
        return;
    m_ends.push_back(size() + batch.rows);
    m_batches.push_back(std::make_shared<const ResultBatch>(std::move(batch)));
}

std::pair<const ResultBatch*, TermId> ResultTable::cell(std::size_t row, std::size_t column) const
{
    const auto end = std::ranges::upper_bound(m_ends, row);
    const ResultBatch& batch = *m_batches[end - m_ends.begin()];
    return {&batch, batch.cells[(row - (*end - batch.rows)) * m_columns.size() + column]};
}

TermId ResultTable::term(std::size_t row, std::size_t column) const
{
    const TermId id = cell(row, column).second;
    return id < m_graph->terms().size() ? id : noTerm;
}

const Node* ResultTable::computed(std::size_t row, std::size_t column) const
{
    const auto [batch, id] = cell(row, column);
    return id == noTerm || id < m_graph->terms().size() ? nullptr : &batch->computed[id - m_graph->terms().size()];
}

std::optional<Node> ResultTable::node(std::size_t row, std::size_t column) const
{
    if (const TermId id = term(row, column); id != noTerm)
        return Node::of(m_graph->terms(), id);
    const Node* const made = computed(row, column);
    return made != nullptr ? std::optional(*made) : std::nullopt;
}

ResultRow ResultTable::row(std::size_t row) const
{
    ResultRow cells;
    for (std::size_t column = 0; column < m_columns.size(); ++column)
        cells.push_back(node(row, column));
    return cells;
}

std::size_t ResultStream::push(query::Row row, const TermTable& terms)
{
    const std::scoped_lock lock(m_mutex);
    std::size_t bytes = row.size_bytes();
    for (const TermId term : row) {
        if (term == noTerm || term < m_graphTerms) {
            m_pending.cells.push_back(term);
        } else {
            m_pending.cells.push_back(m_graphTerms + size32(m_pending.computed));
            bytes += sizeof(Node) + m_pending.computed.emplace_back(Node::of(terms, term)).text.size();
        }
    }
    ++m_pending.rows;
    return bytes;
}

ResultBatch ResultStream::take()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_pending, {});
}

void forEachRow(const query::Query& query, query::Session& session, const std::function<bool(query::Row)>& sink)
{
    query::PreparedQuery prepared(query, session);
    switch (query.form) {
    case query::Query::Form::Select: prepared.select(sink); break;
    case query::Query::Form::Ask: sink(std::array{session.terms.add(Node::boolean(prepared.ask()))}); break;
    case query::Query::Form::Construct:
    case query::Query::Form::Describe:
        prepared.construct([&](TermId subject, TermId predicate, TermId object) {
            return sink(std::array{subject, predicate, object});
        });
        break;
    }
}

void streamResults(const query::Query& query, query::Session& session, ResultStream& stream, std::size_t mostRows)
{
    query::MemoryCharge memory(session.budget);
    std::size_t rows = 0;
    forEachRow(query, session, [&](query::Row row) {
        if (rows++ == mostRows)
            throw query::LimitReached(
                Text::tr("The window holds no more rows than this. The command “ontogauge-cli query” writes them all.")
                    .str());
        session.budget.tick();
        memory.add(stream.push(row, session.terms.table()));
        return true;
    });
}

} // namespace ontogauge::authoring
