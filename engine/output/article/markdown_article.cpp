#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/output/article/markdown_text.h"

#include <ostream>

namespace ontogauge::output {
namespace {

// Once not all fits, no one line or item may take much of the room.
constexpr std::size_t mostLineBytes = 700;
constexpr std::size_t mostDetailsInCut = 12;
constexpr std::size_t mostNoticesInCut = 10;
/// For the names of the items that a section has no room for.
constexpr std::size_t mostNameBytes = 2000;

/// How many items of an urgent section stand above its fold.
constexpr std::size_t itemsUnfolded = 10;

class MarkdownDraft {
public:
    /// With `isCut`, long lines and items are shortened.
    MarkdownDraft(const Article& article, bool isCut, const Job& job) : m_article(article), m_isCut(isCut), m_job(job)
    {
        for (const Article::Section& section : article.sections)
            m_parts.push_back({&section, isCut && section.columns.empty() && !nameOf(section, 0).empty()});
    }

    /// Takes items while there is room. Returns false if some are left out.
    bool fill()
    {
        m_opening = opening();
        // The note on the cut and the footer need the rest.
        std::size_t used = m_opening.size() + (m_isCut ? 3 * mostLineBytes : mostLineBytes);
        bool isWhole = used <= mostMarkdownBytes;
        for (Part* part = neediest(); part != nullptr && (isWhole || m_isCut); part = neediest()) {
            m_job.poll();
            std::string text = item(*part->section, part->items.size());
            const std::size_t cost = text.size() + (part->items.empty() ? frameBytes(*part->section) : 0);
            const bool isLast = part->items.size() + 1 == part->section->count;
            const std::size_t forNames = part->namesRest && !isLast ? mostNameBytes : 0;
            if (used + cost + forNames - part->forNames > mostMarkdownBytes) {
                part->isClosed = true;
                isWhole = false;
                continue;
            }
            used = used + cost + forNames - std::exchange(part->forNames, forNames);
            part->bytes += cost;
            part->items.push_back(std::move(text));
        }
        return isWhole;
    }

    void write(std::ostream& out) const
    {
        out << m_opening;
        if (m_isCut)
            out << "> " << shortMarkdownLine({{cutNote()}}, 2 * mostLineBytes) << "\n\n";
        for (const Part& part : m_parts)
            if (!part.items.empty())
                out << framed(*part.section, part.items, restNames(part));
        out << "<sub>" << prose(Text::tr("Made with Ontogauge").str()) << "</sub>\n";
    }

    [[nodiscard]] std::string cutNote() const
    {
        constexpr std::size_t mostNamed = 12;
        std::vector<std::string> counts;
        for (const Part& part : m_parts)
            if (part.items.size() != part.section->count)
                counts.push_back(
                    part.section->title + " (" +
                    Text::tr("%1 of %2")
                        .with(grouped(part.section->count - part.items.size()), grouped(part.section->count)) +
                    ')');
        return Text::tr("This report is cut to fit a comment, and long entries are shortened.").str() +
               (counts.empty() ? "" : ' ' + Text::tr("Left out: %1.").with(listed(counts, mostNamed)));
    }

private:
    struct Part {
        const Article::Section* section;
        bool namesRest;
        std::vector<std::string> items;
        std::size_t bytes = 0;
        std::size_t forNames = 0; ///< The room that is kept for `restNames`.
        bool isClosed = false;    ///< Its next item did not fit.
    };

    /// The section that has had the least of its share. What a short one does not need goes to the others.
    Part* neediest()
    {
        static constexpr std::array<std::size_t, 4> bytesCountAs{1, 3, 9, 27}; // By rank.
        const auto had = [](const Part& part) {
            return (part.bytes + 1) * bytesCountAs.at(static_cast<std::size_t>(part.section->rank));
        };
        Part* found = nullptr;
        for (Part& part : m_parts)
            if (!part.isClosed && part.items.size() < wanted(*part.section) &&
                (found == nullptr || had(part) < had(*found)))
                found = &part;
        return found;
    }

    /// Empty unless the item begins with the name of what it is about.
    static std::string nameOf(const Article::Section& section, std::size_t index)
    {
        const Article::Line line = section.item(index).line;
        return !line.empty() && line.front().style == Article::Span::Style::Name ? line.front().text : "";
    }

    /// A paragraph that names the items that are left out, so that a reviewer at least knows which terms they are.
    static std::string restNames(const Part& part)
    {
        if (part.forNames == 0)
            return {};
        constexpr std::size_t mostOfName = 200;
        constexpr std::string_view cut = " …\n\n";
        std::string text;
        for (std::size_t i = part.items.size(); i < part.section->count; ++i) {
            const std::string name = shortMarkdownLine({{nameOf(*part.section, i)}}, mostOfName);
            const std::string next = text.empty() || name.empty() ? name : ", " + name;
            if (name.empty() || text.size() + next.size() + cut.size() > part.forNames)
                return text.empty() ? text : text.append(cut);
            text += next;
        }
        return text + "\n\n";
    }

    static std::size_t wanted(const Article::Section& section)
    {
        constexpr std::size_t mostBackground = 20;
        return section.rank == Article::Section::Rank::Background ? std::min(section.count, mostBackground)
                                                                  : section.count;
    }

