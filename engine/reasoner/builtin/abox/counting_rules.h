#pragma once

#include "engine/reasoner/builtin/abox/value_counter.h"

namespace ontogauge::reasoner {

/// The rules that count past 1, over the known and the implied values of an individual:
/// - x has n values for p in A that all differ  ⟹  x type (p min n A)
/// - x type (p max n A), and x has n + 1 such values  ⟹  a clash, in `ABox::tooManyValues`
///
/// They scan the whole ABox, which must have no pending work.
class CountingRules {
public:
    explicit CountingRules(ABox& abox) : m_abox(abox), m_counter(abox) {}

    void apply();

private:
    /// What to count for the individuals of one context.
    struct Plan {
        /// By role: those that the context lacks, and to which its implied values contribute.
        std::map<Role, std::vector<RuleBase::MinCondition>> minimums;
        std::vector<Atom> maximums; ///< Those above 1.
    };

    [[nodiscard]] Plan planFor(const Context& context) const;
    [[nodiscard]] bool hasDistinctImpliedValue(TermId node, Role role);
    void countKnownValues(Role role, const RuleBase::MinCondition& condition);
    void applyMinimum(TermId node, Role role, const RuleBase::MinCondition& condition);
    void applyMaximum(TermId node, Atom limit);

    ABox& m_abox;
    ValueCounter m_counter;
};

} // namespace ontogauge::reasoner
