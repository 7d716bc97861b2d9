#pragma once

#include "engine/rdf/graph/statement.h"
#include "engine/validation/layer.h"

#include <map>

namespace ontogauge::validation {

/// Terms and statements from a store, to be read as a file. Each term gets a number, by which it is found again there.
class StoreExcerpt {
public:
    std::uint32_t addTerm(const Node& node);
    /// It will be an individual, unless it is a literal.
    std::uint32_t addObject(const Node& node);
    void add(const Statement& statement);

    [[nodiscard]] std::size_t objects() const { return m_objects.size(); }
    /// Those that a query can name, in angle brackets.
    [[nodiscard]] std::vector<std::string> namedObjects() const;
    [[nodiscard]] std::string text() const { return m_text; }
    /// By number, in a graph that has the text.
    [[nodiscard]] std::vector<TermId> idsIn(const Graph& graph) const;

private:
    std::string spelt(const Node& node);

    std::map<Node, std::uint32_t> m_numbers;
    std::set<Node> m_objects;
    TermTable m_scratch;
    std::string m_text;
};

} // namespace ontogauge::validation
