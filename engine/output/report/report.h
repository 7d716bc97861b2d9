#pragma once

#include "engine/output/layer.h"
#include "engine/validation/review/finding_list.h"

#include <iosfwd>

namespace ontogauge::output {

enum class Format : std::uint8_t { Text, Json, Csv, Html, Pdf, Shacl, Sarif, Junit, Markdown, Xlsx };

/// As `--format` spells them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 10> formatNames{"text",  "json",  "csv",   "html",     "pdf",
                                                              "shacl", "sarif", "junit", "markdown", "xlsx"};
/// The file name extension of each format, in the same order.
inline constexpr std::array<std::string_view, 10> formatSuffixes{"txt", "json",  "csv", "html", "pdf",
                                                                 "ttl", "sarif", "xml", "md",   "xlsx"};

/// The format that a file name's extension stands for.
[[nodiscard]] std::optional<Format> formatOfPath(std::string_view path);

/// The locale that a report is written in: the current one, but always English for the SHACL report.
[[nodiscard]] Locale localeOf(Format format);

/// Some of a review's findings.
struct Selection {
    std::string description;
    std::vector<FindingRef> items;
    TermId named = noTerm; ///< The class that the figures and charts of HTML and PDF are about; `noTerm` for all.
    std::string english;   ///< `description` in English, if that is in another language.
};

struct ReportOptions {
    Format format = Format::Text;
    bool summary = false;                       ///< Figures and counts, without the list of violations.
    bool isFile = false;                        ///< CSV then starts with a byte order mark.
    Severity failOn = Severity::Error;          ///< The lowest severity that JUnit reports as a failure.
    std::shared_ptr<const Selection> selection; ///< Null for everything.
    bool strict = false;                        ///< SARIF and JUnit then report what was not checked as errors.
};

/// The same review gives the same bytes in one locale. PDF needs a QGuiApplication, for the fonts. Throws Cancelled.
/// Returns warnings about what the format has no room for, which the report also holds.
Diagnostics writeReport(const Review& review, const ReportOptions& options, std::ostream& out, const Job& job = {});

/// Says how many terms are the project's own, in which namespaces, and how many are left out.
[[nodiscard]] std::string ownTermsNote(const Review& review);

/// An axiom that is outside a profile, in Manchester syntax, with the reason. It is a warning at the axiom's place.
[[nodiscard]] Diagnostic profileNote(const Review& review, const ProfileViolation& breach);

/// Says how many axioms were used only in part, and whether another reasoner would do better.
[[nodiscard]] std::string partlyUsedNote(const Review& review);

} // namespace ontogauge::output
