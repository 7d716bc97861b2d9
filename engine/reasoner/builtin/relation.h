#pragma once

#include "engine/reasoner/builtin/pair_set.h"

#include <array>

namespace ontogauge::reasoner {

class StepGraph;

/// The pairs of one property. Immutable, and safe to read from any thread. Where a transitive property has very many
/// paths, only their steps are stored, and the rest is found by walking them.
class Relation {
public:
    /// Each set in `steps` is within `stored`, and every path of its pairs belongs to the relation too.
    explicit Relation(PairSet stored = {}, std::vector<PairSet> steps = {});

    /// All of the relation, unless it `hasPaths`. Even then, whatever has a value has one here.
    [[nodiscard]] const PairSet& stored() const { return m_stored; }
    [[nodiscard]] bool hasPaths() const { return !m_steps.empty(); }

    /// Sorted. If `backward`, each pair is reversed. If it `hasPaths` this spells them all out, which takes much
    /// memory, and throws InputError if they are too many.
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
