#pragma once

#include "engine/rdf/graph/statement.h"
#include "engine/validation/remote/endpoint.h"
#include "engine/validation/remote/http.h"

namespace ontogauge::validation {

/// Sends SELECT queries to a SPARQL endpoint, and nothing else. A failed or partial response throws InputError.
class StoreClient {
public:
    using Row = std::vector<Node>;

    /// `timeLimit` is for each request.
    StoreClient(Endpoint endpoint, std::chrono::seconds timeLimit, const Job& job);

    /// All the distinct rows of a query that selects these variables, page by page.
    [[nodiscard]] std::vector<Row> rows(const std::vector<std::string>& variables, const std::string& select,
                                        const std::string& prologue = {});
    /// How many solutions a pattern has.
    [[nodiscard]] std::size_t count(const std::string& pattern, const std::string& prologue = {});
    /// Runs a query that gives one row, and returns its values as counts.
    [[nodiscard]] std::vector<std::uint32_t> counts(const std::vector<std::string>& variables,
                                                    const std::string& query);

private:
    [[nodiscard]] std::size_t numberIn(const Node& node) const;
    Row onlyRow(const std::vector<std::string>& variables, const std::string& query);
    [[nodiscard]] std::vector<Row> ask(const std::vector<std::string>& variables, const std::string& query);
    [[nodiscard]] QByteArray send(const std::string& query);
    [[noreturn]] void fail(const std::string& why) const;

    Endpoint m_endpoint;
    Http m_http;
};

} // namespace ontogauge::validation
