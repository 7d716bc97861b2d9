#pragma once

#include "engine/reasoner/builtin/abox/abox.h"
#include "engine/reasoner/builtin/tbox/class_hierarchy.h"

namespace ontogauge::reasoner {

struct Classification {
    ClassHierarchy hierarchy;
    std::vector<Clash> clashes; ///< The unsatisfiable classes, except those declared so.
    IdSet<Atom> undecided;      ///< Atoms through which a class may have superclasses that were not found.
};

/// Classification: the superclasses of a named class are the named atoms of its context. `abox` must be complete, since
/// contexts take types from the individuals that nominals name.
[[nodiscard]] Classification classify(const RuleBase& rules, ABox& abox, const Job& job);

} // namespace ontogauge::reasoner
