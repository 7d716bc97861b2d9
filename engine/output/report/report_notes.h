#pragma once

#include "engine/authoring/notes/listed_notes.h"
#include "engine/output/layer.h"
#include "engine/validation/review/finding_list.h"

#include <map>

namespace ontogauge::output {

/// The review notes of a report. Safe to read from any thread.
class ReportNotes {
public:
    ReportNotes(const Review& review, const Job& job);

    /// The open ones first.
    [[nodiscard]] const std::vector<ListedNote>& all() const { return m_all; }
    [[nodiscard]] bool hasAnyOnFindings() const { return !m_byFinding.empty(); }
    /// The notes on one finding, each as `noteText` gives it.
    [[nodiscard]] std::vector<std::string> on(FindingRef item) const;

private:
    std::vector<ListedNote> m_all;
    std::multimap<FindingRef, std::size_t> m_byFinding; ///< Indexes into `m_all`.
};

/// "open" or "settled".
[[nodiscard]] std::string noteState(const ListedNote& note);
/// The state, the author and the date: "open, Ann, 2025-06-24".
[[nodiscard]] std::string noteByline(const ListedNote& note);
/// What a note is about, and whether that is no longer there.
[[nodiscard]] std::string noteSubject(const ListedNote& note);
/// The byline and the text, on one line: "Note (open, Ann, 2025-06-24): Ask the curator."
[[nodiscard]] std::string noteText(const ListedNote& note);

} // namespace ontogauge::output
