#pragma once

#include "engine/validation/diff/hierarchies.h"

namespace ontogauge::validation {

/// What the later stages need to know of a `ChangedAxiom`, in terms of its own side's graph.
struct AxiomOrigin {
    const Side* side;
    const AxiomSet::Entry* entry;
    TermId owner; ///< See `EntryText::ownerOf`.
    /// The named classes, properties or types that it plainly puts `owner` under: B and C for `A ≡ B and C and p some
    /// D`.
    std::vector<TermId> parents;
    std::vector<TermId> mentioned; ///< The other terms that it names.

    [[nodiscard]] const Triple& mainTriple() const { return side->graph.triples()[entry->statement]; }
};

/// A comparison under way. Each stage fills in its part of `found`, and may use what those before it have filled in.
struct Diffing {
    Side& before;
    Side& after;
    Difference& found;
    const Job& job;
    std::vector<AxiomOrigin> origins; ///< Parallel to `Difference::axioms`.
    Hierarchies oldHierarchies{before};
    Hierarchies newHierarchies{after};
};

/// `axioms` and `impliedDeclarations`; also `origins` and `Side::changes`.
void findChangedAxioms(Diffing& diffing);
/// `terms` and `headers`, unsorted.
void groupByTerm(Diffing& diffing);
/// `TermChange::rewordings`.
void findRewordings(Diffing& diffing);
/// `TermChange::renamed`.
void suggestRenames(Diffing& diffing);
/// `gained`, `lost`, `causeLists`, `unsatisfiable` and `satisfiable`.
void findEntailments(Diffing& diffing);
/// `breaking` and `TermChange::isBreaking`.
void findBreakingChanges(Diffing& diffing);
/// `questions`.
void compareAnswers(Diffing& diffing);
/// `findings`.
void compareFindings(Diffing& diffing);
/// `figures`, `branches` and `classes`.
void compareFigures(Diffing& diffing);

/// Whether a statement that only one side has belongs in `Difference::impliedDeclarations`. `hasOtherChanges` says
/// whether that side alone also has other axioms of its term.
[[nodiscard]] bool comesWithSyntax(const AxiomOrigin& origin, bool hasOtherChanges);

/// How many members two sorted sets of hashes share.
[[nodiscard]] inline std::size_t countCommon(std::span<const std::uint64_t> a, std::span<const std::uint64_t> b)
{
    return static_cast<std::size_t>(
        std::ranges::count_if(a, [&](std::uint64_t hash) { return std::ranges::binary_search(b, hash); }));
}

/// Splits two texts into the words that they share and those that only one has.
[[nodiscard]] std::vector<Rewording::Run> markWords(std::string_view before, std::string_view after);

} // namespace ontogauge::validation
