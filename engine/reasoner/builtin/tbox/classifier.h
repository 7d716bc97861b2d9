#pragma once

#include "engine/reasoner/builtin/abox/abox.h"
#include "engine/reasoner/builtin/tbox/class_hierarchy.h"

namespace ontogauge::reasoner {

struct Classification {
    ClassHierarchy hierarchy;
    std::vector<Clash> clashes; ///< The classes that can have no instance, but for those declared so.
    IdSet<Atom> undecided;      ///< Existential atoms that could put a class under more than is found.
};

/// Finds what each named class implies. `abox` must have run.
[[nodiscard]] Classification classify(const RuleBase& rules, ABox& abox, const Job& job);

} // namespace ontogauge::reasoner
