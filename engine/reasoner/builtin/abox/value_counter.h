#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

/// Counts the known and the implied values of an individual together. There is no unique name assumption, so values
/// count as several only if they are proved to differ.
class ValueCounter {
public:
    explicit ValueCounter(ABox& abox) : m_abox(abox) {}

    /// The values of a representative for the role that are in the filler, the implied ones first. A link that leads to
    /// a named individual or literal is left out, as that is among the known values.
    [[nodiscard]] std::vector<CountedValue> valuesOf(TermId node, Role role, Atom filler) const;
    /// How many values it stands for: a link can have several successors, which all differ.
    [[nodiscard]] std::uint32_t sizeOf(const CountedValue& value) const;

    /// Why two values of `node` cannot be the same, if that is known: they are said to differ, or their data ranges,
    /// their types or the roles that lead to them exclude each other.
    [[nodiscard]] std::optional<Derivation> whyDifferent(TermId node, const CountedValue& a, const CountedValue& b);

    /// Some of `values` that all differ and stand for at least `count` values; empty if none are found.
    [[nodiscard]] std::vector<CountedValue> findDifferent(TermId node, std::span<const CountedValue> values,
                                                          std::uint64_t count);
    /// The premises that `node` has these values for the role, that they are in the filler, and that they all differ.
    [[nodiscard]] Derivation premisesOf(TermId node, Role role, Atom filler, std::span<const CountedValue> different);

private:
    bool choose(TermId node, std::span<const CountedValue> candidates, std::int64_t needed,
                std::vector<CountedValue>& chosen);
    [[nodiscard]] bool hasRole(TermId node, const CountedValue& value, Role role) const;
    void addPremise(Derivation& derivation, TermId node, const CountedValue& value, Role role, Atom type) const;
    [[nodiscard]] std::optional<Derivation> whyDataDiffer(TermId node, const CountedValue& a,
                                                          const CountedValue& b) const;
    [[nodiscard]] std::optional<Derivation> whyRolesExclude(TermId node, const CountedValue& a,
                                                            const CountedValue& b) const;
    [[nodiscard]] std::optional<Derivation> whyTypesExclude(TermId node, const CountedValue& a, const CountedValue& b);

    ABox& m_abox;
    IdMap<std::uint64_t, ContextId> m_merged; ///< By two contexts: the one with the cores of both.
    std::size_t m_comparisonsLeft = 0;        ///< For the present call of `findDifferent`.
};

} // namespace ontogauge::reasoner