    [[nodiscard]] std::string line(const Article::Line& spans, MarkdownPlace place = MarkdownPlace::Inline) const
    {
        return m_isCut ? shortMarkdownLine(spans, mostLineBytes, place) : markdownLine(spans, place);
    }

    [[nodiscard]] std::string prose(const std::string& text, MarkdownPlace place = MarkdownPlace::Inline) const
    {
        return line({{text}}, place);
    }

    [[nodiscard]] std::string entry(Article::Mark mark, Article::Line spans) const
    {
        if (mark != Article::Mark::None && mark != Article::Mark::Alert)
            spans.insert(spans.begin(), {std::string(signOf(mark)).append(" ")});
        return "- " + line(spans) + '\n';
    }

    [[nodiscard]] std::string opening() const
    {
        std::string text = "## " + prose(m_article.title) + "\n\n";
        for (const Article::Line& about : m_article.about)
            put(text, line(about), &about == &m_article.about.back() ? "\n\n" : "  \n");
        if (!m_article.verdict.empty())
            put(text, line({{m_article.verdict, Article::Span::Style::Name}}), "\n\n");
        for (const Article::Figure& figure : m_article.figures)
            put(text,
                figure.isAlert ? line({{figure.value + ' ' + figure.caption, Article::Span::Style::Name}})
                               : line({{figure.value, Article::Span::Style::Name}, {' ' + figure.caption}}),
                &figure == &m_article.figures.back() ? "\n\n" : " · ");
        std::vector<std::string> notices = m_article.notices;
        if (m_isCut && notices.size() > mostNoticesInCut) {
            notices.resize(mostNoticesInCut);
            notices.push_back(moreInJson(m_article.notices.size() - mostNoticesInCut));
        }
        for (const std::string& notice : notices)
            put(text, "> ", prose(notice), &notice == &notices.back() ? "\n\n" : "\n>\n");
        return text;
    }

    [[nodiscard]] std::string item(const Article::Section& section, std::size_t index) const
    {
        const Article::Item item = section.item(index);
        if (!section.columns.empty())
            return "| " + line(item.line) + " |" + cells(item.cells);
        std::string text = entry(item.mark, item.line);
        const std::size_t count =
            m_isCut && item.details.size() > mostDetailsInCut + 1 ? mostDetailsInCut : item.details.size();
        for (const Article::Detail& detail : std::span(item.details).first(count))
            put(text, "  ", entry(detail.mark, detail.line));
        if (count != item.details.size())
            put(text, "  - ", prose(moreInJson(item.details.size() - count)), '\n');
        return text;
    }

    [[nodiscard]] std::string cells(std::span<const std::string> texts) const
    {
        return joined(texts, "", [this](const std::string& text) { return ' ' + prose(text) + " |"; }) + '\n';
    }

    [[nodiscard]] std::string block(const Article::Section& section, std::span<const std::string> items) const
    {
        std::string text;
        if (!section.columns.empty())
            put(text, '|', cells(section.columns), "|---|",
                joined(std::span(section.columns).subspan(1), "", [](const std::string&) { return "--:|"; }), '\n');
        return text + join(items, "") + '\n';
    }

    [[nodiscard]] std::string fold(const std::string& title, const std::string& content) const
    {
        return "<details>\n<summary>" + prose(title, MarkdownPlace::Html) + "</summary>\n\n" + content +
               "</details>\n\n";
    }

    [[nodiscard]] std::string framed(const Article::Section& section, std::span<const std::string> items,
                                     const std::string& names = {}) const
    {
        const std::string remark = section.remark.empty() ? "" : prose(section.remark) + "\n\n";
        const std::string rest =
            items.size() == section.count ? "" : prose(moreInJson(section.count - items.size())) + "\n\n" + names;
        if (section.rank != Article::Section::Rank::Urgent)
            return fold(countedTitle(section), remark + block(section, items) + rest);
        const std::string heading = "### " + prose(countedTitle(section)) + "\n\n" + remark;
        if (items.size() <= itemsUnfolded * 3 / 2)
            return heading + block(section, items) + rest;
        return heading + block(section, items.first(itemsUnfolded)) +
               fold(Text::tr("%1 more").with(grouped(section.count - itemsUnfolded)),
                    block(section, items.subspan(itemsUnfolded)) + rest);
    }

    /// The most that `framed` adds to the items of a section.
    [[nodiscard]] std::size_t frameBytes(const Article::Section& section) const
    {
        return framed(section, {}).size() +
               fold(Text::tr("%1 more").with(grouped(section.count)), block(section, {})).size();
    }

    const Article& m_article;
    bool m_isCut;
    const Job& m_job;
    std::string m_opening;
    std::vector<Part> m_parts;
};

} // namespace

Diagnostics writeAsMarkdown(const Article& article, std::ostream& out, const Job& job)
{
    if (MarkdownDraft whole(article, false, job); whole.fill()) {
        whole.write(out);
        return {};
    }
    MarkdownDraft cut(article, true, job);
    cut.fill();
    cut.write(out);
    return {{.level = Diagnostic::Level::Warning, .message = onOneLine(cut.cutNote())}};
}

} // namespace ontogauge::output
