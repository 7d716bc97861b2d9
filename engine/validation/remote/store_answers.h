#pragma once

#include "engine/validation/remote/store_client.h"

#include <map>

namespace ontogauge::validation {

/// The answers of one check, kept so that a blank node can be made the same node in all of them. SPARQL scopes the
/// label of a blank node to a single response.
class StoreAnswers {
public:
    /// `SELECT DISTINCT variables WHERE { pattern }`, after the PREFIX lines of `prologue`.
    struct Select {
        std::vector<std::string> variables;
        std::string pattern;
        std::string prologue;

        auto operator<=>(const Select&) const = default;
    };

    explicit StoreAnswers(StoreClient& client) : m_client(client) {}

    [[nodiscard]] StoreClient& client() const { return m_client; }
    /// Runs the query, unless it has been run. The reference stays valid, and `unifyBlankNodes` updates its rows.
    const StoreClient::Rows& ask(const Select& select);
    /// Counts the distinct nodes that the pattern binds to `?focus`.
    [[nodiscard]] std::uint32_t count(const std::string& pattern) const;

    /// Gives each blank node one label in all the answers so far. If the store's labels change, this asks again, in a
    /// single query, for all the rows that have a blank node. Returns false if the store cuts that response short.
    [[nodiscard]] bool unifyBlankNodes();

private:
    StoreClient& m_client;
    std::map<Select, StoreClient::Rows> m_answers;
};

[[nodiscard]] bool hasBlankNode(const StoreClient::Rows& rows);

} // namespace ontogauge::validation
