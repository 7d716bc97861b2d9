#pragma once

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/abox/individual_types.h"
#include "engine/reasoner/builtin/abox/inequality.h"
#include "engine/reasoner/builtin/abox/property_assertions.h"
#include "engine/reasoner/builtin/abox/range_violations.h"
#include "engine/reasoner/builtin/abox/rule_matcher.h"

namespace ontogauge::reasoner {

/// What has been derived about the individuals so far. The rules read and add to its parts, and `Materialiser` decides
/// in which order they run. The parts refer to each other, so it cannot be copied or moved.
class ABox final : public Facts {
public:
    /// Stands for the instance that `Materialiser::assumeInstance` supposes. A built-in term is never an individual,
    /// so its id is free for this.
    static constexpr TermId assumedIndividual = OWL::Thing;

    /// `proofTrace` may be null.
    ABox(const RuleBase& ruleBase, Trace* proofTrace, const Job& runningJob)
        : rules(ruleBase),
          terms(rules.terms()),
          trace(proofTrace),
          job(runningJob),
          contexts(rules, trace != nullptr, job),
          equality(rules, trace, job),
          inequality(terms, equality),
          relations(rules, equality, trace, job),
          types(rules, contexts, equality, trace, job)
    {
    }
    ABox(const ABox&) = delete;
    ABox& operator=(const ABox&) = delete;

    /// Takes any name of an individual.
    [[nodiscard]] ContextId contextOf(TermId term) const { return types.contextIdOf(representative(term)); }
    /// The context of a class, or of any one atom. It is complete after `contexts.saturate()`.
    ContextId contextOfClass(Atom atom) { return contexts.withCore({atom, ExprPool::thing}); }

    [[nodiscard]] TermId representative(TermId term) const override { return equality.representative(term); }
    [[nodiscard]] std::vector<TermId> individuals() const override { return types.individuals(); }
    [[nodiscard]] bool isA(TermId node, ExprId type) const override { return types.isA(node, type); }
    [[nodiscard]] std::vector<TermId> values(Role role, TermId node) const override
    {
        return relations.store().values(role, node);
    }
    [[nodiscard]] std::vector<Pair> pairs(Role role) const override { return relations.store().pairs(role); }
    [[nodiscard]] bool differ(TermId a, TermId b) const override { return inequality.whyDifferent(a, b).has_value(); }

    const RuleBase& rules;
    const TermTable& terms;
    Trace* const trace;
    const Job& job;

    Contexts contexts;
    Equality equality;
    Inequality inequality;
    PropertyAssertions relations;
    IndividualTypes types;
    RangeViolations rangeViolations;
    std::vector<Clash> tooManyValues; ///< Against maximums above 1, as of the last run of `CountingRules`.
};

} // namespace ontogauge::reasoner
