#pragma once

#include "engine/validation/layer.h"

#include <cstdint>
#include <string>

namespace ontogauge::validation {

/// What a review note is about. It holds no id of a graph, so it stays valid when the files change.
struct NoteTarget {
    enum class Kind : std::uint8_t { Term, Axiom, Finding, Change };

    /// True if both are about the same thing, whatever their `text`.
    [[nodiscard]] bool isSameAs(const NoteTarget& other) const
    {
        return kind == other.kind && term == other.term && key == other.key;
    }

    Kind kind = Kind::Term;
    /// The IRI of the term, or of the term that the axiom or the change is listed under. For a finding, what waivers
    /// know its object by: see `Result::keyOf`.
    std::string term;
    /// For an axiom, its key in an `AxiomSet`. For a finding, the id of its constraint, or the `keyOf` of a clash. For
    /// a change, the key of the axiom that was added or removed, or nothing for all the changes to `term`.
    std::string key;
    /// The target in words, as the reviewer saw it. It is shown once the target is no longer there.
    std::string text;

    bool operator==(const NoteTarget&) const = default;
};

} // namespace ontogauge::validation
