#pragma once

#include "engine/reasoner/builtin/abox/abox.h"
#include "engine/reasoner/builtin/abox/cardinality_prefilter.h"

namespace ontogauge::reasoner {

/// The values of a representative that count towards a maximum: those for its role that are in its filler.
[[nodiscard]] std::vector<TermId> countedValues(const ABox& abox, TermId node, const RuleBase::Count& maximum);
/// The premises that `node` has the `max` atom `limit` as a type, and that each of `values` counts towards it.
[[nodiscard]] Derivation countingPremises(const ABox& abox, TermId node, Atom limit, std::span<const TermId> values);

/// Merges the values of an individual that may have at most one. Functional properties are normalised to `max 1`, so
/// this is prp-fp and prp-ifp as well as cls-maxc2, cls-maxqc3 and cls-maxqc4:
///
///     x type (p max 1 A), x p y, x p z, y type A, z type A  ⟹  y sameAs z
///
/// A larger maximum merges nothing; `CountingRules` counts against it.
class MaxCardinalityRules {
public:
    explicit MaxCardinalityRules(ABox& abox);

    /// The next `apply` looks at this individual.
    void schedule(TermId node) { m_scheduled.push_back(node); }
    /// Schedules the individuals that got these pairs of the role's property, if a maximum may count them.
    void scheduleSubjects(Role role, const PairSet& pairs);
    /// Schedules every individual with a maximum, if any `max 1` is qualified. A value comes under `p max 1 A` when it
    /// becomes an A, and that change schedules only the value itself.
    void scheduleQualified();

    void apply();

private:
    void applyMaximum(TermId node, Atom limit, CardinalityPrefilter& prefilter);
    void identifySuccessor(TermId node, Atom limit, LinkId linkId, TermId value);

    ABox& m_abox;
    IdSet<std::uint32_t> m_roles; ///< The keys of those that have a `max 1`.
    bool m_hasQualified = false;
    std::vector<TermId> m_scheduled;
};

} // namespace ontogauge::reasoner
