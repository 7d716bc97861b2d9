#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/validation/records/note_target.h"

#include <array>

namespace ontogauge::validation {

/// The `og:outcome` of a review note. A withdrawn note is no longer listed.
enum class NoteState : std::uint8_t { Open, Settled, Withdrawn };

/// The local names of the states in `og:`, in the order of the enumerators.
inline constexpr std::array<std::string_view, 3> noteStateNames{"Open", "Settled", "Withdrawn"};

/// Who made a record, when and where. Missing strings are empty.
struct NoteOrigin {
    std::string who;
    std::string date; ///< As ISO 8601 has it.
    /// In milliseconds since 1970. A record that has no time gets the latest of those above it in its file.
    std::int64_t time = 0;
    Location location;
};

/// The content of one `og:Note`.
struct NoteRecord {
    std::string id; ///< Its IRI or, if it has none that is the same on every machine, one hashed from its content.
    NoteTarget target;
    std::string focusName; ///< What `target.term` was called, if no other term was; may be empty.
    std::string text;
    NoteState state = NoteState::Open; ///< Before any `NoteOutcome`.
    NoteOrigin origin;
};

/// The content of one `og:NoteOutcome`, which settles, reopens or withdraws a note.
struct NoteOutcome {
    std::string note; ///< See `NoteRecord::id`.
    NoteState state = NoteState::Open;
    NoteOrigin origin;
};

/// The records of review notes, in the order read. They hold no id of a graph. docs/notes.md has their format, which
/// every later release must read.
struct Notes {
    [[nodiscard]] bool isEmpty() const { return notes.empty() && outcomes.empty() && files.empty(); }

    std::vector<NoteRecord> notes; ///< A note that two files have is here twice.
    std::vector<NoteOutcome> outcomes;
    std::vector<std::string> files; ///< The files of notes that were read, which are no part of the graph.
};

/// Reads the notes and their outcomes, and removes them from the graph with the nodes that only they refer to. Throws
/// InputError for a record that cannot be read.
[[nodiscard]] Notes takeNotes(Graph& graph, Diagnostics& warnings);

} // namespace ontogauge::validation
