#include "engine/base/file_bytes.h"
#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/output/article/article.h"

#include <ostream>

namespace ontogauge::output {
namespace {

// A browser is slow with more.
constexpr std::size_t mostItemsInHtml = 10'000;
constexpr std::size_t mostBackgroundInHtml = 1000;

constexpr std::size_t itemsInView = 20;

std::string pageText(std::string_view text)
{
    return markupText(onOneLine(text));
}

std::string pageLine(const Article::Line& line)
{
    constexpr std::array<std::string_view, 6> elements{"", "strong", "code", "small", "del", "ins"};
    std::string html;
    for (const Article::Span& span : line) {
        if (const std::string_view element = spelt(elements, span.style); element.empty())
            html += pageText(span.text);
        else
            put(html, '<', element, '>', pageText(span.text), "</", element, '>');
    }
    return html;
}

/// Leaves the element open.
std::string pageEntry(Article::Mark mark, const Article::Line& line)
{
    constexpr std::array<std::string_view, 6> classes{"", "added", "removed", "reworded", "alert", "note"};
    std::string html = "<li>";
    if (mark != Article::Mark::None)
        put(html.assign("<li class=\""), spelt(classes, mark), R"("><span class="sign">)", signOf(mark), " </span>");
    return html += pageLine(line);
}

void writePageList(const Article::Section& section, std::size_t first, std::size_t end, std::ostream& out,
                   const Job& job)
{
    out << "<ul class=\"items\">\n";
    for (std::size_t i = first; i < end; ++i) {
        job.poll();
        const Article::Item item = section.item(i);
        out << pageEntry(item.mark, item.line) << (item.details.empty() ? "" : "\n<ul>\n");
        for (const Article::Detail& detail : item.details)
            out << pageEntry(detail.mark, detail.line) << "</li>\n";
        out << (item.details.empty() ? "" : "</ul>") << "</li>\n";
    }
    out << "</ul>\n";
}

std::string pageBar(std::string_view kind, Share share)
{
    std::string html = "<div>";
    if (share)
        put(html, "<i class=\"", kind, "\" style=\"flex:", decimal(share, ""), "\"></i>");
    return html += "</div>";
}

/// The first two columns after the name are those of the bars, so their headings are the legend.
void writePageTable(const Article::Section& section, std::size_t first, std::size_t end, std::ostream& out)
{
    constexpr std::array<std::string_view, 2> bars{"before", "after"};
    out << "<table>\n<tr><th scope=\"col\">" << pageText(section.columns.front()) << "</th><td class=\"chart\"></td>";
    for (std::size_t column = 1; column < section.columns.size(); ++column) {
        out << "<th scope=\"col\">";
        if (column <= bars.size())
            out << "<i class=\"" << bars.at(column - 1) << "\"></i>";
        out << pageText(section.columns[column]) << "</th>";
    }
    for (std::size_t i = first; i < end; ++i) {
        const Article::Item item = section.item(i);
        out << "</tr>\n<tr" << (item.mark == Article::Mark::Alert ? " class=\"loss\"" : "") << "><th scope=\"row\">"
            << pageLine(item.line) << R"(</th><td class="chart" aria-hidden="true">)" << pageBar(bars[0], item.before)
            << pageBar(bars[1], item.after) << "</td>";
        for (const std::string& cell : item.cells)
            out << "<td>" << pageText(cell) << "</td>";
    }
    out << "</tr>\n</table>\n";
}

void writePageSection(const Article::Section& section, std::ostream& out, const Job& job)
{
    using Rank = Article::Section::Rank;
    const auto writeItems = [&](std::size_t first, std::size_t end) {
        if (section.columns.empty())
            writePageList(section, first, end, out, job);
        else
            writePageTable(section, first, end, out);
    };
    out << "<section id=\"" << pageText(section.id) << "\">\n<details" << (section.rank <= Rank::Main ? " open" : "")
        << "><summary><h2>" << pageText(countedTitle(section)) << "</h2></summary>\n";
    if (!section.remark.empty())
        out << "<p class=\"quiet\">" << pageText(section.remark) << "</p>\n";
    const std::size_t count =
        std::min(section.count, section.rank == Rank::Background ? mostBackgroundInHtml : mostItemsInHtml);
    const std::size_t inView = section.rank <= Rank::Main && count > itemsInView * 3 / 2 ? itemsInView : count;
    writeItems(0, inView);
    if (inView != count) {
        out << "<details><summary>" << pageText(Text::tr("%1 more").with(grouped(count - inView))) << "</summary>\n";
        writeItems(inView, count);
        out << "</details>\n";
    }
    if (count != section.count)
        out << "<p class=\"quiet\">" << pageText(moreInJson(section.count - count)) << "</p>\n";
    out << "</details>\n</section>\n";
}

} // namespace

void writeAsHtml(const Article& article, std::ostream& out, const Job& job)
{
    out << "<!DOCTYPE html>\n<html lang=\"" << pageText(Text::tr("en", "the language of these texts").str())
        << "\">\n<head>\n<meta charset=\"utf-8\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src "
           "'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'\">\n"
           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
        << pageText(article.title) << "</title>\n<style>\n"
        << fileBytes(":/report/article.css", {}) << "</style>\n</head>\n<body>\n<main>\n<h1>" << pageText(article.title)
        << "</h1>\n";
    for (const Article::Line& line : article.about)
        out << "<p class=\"quiet\">" << pageLine(line) << "</p>\n";
    if (!article.verdict.empty())
        out << "<p class=\"verdict\">" << pageText(article.verdict) << "</p>\n";
    out << "<div class=\"figures\">\n";
    for (const Article::Figure& figure : article.figures)
        out << (figure.isAlert ? "<p class=\"loss\"><b>" : "<p><b>") << pageText(figure.value) << "</b> "
            << pageText(figure.caption) << "</p>\n";
    out << "</div>\n";
    if (!article.notices.empty())
        out << "<div class=\"notice\">\n"
            << joined(article.notices, "", [](const std::string& text) { return "<p>" + pageText(text) + "</p>\n"; })
            << "</div>\n";
    if (article.sections.size() > 3) {
        out << "<nav>\n";
        for (const Article::Section& section : article.sections)
            out << "<a href=\"#" << pageText(section.id) << "\">" << pageText(countedTitle(section)) << "</a>\n";
        out << "</nav>\n";
    }
    for (const Article::Section& section : article.sections)
        writePageSection(section, out, job);
    out << "<footer class=\"quiet\">" << pageText(Text::tr("Made with Ontogauge").str())
        << "</footer>\n</main>\n</body>\n</html>\n";
}

} // namespace ontogauge::output
