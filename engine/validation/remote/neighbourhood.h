#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/remote/rewriting.h"
#include "engine/validation/remote/store_answers.h"

namespace ontogauge::validation {

/// Fetches from a store the statements around some nodes. Each `pattern` binds those nodes to `?focus`; an empty
/// one stands for all nodes.
class Neighbourhood {
public:
    Neighbourhood(const Matcher& matcher, const Rewriting& rewriting, StoreAnswers& answers);

    /// Fetches every statement that decides whether the nodes match the expression, as far as the rewriting knows.
    /// `canFetch` must hold.
    void fetchFor(const std::string& pattern, ExprId id, Reading reading);
    /// Fetches every statement that StableIds hashes for the blank nodes among the nodes.
    void fetchBlankNodes(const std::string& pattern);
    /// False for a recursive shape, a free query and a test of declarations, whose statements no pattern can select.
    [[nodiscard]] static bool canFetch(const ExprPool& pool, ExprId id);

    void add(const Neighbourhood& other) { m_fetched.insert(other.m_fetched.begin(), other.m_fetched.end()); }
    [[nodiscard]] bool hasBlankNodes() const;
    /// Calls `visit(subject, predicate, object)` for each statement, some of them more than once.
    void forEach(const std::function<void(const Node&, const Node&, const Node&)>& visit) const;

private:
    /// The nodes that a pattern binds to the variable for `depth`, the number of steps from the focus.
    struct Reached {
        [[nodiscard]] std::string variable() const { return depth == 0 ? "?focus" : "?n" + std::to_string(depth); }

        std::string pattern;
        unsigned depth = 0;

        auto operator<=>(const Reached&) const = default;
    };
    using Frontier = std::set<Reached>;
    enum class Direction : std::uint8_t { Outgoing, Incoming };
    /// The nodes at the far ends of some statements, and those statements' rows.
    struct Step {
        Reached ends;
        const StoreClient::Rows* rows;
    };

    /// Fetches the nodes' statements with these properties, or with any if there are none.
    Step follow(const Reached& from, Direction direction, const Nodes& properties);
    Frontier along(const Frontier& from, std::span<const Role> roles);
    Frontier along(const Frontier& from, const Path& path, Reading reading);
    void walk(const Frontier& nodes, ExprId id, Reading reading);
    void walkComponent(const Frontier& nodes, const Expr& e, Reading reading);
    void fetchWitnesses(const Frontier& nodes, ExprId type, Reading reading);
    /// Returns false if a chain of blank nodes goes on for more than a few steps.
    bool fetchBlankChains(Reached nodes, Direction direction);

    const Matcher& m_matcher;
    const Rewriting& m_rewriting;
    const TermTable& m_terms;
    StoreAnswers& m_answers;
    std::vector<ExprId> m_unfolding;
    /// Rows of a subject and an object, with their property; or of a subject, an object and a property, with `noTerm`.
    std::map<const StoreClient::Rows*, TermId> m_fetched;
};

} // namespace ontogauge::validation
