#pragma once

#include "engine/reasoner/builtin/trace.h"

namespace ontogauge::reasoner {

/// A contradiction. The comments name what each kind keeps.
struct Clash {
    enum class Kind : std::uint8_t {
        Disjoint,      ///< An individual in `classes`, which exclude each other; or in one that is empty.
        Impossible,    ///< An individual that cannot meet `classes`: what they imply is contradictory.
        Different,     ///< Two `objects` that are the same, and are said to differ.
        Denied,        ///< A relation by `roles` between `objects`, or to `values`, that an axiom denies.
        DisjointRoles, ///< Both `roles` between the `objects`, or to `values`.
        OutOfRange,    ///< One of `values` for `roles` is outside the data range in `classes`.
        TooMany,       ///< More different `values` for `roles` than the limit in `classes` allows.
        EmptyOntology  ///< Nothing at all can exist.
    };

    Kind kind;
    std::vector<TermId> objects;
    bool aboutClass = false; ///< For the first two kinds: the object is a class that can have no instance.
    std::vector<ExprId> classes;
    std::vector<Role> roles;
    std::vector<TermId> values;
    Derivation derivation; ///< For a class it is empty, as the proof lies in the class's context.
};

/// The clashes that a contradictory context stands for, with `object` as their object.
[[nodiscard]] std::vector<Clash> clashesIn(const Contexts& contexts, ContextId id, TermId object, bool aboutClass);

} // namespace ontogauge::reasoner
