#pragma once

#include "engine/rdf/graph/statement.h"
#include "ui/common/icons.h"
#include "ui/common/subject.h"

#include <functional>

namespace ontogauge::validation {
class Explainer;
struct NoteTarget;
} // namespace ontogauge::validation

namespace ontogauge::ui {

struct Entry;
using Entries = std::vector<Entry>;
using SharedReview = std::shared_ptr<const Review>;

struct NameLink {
    qsizetype start;
    qsizetype length;
    Subject target;
};

/// A part of an entry's text that only one of two versions has.
struct ChangedWords {
    qsizetype start;
    qsizetype length;
    bool isAdded; ///< These are underlined. The removed ones are struck out.
};

/// An axiom or an assertion that an explanation rests on.
struct CitedAxiom {
    enum class Act : std::uint8_t { Edit, Remove };

    SharedReview review;
    TripleId statement;
    QString obstacle; ///< Why it cannot be changed; empty if it can.
};

/// One word-wrapped paragraph of an outline. Its text is never markup. Any thread may make one.
struct Entry {
    enum class Style : std::uint8_t {
        Line,
        Title,
        Section,
        Quiet,
        Code,
        More ///< A "more…" row, which is replaced by its `children` when chosen.
    };

    Entry& add(const QString& words);
    Entry& add(const QString& words, const Subject& target);
    /// Appends a term's name, as a link if it is an object. A blank node without a label is written as its content.
    Entry& add(const Review& review, TermId term);
    /// Makes links of the names of these terms, wherever they stand in the text as whole words.
    Entry& linkNames(const Review& review, std::vector<TermId> terms);

    Style style = Style::Line;
    QString text;
    Mark mark;
    QString note; ///< Secondary text after `text`, such as a location or "inferred".
    QString tip;
    bool open = false;
    std::vector<NameLink> links;
    std::optional<NameLink> source; ///< The part of `note` that is a link to a line of a file.
    std::optional<CitedAxiom> cited;
    std::vector<ChangedWords> changed;
    /// If set, it stands for `text` where the mark and `changed` cannot be seen: in copies, and for screen readers.
    QString spelt;
    std::shared_ptr<const NoteTarget> change; ///< The change that it shows, if a review note can be left on that.
    // What a review note on this entry is about: the axiom that it states, by its main triple, or its finding.
    TripleId statement = noTriple;
    Subject finding;
    std::shared_ptr<const NoteTarget> noted; ///< If it shows a review note, the target of that.
    // These make the child entries, on the GUI thread, when the entry is expanded. At most one of them is set.
    std::function<Entries()> children;
    std::function<Entries(const Explainer&)> proof;
};

/// Adds about `first` of `count` entries, and a "more…" entry for the rest.
void addPaged(Entries& entries, std::size_t count, const std::function<Entry(std::size_t)>& make,
              std::size_t first = 12);

/// The terms that an expression or an axiom names.
[[nodiscard]] std::vector<TermId> termsOf(const Review& review, ExprId expression);
[[nodiscard]] std::vector<TermId> termsOf(const Review& review, const Axiom& axiom);
/// An axiom in Manchester syntax, with its links and its place.
[[nodiscard]] Entry axiomEntry(const Review& review, AxiomId axiom);
/// The display name of a term or, for a blank node without a label, the start of what is said of it.
[[nodiscard]] QString nameOrContent(const Review& review, TermId term);

/// A term by its label or prefixed name, or a literal by its text. The review's graph need not have it.
[[nodiscard]] QString nameOfNode(const Review& review, const Node& node);
/// Adds the file name and line to the entry's note as a link, and sets its tooltip to the full path.
void setPlace(Entry& entry, const Location& place);
void setPlace(Entry& entry, const Review& review, Place place);
/// As `setPlace`, and lets the user edit or remove the statement if it is the project's own.
void setStatement(Entry& entry, const SharedReview& review, TripleId statement);

inline constexpr Mark statedMark{"stated", &Colours::quiet};
inline constexpr Mark inferredMark{"inferred", &Colours::warning};

} // namespace ontogauge::ui
