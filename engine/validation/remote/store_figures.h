#pragma once

#include "engine/validation/check/store_findings.h"
#include "engine/validation/remote/store_classes.h"

namespace ontogauge::validation {

/// Counts a store's objects, and those that the constraints check: in all, and by class. The store counts the matches
/// of the conditions that it can match. The matches of the others are counted here. Each pattern binds `?focus`.
class StoreFigures {
public:
    struct Checked {
        std::uint32_t objects = 0;
        ClassCounts byClass;
    };
    struct Totals {
        StoreFindings::Counts individuals;
        ClassCounts instances;
        ClassCounts checkedInstances;
    };

    StoreFigures(const Matcher& matcher, const Rewriting& rewriting, StoreAnswers& answers, StoreClasses& classes);

    /// Whether one more condition, which lists this many nodes, fits in the query that has them all.
    [[nodiscard]] bool hasRoomFor(const std::string& condition, std::size_t listedNodes) const;
    const Checked& countInStore(const std::string& condition, std::size_t listedNodes);
    /// Announces that `countHere` will get some of these nodes.
    void expect(const std::string& candidates) { m_candidates.insert(candidates); }
    /// Call this after all of the above, and before blank nodes are unified.
    void askTotals();
    /// Call this after blank nodes are unified.
    [[nodiscard]] Checked countHere(std::span<const Node> checked);
    [[nodiscard]] const Totals& totals() const { return m_totals; }

private:
    [[nodiscard]] std::uint32_t countIndividuals() const;

    const Matcher& m_matcher;
    const Rewriting& m_rewriting;
    StoreAnswers& m_answers;
    StoreClasses& m_classes;
    std::map<std::string, Checked> m_conditions;
    std::size_t m_listedNodes = 0;
    std::set<std::string> m_candidates;
    std::vector<const StoreClient::Rows*> m_countedInStore; ///< The candidates that match one of `m_conditions`.
    std::set<Node> m_counted;
    std::optional<StoreClasses::Types> m_types;
    Totals m_totals;
};

} // namespace ontogauge::validation
