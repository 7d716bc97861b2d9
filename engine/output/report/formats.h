#pragma once

#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/output/report/report.h"

namespace ontogauge::output {

/// What the writer of each format works from.
struct Report {
    Report(const Review& source, const ReportOptions& chosen, const Job& running);

    /// The items of these kinds.
    [[nodiscard]] std::span<const Listed> between(Listed::Kind first, Listed::Kind last) const;
    [[nodiscard]] std::span<const Listed> only(Listed::Kind kind) const { return between(kind, kind); }
    /// That of its constraint, or the word for a clash.
    [[nodiscard]] const std::string& titleOf(Listed item) const;
    /// Is this reference into `items` the first of its kind or, among the violations, of its constraint?
    [[nodiscard]] bool startsGroup(const Listed& item) const;
    /// Sentences on what the run or the report leaves out.
    [[nodiscard]] std::vector<std::string> caveats() const;

    /// Has all threads `add` the text for some items, and writes it in order. The reference is into `some`.
    void writeEach(std::span<const Listed> some, std::ostream& out,
                   const std::function<void(const Listed&, std::string&)>& add) const;
    /// Likewise for runs of neighbouring items.
    void writeBatches(std::span<const Listed> some, std::ostream& out,
                      const std::function<void(std::span<const Listed>, std::string&)>& add) const;
    /// Likewise for `count` pieces of any kind.
    void writePieces(std::size_t count, std::ostream& out,
                     const std::function<void(std::size_t, std::string&)>& add) const;

    const Review& review;
    const ReportOptions& options;
    const Job& job;
    FindingList findingList;
    std::vector<Listed> items;       ///< The selected ones, sorted.
    std::vector<std::string> titles; ///< By constraint, and then the word for a clash.
};

void writeText(const Report& report, std::ostream& out);
void writeJson(const Report& report, std::ostream& out);
void writeCsv(const Report& report, std::ostream& out);
void writeHtml(const Report& report, std::ostream& out);
void writePdf(const Report& report, std::ostream& out);
void writeShacl(const Report& report, std::ostream& out);
void writeSarif(const Report& report, std::ostream& out);
void writeJunit(const Report& report, std::ostream& out);

} // namespace ontogauge::output
