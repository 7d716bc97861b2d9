#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/base/share.h"
#include "engine/output/layer.h"

#include <iosfwd>
#include <vector>

namespace ontogauge::output {

/// What a report for people says, apart from its format. Every string is plain text, and may be the user's own: the
/// writers escape all of it.
struct Article {
    struct Span {
        enum class Style : std::uint8_t {
            Plain,
            Name,  ///< What the line is about. A space, a punctuation mark or the end of the line must follow.
            Code,  ///< An IRI or a place in a file.
            Quiet, ///< A remark.
            Removed,
            Added
        };

        std::string text;
        Style style = Style::Plain;
    };
    using Line = std::vector<Span>;

    enum class Mark : std::uint8_t { None, Added, Removed, Reworded, Alert, Note };

    struct Detail {
        Mark mark;
        Line line;
    };
    /// An entry of a list, or a row of a table.
    struct Item {
        Mark mark = Mark::None;
        Line line;
        std::vector<Detail> details;    ///< In a list.
        std::vector<std::string> cells; ///< In a table: those after `line`.
        Share before;                   ///< In a table, what HTML charts.
        Share after;
    };
    struct Section {
        enum class Rank : std::uint8_t {
            Urgent,    ///< Never folded, and it gets the most room where room is short.
            Main,      ///< Folded in Markdown.
            Minor,     ///< Folded in HTML too.
            Background ///< Also, only the first items are listed, and the rest are counted.
        };

        std::string id; ///< For a link to it.
        std::string title;
        std::string remark;
        Rank rank = Rank::Main;
        std::size_t count = 0;
        std::function<Item(std::size_t)> item; ///< Called only for the items that there is room for.
        std::vector<std::string> columns;      ///< The headings of a table. Empty for a list.
        bool isCounted = true;                 ///< The title is followed by `count`.
    };
    struct Figure {
        std::string value;
        std::string caption;
        bool isAlert = false;
    };

    /// Adds a section with an item for each of `sources`, unless there are none.
    template <typename Source, typename Make>
    void add(Section section, std::vector<Source> sources, Make make)
    {
        section.count = sources.size();
        section.item = [sources = std::move(sources), make](std::size_t i) { return make(sources[i]); };
        if (section.count != 0)
            sections.push_back(std::move(section));
    }

    std::string title;
    std::vector<Line> about; ///< A few lines under the title.
    std::string verdict;     ///< May be empty.
    std::vector<Figure> figures;
    std::vector<std::string> notices; ///< What a reader must know before trusting the rest.
    std::vector<Section> sections;
};

/// A section's title, with the number of its items.
[[nodiscard]] std::string countedTitle(const Article::Section& section);

/// The sign that stands before a line, so that colour is never needed. Empty for `Mark::None`.
[[nodiscard]] std::string_view signOf(Article::Mark mark);

/// Makes text fit for one line. A line break becomes `↵`, and a tab a space. Other control characters, those that
/// change the direction of writing, and bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::string onOneLine(std::string_view text);

/// Writes a count with the locale's separator of thousands.
[[nodiscard]] std::string grouped(std::size_t count);

/// Says that there are further items, which the JSON report has.
[[nodiscard]] std::string moreInJson(std::size_t count);

/// The most bytes that `writeAsMarkdown` writes. GitHub takes 65,536 characters in a comment.
inline constexpr std::size_t mostMarkdownBytes = 64'000;

// Each throws Cancelled.
void writeAsText(const Article& article, std::ostream& out, const Job& job);
/// A page that loads nothing and has no script.
void writeAsHtml(const Article& article, std::ostream& out, const Job& job);
/// For GitHub and GitLab. If not all fits, it shares the room among the sections and says what it left out, and
/// returns that as a warning.
[[nodiscard]] Diagnostics writeAsMarkdown(const Article& article, std::ostream& out, const Job& job);

} // namespace ontogauge::output
