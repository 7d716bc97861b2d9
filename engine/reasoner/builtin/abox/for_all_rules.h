#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

/// The rules that give a type to the value of a property assertion: ranges and `only`. Normalisation turns a domain
/// into a range of the inverse, and `p some A ⊑ B` into `A ⊑ inverse p only B`, so prp-dom, cls-svf1 and cls-svf2 run
/// here too, and cls-hv2 for an individual.
///
/// Each `pairs` holds pairs of the role's property, which are read backwards if the role is an inverse.
class ForAllRules {
public:
    explicit ForAllRules(ABox& abox) : m_abox(abox) {}

    /// prp-rng: p range A, x p y  ⟹  y type A
    void applyRange(Role role, const PairSet& pairs, const RuleBase::Consequence& range);
    /// cls-avf: x type (p only A), x p y  ⟹  y type A
    void applyToPairs(Role role, const PairSet& pairs);
    /// cls-avf, for individuals that have just gained an `only` on this role.
    void applyToIndividuals(Role role, std::span<const std::span<const TermId>> groups);

    /// Call when existing contexts have gained atoms.
    void clearCache();

private:
    /// `holder ⊑ role only filler`. A range has no holder.
    struct Propagation {
        Atom holder;
        Atom filler;
        Provenance provenance;
    };
    /// All that one context propagates along one role.
    struct Propagations {
        std::vector<Propagation> each;
        std::uint32_t fillerSet = 0; ///< The same number wherever the fillers are the same.
    };

    const Propagations& propagationsOf(ContextId context, Role role);
    void propagate(Role role, Pair pair, const Propagations& propagations);
    void addFiller(Role role, Pair pair, const Propagation& propagation);

    ABox& m_abox;
    IdMap<std::uint64_t, Propagations> m_propagations; ///< By context and role.
    IdMap<std::vector<Atom>, std::uint32_t> m_fillerSets;
    /// By the state of a value and a set of fillers: its state once it has them all. Not used with a trace, which
    /// needs a derivation for each type.
    IdMap<std::uint64_t, IndividualTypes::StateId> m_stateAfter;
};

} // namespace ontogauge::reasoner
