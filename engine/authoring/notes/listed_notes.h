#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/records/note_target.h"
#include "engine/validation/review/finding_list.h"

namespace ontogauge::authoring {

/// A review note as the window and the reports show it. Every string is plain text, and may be the user's own.
struct ListedNote {
    std::string id; ///< The IRI of its record.
    NoteTarget target;
    std::string about;         ///< The target in words, with today's labels if it is still there.
    bool isTargetGone = false; ///< The term, axiom or finding is no longer there. Never set for a change.
    std::string text;          ///< It may have several lines.
    std::string who;
    std::string when; ///< As an ISO 8601 date; may be empty.
    bool isSettled = false;
    Location location;     ///< Of its record.
    std::string settledBy; ///< May be empty.
    std::int64_t time = 0; ///< Puts notes in the order that they were written in.
    // Where the target is in the review, as far as it is there. `target` is then as the review has it, too.
    TermId focus = noTerm;
    TripleId statement = noTriple;
    std::optional<FindingRef> finding;
};

/// The notes among the files of a review: the open ones first, and then by target and age. If one is on an axiom,
/// this builds an `AxiomSet`, which is too slow for the GUI thread. Throws Cancelled.
[[nodiscard]] std::vector<ListedNote> listedNotes(const Review& review, const Job& job = {});

} // namespace ontogauge::authoring
