#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/records/notes.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// Who writes, and to which file of notes.
struct NoteWriter {
    // Each adds one record to the end of the file, which need not exist. They throw InputError, and leave the file as
    // it is, if it cannot be read as notes or cannot be written.

    /// Returns the id of the note.
    std::string add(const Review& review, const NoteTarget& target, const std::string& text, const Job& job = {}) const;
    /// Settles, reopens or withdraws a note, whoever wrote it.
    void mark(const Review& review, const std::string& note, NoteState state) const;

    std::string path;
    std::string who;
};

/// Returns `review` with the notes that its files of notes have now. Nothing else is read or checked again, so a
/// run that takes it as the previous one reuses the reasoning. Throws InputError.
[[nodiscard]] std::shared_ptr<const Review> withFreshNotes(const Review& review, const Sources& sources,
                                                           const Job& job = {});

} // namespace ontogauge::authoring
