#include "engine/rdf/syntax/splicing/text_lines.h"

#include "engine/base/source.h"

namespace ontogauge::rdf {

TextLines::TextLines(std::string_view text, const std::vector<TextSpan>& comments)
    : m_text(text), m_comments(comments), m_lineStarts{0}
{
    for (std::size_t at = text.find('\n'); at != noIndex; at = text.find('\n', at + 1))
        m_lineStarts.push_back(at + 1);
}

std::size_t TextLines::lineStart(std::size_t offset) const
{
    return *(std::ranges::upper_bound(m_lineStarts, offset) - 1);
}

bool TextLines::startsLine(std::size_t offset) const
{
    return m_text.find_first_not_of(" \t", lineStart(offset)) >= offset;
}

std::size_t TextLines::nextLine(std::size_t offset) const
{
    const std::size_t next = m_text.find_first_not_of(" \t\r", offset);
    return next == noIndex ? m_text.size() : m_text[next] == '\n' ? next + 1 : noIndex;
}

std::string TextLines::indentAt(std::size_t offset) const
{
    const std::size_t start = lineStart(offset);
    return std::string(m_text.substr(start, m_text.find_first_not_of(" \t", start) - start));
}

std::size_t TextLines::columnOf(std::size_t offset) const
{
    // Nothing is aligned so far to the right, and a file may be a single line.
    constexpr std::size_t farthest = 2000;
    return static_cast<std::size_t>(
        std::ranges::count_if(at({lineStart(offset), offset}).substr(0, farthest), startsCharacter));
}

TextSpan TextLines::spaceBefore(std::size_t offset) const
{
    return {m_text.substr(0, offset).find_last_not_of(whiteSpace) + 1, offset};
}

std::size_t TextLines::pastComment(std::size_t offset) const
{
    std::size_t next = std::min(m_text.find_first_not_of(" \t", offset), m_text.size());
    if (const std::span<const TextSpan> comment = commentsIn({next, next + 1}); !comment.empty())
        next = std::min(m_text.find_first_not_of(" \t", comment.front().end), m_text.size());
    return nextLine(next) == noIndex ? offset : next;
}

std::span<const TextSpan> TextLines::commentsIn(TextSpan span) const
{
    return {std::ranges::lower_bound(m_comments, span.begin, {}, &TextSpan::begin),
            std::ranges::lower_bound(m_comments, span.end, {}, &TextSpan::begin)};
}

std::string TextLines::keptComments(TextSpan span, const std::string& indent) const
{
    std::string kept;
    for (const TextSpan comment : commentsIn(span))
        kept.append(at(comment)).append(1, '\n').append(indent);
    return kept;
}

} // namespace ontogauge::rdf
