#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/remote/rewriting.h"

namespace ontogauge::validation::sparql {

/// A line of a graph pattern; nothing for a condition that is always true.
[[nodiscard]] std::string filter(const std::string& condition);
[[nodiscard]] std::string unionOf(const std::vector<std::string>& patterns);
/// A pattern that has each binding of the `variables` once, and no other variable.
[[nodiscard]] std::string subquery(const std::string& variables, const std::string& pattern);
/// A pattern that binds the node to each of the constants.
[[nodiscard]] std::string listing(const std::string& node, const std::vector<std::string>& constants);

/// Says in SPARQL what Matcher works out. `node` is a variable. What SPARQL cannot say throws InputError.
///
/// Whether a node has a match is asked by an outer join with a subquery, not by EXISTS, which Virtuoso gets wrong when
/// it is nested or holds a count.
class ExpressionFilters {
public:
    ExpressionFilters(const Matcher& matcher, const Rewriting& rewriting);

    /// A condition for `where`.
    std::string matches(const std::string& node, ExprId id, Reading reading);
    /// Likewise: that a pattern which binds the `nodes` has a solution for them.
    std::string exists(const std::string& nodes, const std::string& pattern, const std::string& having = {});
    /// A filter, after the joins that its condition needs. The nodes must be bound before it.
    std::string where(const std::string& condition);
    /// A pattern that binds the node to each that matches a condition. A shape's targets need not be individuals.
    std::string binding(const std::string& node, ExprId id, Reading reading, bool isOfShape);
    /// Patterns that bind `value` to the values at fault, as `valuesAtFault` finds them.
    std::vector<std::string> blame(const std::string& node, const std::string& value, ExprId id, Reading reading,
                                   bool wanted);
    std::string individuals(const std::string& node);
    /// A pattern that leads from one node to another.
    std::string link(const std::string& from, const Path& path, Reading reading, const std::string& to);
    /// A pattern that binds `value` to the faults of a component between two paths.
    std::string faultsOfPair(const std::string& node, const std::string& value, const Component& component,
                             Reading reading);
    /// Likewise, to the others of a class that have the same key.
    std::string sharingKey(const std::string& node, const std::string& other, std::span<const Path> paths, ExprId type,
                           Reading reading);
    std::string fresh() { return "?v" + std::to_string(++m_variables); }

private:
    [[nodiscard]] Path rewritten(const Path& path, Reading reading) const;
    [[nodiscard]] std::string spelt(const Path& path) const;
    /// As `link`, by at least one step.
    std::string moving(const std::string& from, const Path& path, const std::string& to);
    std::string existsAny(const std::string& node, const std::vector<std::string>& patterns);
    [[nodiscard]] Rewriting::Witnesses witnesses(ExprId type, Reading reading) const;
    std::vector<std::string> witnessed(const std::string& node, const Rewriting::Witnesses& witnesses);
    std::string entailed(const std::string& node, ExprId type, Reading reading);
    std::string named(const std::string& node, ExprId id, Reading reading);
    std::string values(const std::string& node, const Path& path, const std::string& value, ExprId filler,
                       const Matcher::ValueFilter& look);
    std::string atLeast(const std::string& node, std::uint32_t count, const Path& path, ExprId filler,
                        const Matcher::ValueFilter& look);
    std::string restriction(const std::string& node, const Expr& e, Reading reading);
    std::string component(const std::string& node, const Expr& e, Reading reading);
    std::string faults(const std::string& node, const std::string& value, const Expr& e, Reading reading);
    std::string wrongResults(const std::string& node, const std::string& value, const Component& component,
                             Reading reading);
    [[nodiscard]] std::string isOwnTerm(const std::string& term) const;

    const Matcher& m_matcher;
    const Rewriting& m_rewriting;
    const Ontology& m_ontology;
    const TermTable& m_terms;
    const ExprPool& m_pool;
    std::vector<ExprId> m_unfolding;
    std::vector<std::pair<std::string, std::string>> m_joins; ///< Each condition of `exists`, and its join.
    std::vector<std::string> m_listed; ///< Targets that were named, and so may be in no statement.
    unsigned m_variables = 0;
};

} // namespace ontogauge::validation::sparql
