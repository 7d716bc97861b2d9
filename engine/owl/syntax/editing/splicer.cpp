#include "engine/owl/syntax/editing/splicer.h"

#include "engine/base/source.h"

#include <algorithm>

namespace ontogauge::owl::editing {
namespace {

constexpr std::string_view spaceInLine = " \t\r";

} // namespace

std::string_view withoutMargins(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(whiteSpace), text.size()));
    return text.substr(0, text.find_last_not_of(whiteSpace) + 1);
}

std::size_t nextFilledLine(std::string_view text, std::size_t offset)
{
    const std::size_t filled = text.find_first_not_of(whiteSpace, text.find('\n', offset));
    return filled == std::string_view::npos ? text.size() : text.rfind('\n', filled) + 1;
}

std::size_t Splicer::lineStart(std::size_t offset) const
{
    return m_text.substr(0, offset).rfind('\n') + 1;
}

std::size_t Splicer::lineEnd(std::size_t offset) const
{
    return std::min(m_text.find('\n', offset), m_text.size());
}

bool Splicer::isBlank(std::size_t begin, std::size_t end) const
{
    return m_text.substr(begin, end - begin).find_first_not_of(spaceInLine) == std::string_view::npos;
}

bool Splicer::startsLine(std::size_t offset) const
{
    const std::size_t last = m_text.substr(0, offset).find_last_not_of(spaceInLine);
    return last == std::string_view::npos || m_text[last] == '\n';
}

std::string_view Splicer::indentAt(std::size_t offset) const
{
    const std::string_view line = m_text.substr(0, offset).substr(lineStart(offset));
    return line.substr(0, line.find_first_not_of(" \t"));
}

std::string_view Splicer::blankLinesAfter(std::size_t offset) const
{
    const std::string_view rest = m_text.substr(std::min(lineEnd(offset) + 1, m_text.size()));
    return rest.substr(0, rest.substr(0, rest.find_first_not_of(whiteSpace)).rfind('\n') + 1);
}

void Splicer::remove(TextSpan span, std::span<const std::string_view> comments, Blanks blanks)
{
    if (!comments.empty()) {
        const std::string lineBreak = '\n' + std::string(indentAt(span.begin));
        std::string kept;
        for (const std::string_view comment : comments)
            kept.append(comment).append(lineBreak);
        if (isBlank(span.end, lineEnd(span.end)))
            kept.resize(kept.size() - lineBreak.size());
        m_removals.push_back({span, std::move(kept), Blanks::None});
        return;
    }
    // One space goes too: the one before the span, unless that is indentation.
    if (startsLine(span.begin))
        span.end = std::min(m_text.find_first_not_of(" \t", span.end), m_text.size());
    else
        span.begin = m_text.substr(0, span.begin).find_last_not_of(" \t") + 1;
    m_removals.push_back({span, {}, blanks});
}

void Splicer::insertAfter(TextSpan part, std::string_view lines)
{
    const std::size_t end = lineEnd(part.end);
    const std::string_view rest = withoutMargins(m_text.substr(part.end, end - part.end));
    const bool endsInComment =
        rest.starts_with(m_commentMark) &&
        (m_commentMark.size() == 1 || (rest.ends_with("-->") && rest.find("-->") == rest.size() - 3));
    if (rest.empty() || endsInComment)
        m_insertions.push_back({end, '\n' + std::string(lines), Insertion::Kind::Below});
    else if (startsLine(part.begin) || withoutMargins(lines).starts_with(m_commentMark))
        m_insertions.push_back({part.end, '\n' + std::string(lines), Insertion::Kind::InLine});
    else
        m_insertions.push_back({part.end, ' ' + std::string(withoutMargins(lines)), Insertion::Kind::InLine});
}

void Splicer::insertBefore(std::size_t begin, std::size_t floor, std::string_view lines)
{
    if (!startsLine(begin)) {
        m_insertions.push_back({begin, std::string(withoutMargins(lines)) + ' ', Insertion::Kind::InLine});
        return;
    }
    std::size_t at = lineStart(begin);
    while (at > 0 && lineStart(at - 1) >= floor) {
        const std::size_t above = lineStart(at - 1);
        if (!withoutMargins(m_text.substr(above, at - above)).starts_with(m_commentMark))
            break;
        at = above;
    }
    m_insertions.push_back({at, std::string(lines) + '\n', Insertion::Kind::Above});
}

void Splicer::mergeRemovals()
{
    std::ranges::stable_sort(m_removals, {}, &Removal::span);
    std::vector<Removal> merged;
    for (Removal& removal : m_removals) {
        if (merged.empty() || removal.span.begin > merged.back().span.end) {
            merged.push_back(std::move(removal));
            continue;
        }
        merged.back().span.end = std::max(merged.back().span.end, removal.span.end);
        merged.back().text += removal.text;
        merged.back().blanks = std::max(merged.back().blanks, removal.blanks);
    }
    m_removals = std::move(merged);
}

void Splicer::widenToLines(Removal& removal) const
{
    TextSpan& span = removal.span;
    const std::size_t next = std::min(m_text.find_first_not_of(spaceInLine, span.end), m_text.size());
    if (!removal.text.empty() || !startsLine(span.begin) || (next < m_text.size() && m_text[next] != '\n'))
        return;
    const std::string_view blanks = blankLinesAfter(next);
    span = {lineStart(span.begin), std::min(next + 1, m_text.size())};
    if (removal.blanks == Blanks::All)
        span.end += blanks.size();
    else if (removal.blanks == Blanks::One && span.begin > 0 && startsLine(span.begin - 1))
        span.end += blanks.find('\n') + 1;
}

Patch Splicer::finish() &&
{
    mergeRemovals();
    for (Removal& removal : m_removals)
        widenToLines(removal);
    mergeRemovals();
    std::ranges::stable_sort(m_insertions, {}, &Insertion::at);
    for (Insertion& insertion : m_insertions) {
        const auto removal =
            std::ranges::upper_bound(m_removals, insertion.at, {}, [](const Removal& one) { return one.span.end; });
        const bool isInside = removal != m_removals.end() && removal->span.begin <= insertion.at;
        const bool isOfLines = isInside && m_text[removal->span.end - 1] == '\n';
        if (!isOfLines && (!isInside || removal->span.begin == insertion.at))
            m_splices.push_back({{insertion.at, insertion.at}, std::move(insertion.text)});
        else if (isOfLines && insertion.kind == Insertion::Kind::Below)
            removal->text.append(insertion.text, 1).push_back('\n');
        else
            removal->text += insertion.text;
    }
    for (Removal& removal : m_removals)
        m_splices.push_back({removal.span, std::move(removal.text)});
    return inTextOrder(std::move(m_splices));
}

} // namespace ontogauge::owl::editing
