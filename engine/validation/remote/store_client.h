#pragma once

#include "engine/rdf/graph/statement.h"
#include "engine/validation/remote/endpoint.h"
#include "engine/validation/remote/http.h"

namespace ontogauge::validation {

/// The store answered a query with an error status, as it does if the query is too long or too deeply nested for it.
struct QueryRefused : InputError {
    using InputError::InputError;
};

/// Sends SELECT queries to a SPARQL endpoint, and nothing else. A failed or partial response throws InputError.
class StoreClient {
public:
    using Row = std::vector<Node>;
    using Rows = std::vector<Row>;

    /// `timeLimit` is for each request.
    StoreClient(Endpoint endpoint, std::chrono::seconds timeLimit, const Job& job);

    /// All the distinct rows of a query that selects these variables, page by page. Equal blank nodes are the same
    /// node. Unless `keepsBlankLabels`, one node has another label in each page and each answer.
    [[nodiscard]] Rows rows(const std::vector<std::string>& variables, const std::string& select,
                            const std::string& prologue = {});
    /// The rows of a single response, which the store may have cut short.
    [[nodiscard]] Rows response(const std::vector<std::string>& variables, const std::string& query);
    /// How many solutions a pattern has.
    [[nodiscard]] std::size_t count(const std::string& pattern, const std::string& prologue = {});
    /// Runs a query that gives one row, and returns its values as counts.
    [[nodiscard]] std::vector<std::uint32_t> counts(const std::vector<std::string>& variables,
                                                    const std::string& query);

    /// Whether a blank node has the same label in every response. SPARQL does not require it, and Jena numbers the
    /// nodes of each response from 0.
    [[nodiscard]] bool keepsBlankLabels();
    /// Whether the store has asked for the user and the password.
    [[nodiscard]] bool hasLoggedIn() const { return m_http.wasChallenged(); }
    /// Leaves these graphs out of the default graph of later queries, in a way that only Virtuoso understands.
    void excludeGraphs(std::span<const std::string> graphs);
    /// Throws InputError with the store's address, followed by `why`.
    [[noreturn]] void fail(const std::string& why) const;

private:
    [[nodiscard]] std::string withAddress(const std::string& why) const;
    [[nodiscard]] std::size_t numberIn(const Node& node) const;
    Row onlyRow(const std::vector<std::string>& variables, const std::string& query);
    /// As `response`, with the store's own labels and datatypes.
    [[nodiscard]] Rows ask(const std::vector<std::string>& variables, const std::string& query);
    [[nodiscard]] Rows page(const std::vector<std::string>& variables, const std::string& select,
                            const std::string& prologue, std::size_t offset);
    void scopeBlankNodes(Rows& rows);
    [[nodiscard]] Http::Reply post(const QUrl& url, const std::string& query);
    [[nodiscard]] QByteArray send(const std::string& query);

    Endpoint m_endpoint;
    QUrl m_url; ///< Where queries go: the endpoint's address, or Virtuoso's endpoint for logins beside it.
    Http m_http;
    std::string m_pragmas;
    std::optional<bool> m_keepsBlankLabels;
    std::size_t m_pageSize = 100'000; ///< Lowered to the store's limit of rows, once an answer shows it.
    std::size_t m_responses = 0;
};

} // namespace ontogauge::validation
