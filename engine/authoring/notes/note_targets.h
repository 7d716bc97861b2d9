#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/diff/axiom_set.h"
#include "engine/validation/records/note_target.h"
#include "engine/validation/review/finding_list.h"

namespace ontogauge::authoring {

// What to write in a note on a part of a review. The first that meets a blank node hashes all of them, so these are not
// for the GUI thread.

[[nodiscard]] NoteTarget targetOfTerm(const Review& review, TermId term);
/// `axioms` are those of the review. Throws InputError if `statement` is not the main triple of one.
[[nodiscard]] NoteTarget targetOfAxiom(const Review& review, const AxiomSet& axioms, TripleId statement);
/// `finding` is a clash or a violation, which may be waived.
[[nodiscard]] NoteTarget targetOfFinding(const Review& review, FindingRef finding);

/// Whether a finding's target is a clash, and not a violation.
[[nodiscard]] bool isOnClash(const NoteTarget& target);

/// Whether the files have the term. The term table also has those that only a waiver or a note names.
[[nodiscard]] bool isInFiles(const Review& review, TermId term);

/// For each of these display names, the term with an IRI that has it; `noTerm` if several do, or none.
[[nodiscard]] std::map<std::string, TermId> termsCalled(const Review& review, std::span<const std::string> names,
                                                        const Job& job);

} // namespace ontogauge::authoring
