#pragma once

#include "engine/validation/diff/side.h"

namespace ontogauge::validation {

/// The entailed superclasses, super-properties and types of one side's named terms, behind one interface.
class Hierarchies {
public:
    using Kind = Entailment::Kind;

    explicit Hierarchies(const Side& side);

    /// Sorted. Empty for `noTerm`, and for a term of another kind.
    [[nodiscard]] std::span<const TermId> above(Kind kind, TermId subject) const;
    [[nodiscard]] bool holds(Kind kind, TermId subject, TermId object) const
    {
        return std::ranges::binary_search(above(kind, subject), object);
    }
    [[nodiscard]] bool isUnsatisfiable(TermId named) const { return m_closure.hierarchy.isUnsatisfiable(named); }
    /// Those of `above` for which `counts` is true, and which are not strictly above another such. Terms that are
    /// equivalent to the subject are left out.
    [[nodiscard]] std::vector<TermId> nearest(Kind kind, TermId subject,
                                              const std::function<bool(TermId)>& counts) const;
    /// Whether `lower` is under `upper` and not equivalent to it. Both are objects of entailments of this kind.
    [[nodiscard]] bool isStrictlyBelow(Kind kind, TermId lower, TermId upper) const
    {
        return depthOf(kind, lower) > depthOf(kind, upper) && holds(ofObjects(kind), lower, upper);
    }
    /// How many terms are above an object of this kind of entailment. That is more than for any term strictly above it.
    [[nodiscard]] std::uint32_t depthOf(Kind kind, TermId object) const
    {
        return kind == Kind::SubProperty ? size32(m_properties.supers(object)) : m_classDepths[object];
    }
    /// False without a reasoner: `above` then has only the stated links, and all of them are `nearest`.
    [[nodiscard]] bool isTransitive() const { return m_closure.rules->reasoner != Reasoner::None; }

    /// The kind of entailment that links the objects of another kind: the types of an individual are classes.
    [[nodiscard]] static Kind ofObjects(Kind kind) { return kind == Kind::Type ? Kind::Subclass : kind; }

private:
    const Closure& m_closure;
    ClassHierarchy m_properties;
    std::vector<std::uint32_t> m_classDepths;
    std::vector<std::vector<TermId>> m_types; ///< By type set.
};

} // namespace ontogauge::validation
