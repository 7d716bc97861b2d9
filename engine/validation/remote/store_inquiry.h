#pragma once

#include "engine/validation/remote/fetched_check.h"
#include "engine/validation/remote/queries.h"
#include "engine/validation/remote/store_figures.h"
#include "engine/validation/remote/store_trust.h"

namespace ontogauge::validation {

/// The check of one constraint on a store. The store finds the violations if it can be trusted with the constraint's
/// tests. Otherwise, or if it refuses the query, the statements that those tests read are fetched, and a FetchedCheck
/// finds the violations.
class StoreInquiry {
public:
    /// What the inquiries of one check share.
    struct Context {
        const Matcher& matcher;
        const Rewriting& rewriting;
        StoreAnswers& answers;
        StoreFigures& figures;
        LostDatatypes& lostDatatypes;
    };

    /// Plans the queries, and sends at most a probe.
    StoreInquiry(const Context& context, const Constraint& constraint, Mode mode);

    [[nodiscard]] const Constraint& constraint() const { return m_constraint; }
    [[nodiscard]] Mode mode() const { return m_mode; }
    /// Why the constraint cannot be checked; empty if it can.
    [[nodiscard]] const std::string& whyNot() const { return m_whyNot; }
    /// True if the store runs a test that it cannot be trusted with, as there is no other way.
    [[nodiscard]] bool leavesLiteralsToStore() const { return m_leavesLiteralsToStore; }

    /// Sends the queries. Throws InputError if one fails.
    void ask();
    /// The patterns that bind `?focus` to a blank node which is or may be at fault.
    [[nodiscard]] std::vector<std::string> patternsWithBlankNodes() const;
    /// Gives up if the verdicts depend on knowing a blank node again in another answer.
    void refuseBlankNodes();

    // The rest is for when blank nodes have been unified.

    /// What a FetchedCheck must do for `conclude`, if anything, and on which statements.
    [[nodiscard]] std::optional<FetchedCheck::Task> task() const;
    [[nodiscard]] const Neighbourhood& fetched() const { return m_fetched; }
    /// `check` may be null if there is no `task`.
    [[nodiscard]] NodeVerdicts conclude(const FetchedCheck* check);
    /// Valid after `conclude`.
    [[nodiscard]] const StoreFigures::Checked& checked() const { return m_checked; }

private:
    /// How much of the constraint is matched here, on fetched statements.
    enum class Local : std::uint8_t { Nothing, Conclusion, Both };

    [[nodiscard]] bool canFetch() const;
    void plan();
    [[nodiscard]] bool surelyMatchesNothing() const;
    void askForViolations();
    void askForStatements(const std::string& candidates);
    void fetchAround(const std::string& nodes);
    [[nodiscard]] NodeVerdicts verdictsOfStore() const;

    Context m_context;
    const Constraint& m_constraint;
    Mode m_mode;
    Local m_local = Local::Nothing;
    std::string m_whyNot;
    bool m_leavesLiteralsToStore = false;
    sparql::Patterns m_patterns;
    std::vector<std::string> m_candidates; ///< The patterns for `Local::Both`.
    Nodes m_literalTargets;                ///< The candidates that those patterns leave out.
    /// The violations that the store found, or else the nodes to check here, by the pattern that binds them.
    std::map<std::string, const StoreClient::Rows*> m_foci;
    const StoreClient::Rows* m_implied = nullptr;
    const StoreClient::Rows* m_blamed = nullptr;
    Neighbourhood m_fetched;
    StoreFigures::Checked m_checked;
};

} // namespace ontogauge::validation
