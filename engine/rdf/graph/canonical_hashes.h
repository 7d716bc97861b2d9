#pragma once

#include "engine/rdf/graph/statement.h"

#include <unordered_map>

namespace ontogauge::rdf {

/// Tells nodes by what they spell, whatever the labels of blank nodes are.
class CanonicalHashes {
public:
    /// A statement that comes twice counts once.
    explicit CanonicalHashes(const Statements& statements);

    /// A hash of the node and, for a blank one, of all that is said about it and below it.
    [[nodiscard]] std::uint64_t of(const Node& node) const;
    [[nodiscard]] std::uint64_t of(const Statement& statement) const;
    /// A hash of all the statements.
    [[nodiscard]] std::uint64_t whole() const { return m_whole; }

private:
    std::unordered_map<std::string, std::uint64_t> m_blanks;
    std::uint64_t m_whole = 0;
};

} // namespace ontogauge::rdf
