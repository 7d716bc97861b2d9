#include "engine/rdf/syntax/nesting.h"

namespace ontogauge::rdf {

Nesting::Nesting(const Statements& statements, const std::function<bool(const Node&)>& mayNest)
{
    std::set<Statement> seen;
    std::set<Node> quoted;
    for (const Statement& statement : statements) {
        if (!seen.insert(statement).second)
            continue;
        Statements& own = m_about[statement.subject];
        if (own.empty())
            m_subjects.push_back(statement.subject);
        own.push_back(statement);
        if (statement.object.isBlank())
            m_owners[statement.object].push_back(statement.subject);
        if (statement.object.isTripleTerm())
            statement.object.forEachLeaf([&](const Node& leaf) {
                if (leaf.isBlank() && quoted.insert(leaf).second)
                    m_owners[leaf].push_back(statement.subject);
            });
    }
    for (const auto& [node, owners] : m_owners)
        if (owners.size() == 1 && !quoted.contains(node) && mayNest(node))
            m_nested.insert(node);
    // If every node of a cycle were nested in another, none would be written. So one node of each cycle keeps its
    // label.
    std::map<Node, const Node*> reachedFrom;
    for (const Node& start : m_subjects) {
        const Node* node = &start;
        while (nests(*node) && reachedFrom.try_emplace(*node, &start).second)
            node = &m_owners.at(*node).front();
        if (nests(*node) && reachedFrom.at(*node) == &start)
            m_nested.erase(*node);
    }
}

std::span<const Statement> Nesting::about(const Node& subject) const
{
    const auto found = m_about.find(subject);
    return found == m_about.end() ? std::span<const Statement>() : found->second;
}

std::optional<std::vector<Node>> Nesting::membersOf(Node cell) const
{
    std::vector<Node> members;
    while (nests(cell)) {
        const std::span<const Statement> links = about(cell);
        const auto first = std::ranges::find(links, Node::builtIn(RDF::first), &Statement::predicate);
        const auto rest = std::ranges::find(links, Node::builtIn(RDF::rest), &Statement::predicate);
        if (links.size() != 2 || first == links.end() || rest == links.end())
            return std::nullopt;
        members.push_back(first->object);
        cell = rest->object;
    }
    return cell == Node::builtIn(RDF::nil) ? std::optional(members) : std::nullopt;
}

} // namespace ontogauge::rdf
