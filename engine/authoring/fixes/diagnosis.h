#pragma once

#include "engine/authoring/layer.h"
#include "engine/base/job.h"
#include "engine/rdf/graph/graph.h"

namespace ontogauge::validation {
struct ClashReport;
struct Review;
} // namespace ontogauge::validation

namespace ontogauge::authoring {

/// Axioms and assertions, each by its main triple in a review's graph.
using AxiomSet = std::vector<TripleId>;

/// Why a class is unsatisfiable or an individual is in a contradiction, and what would clear that.
struct Diagnosis {
    /// Minimal sets of axioms that each cause it. Empty if the built-in reasoner does not find the clash.
    std::vector<AxiomSet> justifications;
    /// Minimal sets of own axioms whose removal clears it, the smallest first. None if borrowed axioms alone cause it.
    std::vector<AxiomSet> repairs;
    /// A limit was reached, so there may be more of both, but no repair that is smaller than the last.
    bool isCutShort = false;
    /// False if the reasoner used some of the relevant axioms only in part, so that a repair may leave a reason unseen.
    bool isCertain = true;
};

struct DiagnosisLimits {
    std::size_t repairs = 20;
    std::size_t justifications = 60;
    std::size_t nodes = 20'000; ///< Of the hitting-set tree.
};

/// Builds Reiter's hitting-set tree, breadth first, with the built-in reasoner on a module. Throws Cancelled.
[[nodiscard]] Diagnosis diagnose(const Review& review, const ClashReport& clash, const Job& job = {},
                                 const DiagnosisLimits& limits = {});

/// Whether a clash has a reason that needs none of these axioms; nothing if the built-in reasoner does not find it at
/// all.
[[nodiscard]] std::optional<bool> remainsWithout(const Review& review, const ClashReport& clash,
                                                 std::span<const TripleId> removed, const Job& job = {});

/// A sentence that says why removing an axiom from the project's files would not take it out of the ontology. Empty if
/// it would.
[[nodiscard]] std::string whyNotRemovable(const Review& review, TripleId axiom);

} // namespace ontogauge::authoring
