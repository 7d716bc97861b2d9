#pragma once

#include "ui/notes/note_book.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// The clash or the violation, waived or not, that a subject is; nothing for any other subject.
[[nodiscard]] std::optional<FindingRef> findingOf(const Review& review, const Subject& subject);

/// Adds a section to the inspector's entries about a subject, if there are notes on that. A term also has the notes on
/// its axioms, findings and changes, and the overview has all of them.
void addNoteEntries(Entries& entries, const NoteListing& listing, const Subject& subject, const Job& job);

} // namespace ontogauge::ui
