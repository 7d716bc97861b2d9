#pragma once

#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/output/article/article.h"
#include "engine/output/report/report.h"
#include "engine/output/report/report_notes.h"
#include "engine/validation/review/root_causes.h"

namespace ontogauge::output {

/// What the writer of each format works from.
struct Report {
    Report(const Review& source, const ReportOptions& chosen, const Job& running, Diagnostics& said);

    /// Returns the items whose kind is from `first` to `last`, inclusive.
    [[nodiscard]] std::span<const FindingRef> between(FindingRef::Kind first, FindingRef::Kind last) const;
    [[nodiscard]] std::span<const FindingRef> only(FindingRef::Kind kind) const { return between(kind, kind); }
    /// Returns the title of the item's constraint, or the title for clashes.
    [[nodiscard]] const std::string& titleOf(FindingRef item) const;
    /// The focus as reports write it, even if it is no longer in the files.
    [[nodiscard]] std::string idOf(FindingRef item) const;
    /// True if the item is the first of its kind or, among violations, of its constraint; among clashes, of its root
    /// cause. The first that is gone starts a group too. It must refer into `items`.
    [[nodiscard]] bool startsGroup(const FindingRef& item) const;
    /// Sentences on what the run or the report leaves out.
    [[nodiscard]] std::vector<std::string> caveats() const;
    /// The axioms behind the root causes, the worst first. This reasons again, if there are any.
    [[nodiscard]] std::vector<AxiomImpact> rankedAxioms() const;
    /// Returns the items in the order in which to keep them if not all fit: open before waived, new before those of the
    /// baseline, and the most severe first.
    [[nodiscard]] std::vector<FindingRef> byUrgency(std::span<const FindingRef> some) const;
    /// Notes what the format has no room for, for the caller of `writeReport`.
    void warn(const std::string& message) const;

    /// Calls `add` on all threads to format each item, and writes the texts in order. `add` gets a reference into
    /// `some`.
    void writeEach(std::span<const FindingRef> some, std::ostream& out,
                   const std::function<void(const FindingRef&, std::string&)>& add) const;
    /// As `writeEach`, but `add` formats a batch of consecutive items.
    void writeBatches(std::span<const FindingRef> some, std::ostream& out,
                      const std::function<void(std::span<const FindingRef>, std::string&)>& add) const;
    /// As `writeEach`, but `add` gets an index from 0 to `count - 1`.
    void writePieces(std::size_t count, std::ostream& out,
                     const std::function<void(std::size_t, std::string&)>& add) const;

    const Review& review;
    const ReportOptions& options;
    const Job& job;
    FindingList findingList;
    ReportNotes notes;
    std::vector<FindingRef> items;   ///< The findings to report, sorted.
    std::vector<std::string> titles; ///< The title of each constraint, followed by the title for clashes.
    std::string unsatisfiableTitle = Text::tr("Class that can have no instance").str();
    Diagnostics& warnings;
};

/// Notes for the formats that have no section for them: whose terms were judged, the worst branches, and each axiom
/// outside OWL 2 DL.
[[nodiscard]] Diagnostics backgroundNotes(const Review& review);

/// For the formats that list neither fixed findings nor review notes: the counts since the baseline, and each note.
[[nodiscard]] Diagnostics reviewersNotes(const Report& report);

/// A diagnostic's message, after its file and line if it has any.
[[nodiscard]] std::string withPlace(const Diagnostic& said);

/// "2 new, 1 fixed", followed by ", 3 gone" if any findings went with their objects.
[[nodiscard]] std::string sinceBaseline(const Comparison& comparison);

void writeText(const Report& report, std::ostream& out);
void writeJson(const Report& report, std::ostream& out);
void writeCsv(const Report& report, std::ostream& out);
void writeHtml(const Report& report, std::ostream& out);
void writePdf(const Report& report, std::ostream& out);
void writeShacl(const Report& report, std::ostream& out);
void writeSarif(const Report& report, std::ostream& out);
void writeJunit(const Report& report, std::ostream& out);
void writeMarkdown(const Report& report, std::ostream& out);
void writeXlsx(const Report& report, std::ostream& out);

} // namespace ontogauge::output
