#pragma once

#include "engine/base/text.h"
#include "engine/output/report/article_items.h"
#include "engine/output/report/heading.h"
#include "engine/validation/diff/difference.h"

namespace ontogauge::output {

/// What the report of a comparison is made from, in any format.
struct ChangeReport {
    ChangeReport(const Difference& compared, const Job& job);

    /// The notes on a term, on its axioms and their changes, and on its findings.
    [[nodiscard]] std::vector<const ListedNote*> notesOn(const std::string& term) const;

    const Difference& difference;
    Heading before;
    Heading after;
    std::vector<ListedNote> notes;
    std::multimap<std::string, std::size_t> notesByTerm; ///< Indexes into `notes`.
};

/// The content of the text, Markdown and HTML reports. It refers to `report`.
[[nodiscard]] Article changeArticle(const ChangeReport& report);

/// The part of `changeArticle` on ontology headers and on terms, own and imported.
void addTermSections(Article& article, const ChangeReport& report);

/// A term's name, followed by its IRI.
[[nodiscard]] Article::Line termLine(const NamedTerm& term);

/// Adds a figure to the summary, unless the count is 0. `caption` gives the words that follow the count.
void addCount(Article& article, std::ptrdiff_t count, const std::function<Text(std::ptrdiff_t)>& caption,
              bool isAlert = false);

/// Pointers to those of `all` that pass.
template <typename Element, typename Passes>
[[nodiscard]] std::vector<const Element*> thoseThat(const std::vector<Element>& all, Passes passes)
{
    std::vector<const Element*> found;
    for (const Element& each : all)
        if (passes(each))
            found.push_back(&each);
    return found;
}

void writeChangesAsJson(const ChangeReport& report, std::ostream& out, const Job& job);

} // namespace ontogauge::output
