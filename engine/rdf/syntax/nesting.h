#pragma once

#include <functional>
#include <map>
#include <optional>

#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// Groups statements by subject, and decides which blank nodes Turtle can write in brackets.
class Nesting {
public:
    /// Only the blank nodes that `mayNest` accepts are nested. A statement that comes twice counts once.
    explicit Nesting(const Statements& statements, const std::function<bool(const Node&)>& mayNest = &Node::isBlank);

    /// In the order of their first statements.
    [[nodiscard]] std::span<const Node> subjects() const { return m_subjects; }
    [[nodiscard]] std::span<const Statement> about(const Node& subject) const;
    [[nodiscard]] bool isObject(const Node& node) const { return m_owners.contains(node); }
    /// Is this a blank node that can be written in the one place where it is an object?
    [[nodiscard]] bool nests(const Node& node) const { return m_nested.contains(node); }
    /// The members of the list that starts at `cell`, if it can be written in round brackets.
    [[nodiscard]] std::optional<std::vector<Node>> membersOf(Node cell) const;

private:
    std::vector<Node> m_subjects;
    std::map<Node, Statements> m_about;
    std::map<Node, std::vector<Node>> m_owners; ///< By blank object: the subject of each statement that has it.
    std::set<Node> m_nested;
};

} // namespace ontogauge::rdf
