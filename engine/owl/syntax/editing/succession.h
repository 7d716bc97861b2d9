#pragma once

#include "engine/base/containers.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"

namespace ontogauge::owl::editing {

// Which of the axioms after an edit are changed versions of those before it. Any answer gives a correct edit, and a
// good one gives a small diff.

using Renames = IdMap<TermId, TermId>;

/// Finds the subjects that are renamed: from one that `isGone` to one that `isNew`, and of which the same is said.
[[nodiscard]] Renames findRenames(const TermTable& terms, std::span<const MappedAxiom> before,
                                  std::span<const MappedAxiom> after, const std::function<bool(TermId)>& isGone,
                                  const std::function<bool(TermId)>& isNew);

struct Succession {
    /// For each axiom before, the one that takes its place. It is about the same subject, or else the renamed one.
    std::vector<std::optional<MappedAxiom>> successors;
    std::vector<MappedAxiom> added; ///< Those that take no place.
};

/// An axiom may be in `before` several times, and is then followed by the same one each time. A successor has its
/// annotations in the order of those that they replace. See `WrittenOntology::readsRepeatsOnce`.
[[nodiscard]] Succession findSuccessors(const TermTable& terms, std::span<const MappedAxiom> before,
                                        std::vector<MappedAxiom> after, const Renames& renames, bool readsRepeatsOnce);

} // namespace ontogauge::owl::editing
