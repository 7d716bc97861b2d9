#pragma once

#include "engine/reasoner/builtin/abox/abox.h"
#include "engine/reasoner/builtin/tbox/class_hierarchy.h"

namespace ontogauge::reasoner {

struct Classification {
    ClassHierarchy hierarchy;
    std::vector<Clash> clashes;      ///< The unsatisfiable classes, except those declared so.
    std::vector<ContextId> contexts; ///< Those of the classes.
    std::vector<AxiomId> partlyUsed; ///< Those through which an instance of a class could affect an individual unseen.
};

/// Classification: the superclasses of a named class are the named atoms of its context. `abox` must be complete, since
/// contexts take types from the individuals that nominals name.
[[nodiscard]] Classification classify(const RuleBase& rules, ABox& abox, const Job& job);

} // namespace ontogauge::reasoner
