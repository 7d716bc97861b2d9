#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/session.h"

#include <mutex>

namespace ontogauge::authoring {

/// The cells of one row. An unbound one is empty.
using ResultRow = std::vector<std::optional<Node>>;

/// Some rows of a query's result.
struct ResultBatch {
    std::size_t rows = 0;
    /// Row by row. `noTerm` is unbound, and the ids beyond the graph's last term stand for the members of `computed`.
    std::vector<TermId> cells;
    std::vector<Node> computed;
};

/// The rows of a query's result, which outlive its session. A triple of CONSTRUCT or DESCRIBE is a row of three cells,
/// and the answer to ASK is one boolean. Copies share their rows.
class ResultTable {
public:
    ResultTable() = default;
    ResultTable(std::shared_ptr<const Graph> graph, query::Query::Form form, std::vector<std::string> columns);
    /// With the columns of this query.
    ResultTable(std::shared_ptr<const Graph> graph, const query::Query& query);

    void add(ResultBatch batch);

    [[nodiscard]] const Graph& graph() const { return *m_graph; }
    [[nodiscard]] query::Query::Form form() const { return m_form; }
    [[nodiscard]] const std::vector<std::string>& columns() const { return m_columns; }
    [[nodiscard]] std::size_t size() const { return m_ends.empty() ? 0 : m_ends.back(); }
    /// `noTerm` if the cell is unbound, or holds a term that the graph lacks.
    [[nodiscard]] TermId term(std::size_t row, std::size_t column) const;
    /// Null unless the cell holds a term that the graph lacks.
    [[nodiscard]] const Node* computed(std::size_t row, std::size_t column) const;
    /// Nullopt if the cell is unbound.
    [[nodiscard]] std::optional<Node> node(std::size_t row, std::size_t column) const;
    [[nodiscard]] ResultRow row(std::size_t row) const;

private:
    [[nodiscard]] std::pair<const ResultBatch*, TermId> cell(std::size_t row, std::size_t column) const;

    std::shared_ptr<const Graph> m_graph;
    query::Query::Form m_form = query::Query::Form::Select;
    std::vector<std::string> m_columns;
    std::vector<std::shared_ptr<const ResultBatch>> m_batches;
    std::vector<std::size_t> m_ends; ///< By batch: the number of rows up to its end.
};

/// Hands rows from the thread that finds them to the one that shows them.
class ResultStream {
public:
    /// `graphTerms` is the number of terms in the graph.
    explicit ResultStream(std::uint32_t graphTerms) : m_graphTerms(graphTerms) {}

    /// `terms` is the graph's table, or one that extends it. Returns the number of bytes that the row takes.
    std::size_t push(query::Row row, const TermTable& terms);
    /// Returns the rows that were pushed since the last call.
    [[nodiscard]] ResultBatch take();

private:
    std::uint32_t m_graphTerms;
    std::mutex m_mutex;
    ResultBatch m_pending;
};

/// Pushes the rows of a query as they are found. Throws NotRunnable and Cancelled, and LimitReached if a limit of the
/// session is reached or there are more than `mostRows`.
void streamResults(const query::Query& query, query::Session& session, ResultStream& stream, std::size_t mostRows);

/// Gives `sink` the rows of a query of any form, as a ResultTable has them, until it returns false.
void forEachRow(const query::Query& query, query::Session& session, const std::function<bool(query::Row)>& sink);

} // namespace ontogauge::authoring
