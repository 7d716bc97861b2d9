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
    struct Minimum {
        Role role;
        RuleBase::MinCondition condition;
    };
    /// What to count for the individuals of one context.
    struct Plan {
        std::vector<Minimum> minimums; ///< Those that the context lacks, and to which its implied values contribute.
        std::vector<Atom> maximums;    ///< Those above 1.
    };

    [[nodiscard]] Plan planFor(const Context& context) const;
    void countKnownValues(const Minimum& minimum);
    void applyMinimum(TermId node, const Minimum& minimum);
    void applyMaximum(TermId node, Atom limit);

    ABox& m_abox;
    ValueCounter m_counter;
};

} // namespace ontogauge::reasoner
