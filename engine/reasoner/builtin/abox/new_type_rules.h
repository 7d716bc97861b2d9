#pragma once

#include "engine/reasoner/builtin/abox/for_all_rules.h"
#include "engine/reasoner/builtin/abox/max_cardinality_rules.h"

namespace ontogauge::reasoner {

/// The rules that fire when an individual has gained types, and so has changed its context:
/// - x type {a}  ⟹  x sameAs a
/// - x type (p Self)  ⟹  x p x
/// - cls-hv1: x type (p value v)  ⟹  x p v. So too for any successor that must be one individual or one literal.
///
/// A new `only` is handed to `ForAllRules`, and a `max` to `MaxCardinalityRules`.
class NewTypeRules {
public:
    NewTypeRules(ABox& abox, ForAllRules& forAllRules, MaxCardinalityRules& maxCardinalityRules)
        : m_abox(abox), m_forAllRules(forAllRules), m_maxCardinalityRules(maxCardinalityRules)
    {
    }

    /// Takes the queued changes from `IndividualTypes`.
    void apply();
    /// Call when existing contexts have gained atoms.
    void clearCache() { m_plans.clear(); }

    /// For incremental reasoning: plans a change from a restored context to itself. It fires all the rules of the
    /// context, but `only` just along `forAllRoles`, which are sorted. Returns whether there is anything to fire.
    bool planRestored(ContextId id, std::vector<Role> forAllRoles);

private:
    /// What to do for each individual that changes from one given context to another.
    struct Plan {
        std::vector<Role> forAllRoles;                 ///< Those with a new `only`.
        std::vector<Atom> atoms;                       ///< The new nominals and `Self` restrictions.
        std::vector<std::pair<LinkId, TermId>> values; ///< Links that lead to a known individual or literal.
    };

    const Plan& planFor(ContextId from, ContextId to);
    void applyPlan(TermId node, const Plan& plan);

    ABox& m_abox;
    ForAllRules& m_forAllRules;
    MaxCardinalityRules& m_maxCardinalityRules;
    IdMap<std::uint64_t, Plan> m_plans; ///< By the two contexts.
};

} // namespace ontogauge::reasoner
