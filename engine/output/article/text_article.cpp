#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/output/article/article.h"

#include <ostream>

namespace ontogauge::output {
namespace {

constexpr std::size_t mostBackgroundInText = 20;

/// Words are marked as by `git diff --word-diff`.
std::string terminalLine(const Article::Line& line)
{
    using Style = Article::Span::Style;
    std::string text;
    for (const Article::Span& span : line)
        put(text,
            span.style == Style::Removed ? "[-"
            : span.style == Style::Added ? "{+"
                                         : "",
            onOneLine(span.text),
            span.style == Style::Removed ? "-]"
            : span.style == Style::Added ? "+}"
                                         : "");
    return text;
}

/// Every line has a sign, so that none begins with the user's text, which a build server might take for a command.
std::string_view terminalSign(Article::Mark mark)
{
    return mark == Article::Mark::None ? "*" : mark == Article::Mark::Removed ? "-" : signOf(mark);
}

std::size_t charactersIn(const std::string& text)
{
    return static_cast<std::size_t>(
        std::ranges::count_if(text, [](char c) { return (static_cast<unsigned char>(c) & 0xc0U) != 0x80U; }));
}

/// The names come last, as they may have any length.
void writeTerminalTable(const Article::Section& section, std::size_t count, std::ostream& out)
{
    std::vector<Article::Item> rows{
        {.line = {{section.columns.front()}}, .cells = {section.columns.begin() + 1, section.columns.end()}}};
    for (std::size_t i = 0; i < count; ++i)
        rows.push_back(section.item(i));
    std::vector<std::size_t> widths(section.columns.size() - 1);
    for (const Article::Item& row : rows)
        for (std::size_t i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i], charactersIn(row.cells[i]));
    for (const Article::Item& row : rows) {
        for (std::size_t i = 0; i < widths.size(); ++i)
            out << std::string(2 + widths[i] - charactersIn(row.cells[i]), ' ') << onOneLine(row.cells[i]);
        out << "  " << terminalLine(row.line) << '\n';
    }
}

void writeTerminalList(const Article::Section& section, std::size_t count, std::ostream& out, const Job& job)
{
    for (std::size_t i = 0; i < count && out; ++i) {
        job.poll();
        const Article::Item item = section.item(i);
        out << "  " << terminalSign(item.mark) << ' ' << terminalLine(item.line) << '\n';
        for (const Article::Detail& detail : item.details)
            out << "      " << terminalSign(detail.mark) << ' ' << terminalLine(detail.line) << '\n';
    }
}

} // namespace

void writeAsText(const Article& article, std::ostream& out, const Job& job)
{
    out << onOneLine(article.title) << '\n';
    for (const Article::Line& line : article.about)
        out << "  " << terminalLine(line) << '\n';
    out << '\n';
    if (!article.verdict.empty())
        out << onOneLine(article.verdict) << '\n';
    if (!article.figures.empty())
        out << onOneLine(joined(article.figures, ", ", [](const Article::Figure& figure) {
            return figure.value + ' ' + figure.caption;
        })) << '\n';
    for (const std::string& notice : article.notices)
        out << (&notice == article.notices.data() ? "\n! " : "! ") << onOneLine(notice) << '\n';
    for (const Article::Section& section : article.sections) {
        out << '\n' << onOneLine(countedTitle(section)) << '\n';
        if (!section.remark.empty())
            out << "  " << onOneLine(section.remark) << '\n';
        const std::size_t count = section.rank == Article::Section::Rank::Background
                                      ? std::min(section.count, mostBackgroundInText)
                                      : section.count;
        if (section.columns.empty())
            writeTerminalList(section, count, out, job);
        else
            writeTerminalTable(section, count, out);
        if (count != section.count)
            out << "  " << moreInJson(section.count - count) << '\n';
    }
}

} // namespace ontogauge::output
