// A backslash stops Markdown's own markup. But the hosts find mentions, references, emoji and formulas afterwards, in
// the rendered text, and they pass over only code. So a word that might be one of those is written as code.

#include "engine/output/article/markdown_text.h"

#include "engine/base/quoting.h"
#include "engine/base/shortened.h"

#include <QString>

namespace ontogauge::output {
namespace {

using SpanStyle = Article::Span::Style;

bool isAsciiDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isAsciiAlphanumeric(char c)
{
    return isAsciiDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/// None of these needs an escape in a code span.
bool isInHostWord(char c)
{
    return isAsciiAlphanumeric(c) || std::string_view("_./:#@%~!&+=?-$").find(c) != std::string_view::npos;
}

bool mayBeCommit(std::string_view word)
{
    constexpr std::size_t shortest = 7;
    const std::size_t digits = std::min(word.find_first_not_of("0123456789abcdef"), word.size());
    return digits >= shortest && std::ranges::any_of(word.substr(0, digits), isAsciiDigit) &&
           (digits == word.size() || !isAsciiAlphanumeric(word[digits]));
}

/// Whether a host might act on the word from `start` to `end` of `text`.
bool isLiveWord(std::string_view text, std::size_t start, std::size_t end)
{
    const std::string_view word = text.substr(start, end - start);
    const auto has = [word](std::string_view part) { return word.find(part) != std::string_view::npos; };
    if (has("@") || has("$") || has("://") || has("www.") || has("WWW.") || has("GH-") || has("gh-") ||
        std::ranges::count(word, ':') > 1 || mayBeCommit(word))
        return true;
    // #12 and, on GitLab, !12, &12, %milestone and ~"a label".
    for (std::size_t at = start; at < end && at + 1 < text.size(); ++at) {
        const char next = text[at + 1];
        if ((text[at] == '#' || text[at] == '!' || text[at] == '&') && isAsciiDigit(next))
            return true;
        if ((text[at] == '%' || text[at] == '~') && (isAsciiAlphanumeric(next) || next == '"' || next == '_'))
            return true;
    }
    // GitLab's {+ inline diffs +}, [issue:12] and *iteration:12.
    const char before = start == 0 ? ' ' : text[start - 1];
    return (before == '{' || before == '[' || before == '*') && (word[0] == '+' || word[0] == '-' || has(":"));
}

void addEscaped(std::string& markdown, std::string_view text, std::size_t at, MarkdownPlace place)
{
    const char c = text[at];
    if (c == '<' || c == '>' || c == '&') {
        markdown += markupText(text.substr(at, 1));
    } else if (c == '`' || c == '|' || c == '\\') {
        // Tables and code spans are found before backslashes are read.
        put(markdown, "&#", std::to_string(c), ';');
    } else {
        const bool isInWord =
            at != 0 && at + 1 < text.size() && isAsciiAlphanumeric(text[at - 1]) && isAsciiAlphanumeric(text[at + 1]);
        if (place == MarkdownPlace::Inline && (std::string_view("*[]~#{").find(c) != std::string_view::npos ||
                                               (c == '_' && !isInWord) || (c == '(' && at != 0 && text[at - 1] == ']')))
            markdown += '\\';
        markdown += c;
    }
}

void addCode(std::string& markdown, std::string_view text, MarkdownPlace place)
{
    if (place == MarkdownPlace::Html)
        put(markdown, "<code>", markupText(text), "</code>");
    else
        put(markdown, markdown.ends_with('`') ? "<!-- -->`" : "`", text, '`');
}

void addProse(std::string& markdown, std::string_view text, MarkdownPlace place)
{
    for (std::size_t at = 0; at < text.size();) {
        std::size_t end = at;
        while (end < text.size() && isInHostWord(text[end]))
            ++end;
        if (end != at && isLiveWord(text, at, end)) {
            // The end of a sentence is no part of its last word.
            end = text.find_last_not_of('.', end - 1) + 1;
            addCode(markdown, text.substr(at, end - at), place);
        } else {
            for (end = std::max(end, at + 1); at < end; ++at)
                addEscaped(markdown, text, at, place);
        }
        at = end;
    }
}

/// Keeps the start of a line from beginning a list, a heading, a rule, a block of code or a quick action.
std::string withInertStart(std::string markdown)
{
    markdown.erase(0, markdown.find_first_not_of(' '));
    const std::size_t at = markdown.find_first_not_of("0123456789");
    if (at == std::string::npos)
        return markdown;
    if (at == 0
            ? std::string_view("-+=/:").find(markdown[0]) != std::string_view::npos
            : (markdown[at] == '.' || markdown[at] == ')') && (at + 1 == markdown.size() || markdown[at + 1] == ' '))
        markdown.insert(at, 1, '\\');
    return markdown;
}

/// Keeps both ends, which are next to the marked words.
std::string withoutMiddle(const std::string& text, std::size_t most)
{
    if (text.size() <= most)
        return text;
    std::size_t tail = text.size() - most / 3;
    while (tail < text.size() && (static_cast<unsigned char>(text[tail]) & 0xc0U) == 0x80)
        ++tail;
    return shortened(text, most - most / 3) + text.substr(tail);
}

} // namespace

std::string markdownLine(const Article::Line& line, MarkdownPlace place)
{
    std::string markdown;
    std::string prose; // Neighbouring spans are escaped as one, since a word may run across them.
    const auto endProse = [&] { addProse(markdown, std::exchange(prose, {}), place); };
    for (const Article::Span& span : line) {
        const std::string text = onOneLine(span.text);
        // Emphasis may not begin or end with a space.
        const bool isBold = span.style == SpanStyle::Name && place == MarkdownPlace::Inline && !text.empty() &&
                            QString::fromStdString(text).trimmed().toStdString() == text;
        if (span.style == SpanStyle::Code && !text.empty() && text.find_first_of("`|<\\") == std::string::npos) {
            endProse();
            addCode(markdown, text, place);
        } else if (isBold || span.style == SpanStyle::Removed || span.style == SpanStyle::Added) {
            endProse();
            // With no colour, the old and the new words would read as one.
            if (span.style == SpanStyle::Added && markdown.ends_with("</del>"))
                markdown += ' ';
            markdown += isBold ? "**" : span.style == SpanStyle::Removed ? "<del>" : "<ins>";
            addProse(markdown, text, place);
            markdown += isBold ? "**" : span.style == SpanStyle::Removed ? "</del>" : "</ins>";
        } else {
            prose += text;
        }
    }
    endProse();
    return place == MarkdownPlace::Inline ? withInertStart(std::move(markdown)) : markdown;
}

std::string shortMarkdownLine(const Article::Line& line, std::size_t most, MarkdownPlace place)
{
    constexpr std::size_t leastOfSpan = 60;
    std::string markdown = markdownLine(line, place);
    std::size_t spans = line.size();
    for (std::size_t room = most; markdown.size() > most && spans != 0;) {
        if (room > leastOfSpan)
            room = room * 3 / 4;
        else
            spans = std::min(spans, most) * 3 / 4;
        Article::Line shorter;
        for (const Article::Span& span : std::span(line).first(spans))
            shorter.push_back({withoutMiddle(span.text, span.style == SpanStyle::Plain ? room : 2 * room), span.style});
        if (spans != line.size())
            shorter.push_back({" …"});
        markdown = markdownLine(shorter, place);
    }
    return markdown;
}

} // namespace ontogauge::output
