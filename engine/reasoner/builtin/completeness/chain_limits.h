#pragma once

#include "engine/reasoner/builtin/completeness/least_model.h"

namespace ontogauge::reasoner {

/// The chain and transitivity axioms that may relate two elements in a way that the reasoner does not find.
///
/// It finds the pairs of individuals whose path stays among individuals; or only goes down a tree to a nominal, or only
/// up from one (`NominalChainRules`); or goes to an anonymous successor and straight back (`RuleBase::Loop`). Pairs
/// with an unnamed end are never stored. That is enough for `only`, domains and ranges, which follow paths by
/// automaton, but not for the axioms that OWL 2 DL allows only on simple properties.
///
/// `withClasses` is the model of the individuals together with an instance of each class.
[[nodiscard]] std::set<AxiomId> incompleteChains(const RuleBase& rules, const Contexts& contexts,
                                                 const LeastModel& ofIndividuals, const LeastModel& withClasses);

} // namespace ontogauge::reasoner
