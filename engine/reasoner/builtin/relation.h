#pragma once

#include "engine/reasoner/builtin/pair_set.h"

#include <array>

namespace ontogauge::reasoner {

class StepGraph;

/// The pairs of one property. Immutable, and safe to read from any thread. A very large transitive closure is not
/// materialised: only its steps are stored, and the other pairs are found by graph search.
class Relation {
public:
    /// Each set in `steps` is a subset of `stored`, and its transitive closure belongs to the relation too.
    explicit Relation(PairSet stored = {}, std::vector<PairSet> steps = {});

    /// The whole relation, unless it `hasPaths`. Even then, a subject that has any value has at least one here.
    [[nodiscard]] const PairSet& stored() const { return m_stored; }
    [[nodiscard]] bool hasPaths() const { return !m_steps.empty(); }

    /// Sorted. If `backward`, each pair is reversed. If it `hasPaths` this materialises the closure, which takes much
    /// memory, and throws InputError if it is too large.
    [[nodiscard]] std::span<const Pair> pairs(bool backward = false) const;
    [[nodiscard]] std::size_t size() const { return hasPaths() ? pairs().size() : m_stored.size(); }
    /// Sorted.
    [[nodiscard]] std::vector<Pair> from(TermId node, bool backward = false) const;
    [[nodiscard]] bool contains(Pair pair) const;
    /// The sorted pairs from `sources` to `targets`, which are sorted. A source that has over `enough` of them may get
    /// only that many.
    [[nodiscard]] std::vector<Pair> between(std::span<const TermId> sources, std::span<const TermId> targets,
                                            bool backward, std::size_t enough) const;

private:
    PairSet m_stored;
    std::vector<PairSet> m_steps;
    std::array<std::vector<std::shared_ptr<const StepGraph>>, 2> m_graphs; ///< Forward and backward, beside the steps.
    mutable PairSet m_whole;
    mutable std::once_flag m_wholeMade;
};

using SharedRelation = std::shared_ptr<const Relation>;

} // namespace ontogauge::reasoner
