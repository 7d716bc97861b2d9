#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/remote/rewriting.h"

namespace ontogauge::validation::sparql {

/// Returns a FILTER line; empty if the condition is "true".
[[nodiscard]] std::string filter(const std::string& condition);
[[nodiscard]] std::string unionOf(const std::vector<std::string>& patterns);
/// Wraps the pattern in `{ SELECT DISTINCT variables WHERE { ... } }`.
[[nodiscard]] std::string subquery(const std::string& variables, const std::string& pattern);
/// Returns a VALUES pattern that binds `node` to each of the constants.
[[nodiscard]] std::string listing(const std::string& node, const std::vector<std::string>& constants);

/// The most constants that a check lists in one query. Virtuoso refuses a query with about 400 in VALUES clauses.
inline constexpr std::size_t mostListed = 100;
/// As `listing`, with a pattern for each `mostListed` constants.
[[nodiscard]] std::vector<std::string> listings(const std::string& node, std::span<const std::string> constants);

/// Returns the individuals named in `value`, `oneOf` or DifferentIndividuals. The data may have no triple about them.
[[nodiscard]] std::vector<std::string> individualsInAxioms(const Closure& closure);
/// True if the expression matches just the members of `Expr::terms`.
[[nodiscard]] bool isList(const Expr& e);
[[nodiscard]] bool matchesZeroLength(const Path& path);
/// True if the path has a `*` or a `+`.
[[nodiscard]] bool isRepeated(const Path& path);

/// Translates expressions into SPARQL, with the semantics of Matcher. `node` is a variable. Throws InputError for what
/// SPARQL cannot express.
///
/// Existence is tested with OPTIONAL on a subquery and BOUND, as Virtuoso gets EXISTS wrong when it is nested or
/// contains a count.
class SparqlTranslator {
public:
    SparqlTranslator(const Matcher& matcher, const Rewriting& rewriting);

    /// Returns a condition, to pass to `where`, that is true if the node matches the expression.
    std::string matches(const std::string& node, ExprId id, Reading reading);
    /// Returns a condition, to pass to `where`, that is true if `pattern` has a solution for the variables `nodes`.
    std::string exists(const std::string& nodes, const std::string& pattern, const std::string& having = {});
    /// Returns the OPTIONAL joins that the condition needs, followed by its FILTER. Its nodes must be bound earlier.
    std::string where(const std::string& condition);
    /// Returns a pattern that binds `node` to each match of a condition. A shape's targets need not be individuals.
    std::string binding(const std::string& node, ExprId id, Reading reading, bool isOfShape);
    /// Returns patterns that bind `value` to the offending values, as `valuesAtFault` finds them.
    std::vector<std::string> blame(const std::string& node, const std::string& value, ExprId id, Reading reading,
                                   bool wanted);
    /// Returns patterns that together bind `node` to every match of a condition, and perhaps to more. Unlike `binding`,
    /// they test no literal, repeat no path, and have no long list. They leave out the literals that the condition
    /// lists, as Virtuoso miscounts a join with those.
    std::vector<std::string> candidates(const std::string& node, ExprId id, Reading reading, bool isOfShape);
    std::string individuals(const std::string& node);
    /// As `individuals`, without those that only the axioms name. `among` is a pattern that limits the node.
    std::string individualsInData(const std::string& node, const std::string& among = {});
    /// How many nodes the patterns so far list in VALUES clauses.
    [[nodiscard]] std::size_t listedNodes() const { return m_listedNodes; }
    /// Returns the pattern for `from path to`. Unless the reading is `Asserted`, property axioms are rewritten into it.
    std::string link(const std::string& from, const Path& path, Reading reading, const std::string& to);
    /// Returns a pattern that binds `value` to the offending values of a property pair component, such as `sh:equals`.
    std::string faultsOfPair(const std::string& node, const std::string& value, const Component& component,
                             Reading reading);
    /// Returns a pattern that binds `other` to the other instances of `type` with the same values for the key `paths`.
    std::string sharingKey(const std::string& node, const std::string& other, std::span<const Path> paths, ExprId type,
                           Reading reading);
    std::string fresh() { return "?v" + std::to_string(++m_variables); }

private:
    [[nodiscard]] Path rewritten(const Path& path, Reading reading) const;
    [[nodiscard]] std::string spelt(const Path& path) const;
    /// As `link`, but with no rewriting and without the zero-length matches of the path.
    std::string nonEmptyLink(const std::string& from, const Path& path, const std::string& to);
    /// Returns patterns that bind `node` to every node where the path could start.
    std::vector<std::string> startsOf(const std::string& node, const Path& path);
    std::vector<std::string> candidatesOfTargets(const std::string& node, ExprId id, Reading reading);
    std::string existsAny(const std::string& node, const std::vector<std::string>& patterns);
    [[nodiscard]] Rewriting::Witnesses witnesses(ExprId type, Reading reading) const;
    std::vector<std::string> witnessed(const std::string& node, const Rewriting::Witnesses& witnesses);
    std::string entailed(const std::string& node, ExprId type, Reading reading);
    std::string named(const std::string& node, ExprId id, Reading reading);
    std::string values(const std::string& node, const Path& path, const std::string& value, ExprId filler,
                       const Matcher::ValueFilter& valueFilter);
    std::string atLeast(const std::string& node, std::uint32_t count, const Path& path, ExprId filler,
                        const Matcher::ValueFilter& valueFilter);
    std::string restriction(const std::string& node, const Expr& e, Reading reading);
    std::string component(const std::string& node, const Expr& e, Reading reading);
    std::string faults(const std::string& node, const std::string& value, const Expr& e, Reading reading);
    std::string wrongResults(const std::string& node, const std::string& value, const Component& component,
                             Reading reading);
    [[nodiscard]] std::string isUserTerm(const std::string& term) const;

    const Matcher& m_matcher;
    const Rewriting& m_rewriting;
    const Ontology& m_ontology;
    const TermTable& m_terms;
    const ExprPool& m_pool;
    std::vector<ExprId> m_unfolding;
    std::vector<std::pair<std::string, std::string>> m_joins; ///< Each BOUND test from `exists`, and its OPTIONAL.
    std::vector<std::string> m_listed; ///< Nodes named as targets, as by `sh:targetNode`, which may occur in no triple.
    std::size_t m_listedNodes = 0;
    unsigned m_variables = 0;
};

} // namespace ontogauge::validation::sparql
