#pragma once

#include "engine/rdf/graph/statement.h"

#include <unordered_map>

namespace ontogauge::rdf {

/// Hashes of nodes and statements that do not depend on blank node labels: a blank node is hashed by its description.
class CanonicalHashes {
public:
    /// Duplicate statements count once.
    explicit CanonicalHashes(const Statements& statements);

    /// The hash of a node. That of a blank node covers its statements and, recursively, those of their blank objects.
    [[nodiscard]] std::uint64_t of(const Node& node) const;
    [[nodiscard]] std::uint64_t of(const Statement& statement) const;
    /// A hash of all the statements.
    [[nodiscard]] std::uint64_t whole() const { return m_whole; }

private:
    std::unordered_map<std::string, std::uint64_t> m_blanks;
    std::uint64_t m_whole = 0;
};

} // namespace ontogauge::rdf
