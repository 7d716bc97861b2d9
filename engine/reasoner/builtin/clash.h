#pragma once

#include "engine/reasoner/builtin/trace.h"

namespace ontogauge::reasoner {

/// A contradiction. The comment on each kind says which members it fills in.
struct Clash {
    enum class Kind : std::uint8_t {
        Disjoint,      ///< An individual in `classes`, which are disjoint; or in one that is unsatisfiable.
        Impossible,    ///< An individual with the restrictions in `classes`, which cannot be satisfied.
        Different,     ///< Two `objects` that are the same, and are said to differ.
        Denied,        ///< A negative property assertion for `roles`, from `objects` to `values`, that is false.
        DisjointRoles, ///< Both `roles` between the `objects`, or to `values`.
        OutOfRange,    ///< One of `values` for `roles` is outside the data range in `classes`.
        TooMany,       ///< More different `values` for `roles` than the limit in `classes` allows.
        EmptyOntology  ///< `owl:Thing` is unsatisfiable.
    };

    /// An unsatisfiable class is a clash, but leaves the ontology consistent.
    [[nodiscard]] bool isInconsistency() const { return !aboutClass || kind == Kind::EmptyOntology; }

    Kind kind;
    std::vector<TermId> objects;
    bool aboutClass = false; ///< For the first two kinds: the object is an unsatisfiable class, not an individual.
    std::vector<ExprId> classes;
    std::vector<Role> roles;
    std::vector<TermId> values;
    Derivation derivation; ///< For a class, the proof is read from its context instead.
};

/// The clashes to report for a context that has `owl:Nothing`. `object` is the individual or class whose context it is.
[[nodiscard]] std::vector<Clash> clashesIn(const Contexts& contexts, ContextId id, TermId object, bool aboutClass);

} // namespace ontogauge::reasoner
