#pragma once

#include <functional>
#include <map>
#include <optional>

#include "engine/rdf/graph/statement.h"

namespace ontogauge::rdf {

/// Groups statements by subject, and decides which blank nodes Turtle can write in brackets.
class Nesting {
public:
    /// Only the blank nodes that `mayNest` accepts are nested. Duplicate statements count once.
    explicit Nesting(const Statements& statements, const std::function<bool(const Node&)>& mayNest = &Node::isBlank);

    /// The distinct subjects, in order of first appearance.
    [[nodiscard]] std::span<const Node> subjects() const { return m_subjects; }
    [[nodiscard]] std::span<const Statement> about(const Node& subject) const;
    /// Whether a blank node is an object, or is in a triple term.
    [[nodiscard]] bool isObject(const Node& node) const { return m_owners.contains(node); }
    /// Whether `node` is a blank node that can be written inline, in the one statement that has it as object.
    [[nodiscard]] bool nests(const Node& node) const { return m_nested.contains(node); }
    /// The members of the RDF list that starts at `cell`, or nothing if it cannot be written as a collection `( ... )`.
    [[nodiscard]] std::optional<std::vector<Node>> membersOf(Node cell) const;

private:
    std::vector<Node> m_subjects;
    std::map<Node, Statements> m_about;
    /// For each blank node: the subjects of the statements that have it as object.
    std::map<Node, std::vector<Node>> m_owners;
    std::set<Node> m_nested;
};

} // namespace ontogauge::rdf
