#include "engine/owl/syntax/source_text.h"

#include "engine/base/text.h"

#include <algorithm>

namespace ontogauge::owl::parsing {

Position SourceText::at(std::size_t offset)
{
    if (m_outer != nullptr)
        return {offset, m_last.line};
    const auto [from, to] = std::minmax(offset, m_last.offset);
    const std::string_view between = text().substr(from, to - from);
    std::uint32_t breaks = 0;
    for (std::size_t at = between.find('\n'); at != std::string_view::npos; at = between.find('\n', at + 1))
        ++breaks;
    m_last = {offset, offset < m_last.offset ? m_last.line - breaks : m_last.line + breaks};
    return m_last;
}

void SourceText::fail(Position position, std::string message) const
{
    if (m_outer != nullptr)
        m_outer->fail({m_outerOffset(position.offset), position.line}, std::move(message));
    else if (m_source != nullptr)
        m_source->fail(position.offset, std::move(message));
    else
        throw InputError(std::move(message));
}

bool SourceText::countRepeat(std::string_view kind, std::size_t count)
{
    if (m_outer != nullptr)
        return m_outer->countRepeat(kind, count);
    const auto found = m_said.find(kind);
    if (found != m_said.end())
        found->second.count += count;
    return found != m_said.end();
}

void SourceText::addWarning(std::string_view kind, Warning warning)
{
    if (m_outer != nullptr) {
        warning.offset = m_outerOffset(warning.offset);
        return m_outer->addWarning(kind, std::move(warning));
    }
    warning.index = m_warnings != nullptr ? m_warnings->size() : m_said.size();
    if (m_warnings != nullptr) {
        // `Source::at` passes over all the text before the offset, so it is given only the warning's line onwards.
        const std::size_t offset = std::min(warning.offset, m_text.size());
        const std::size_t lineStart = m_text.substr(0, offset).rfind('\n') + 1;
        const Source rest{m_source->name, m_text.substr(lineStart)};
        m_warnings->push_back(rest.at(offset - lineStart, warning.message, warning.level));
        m_warnings->back().line = at(offset).line;
    }
    m_said.emplace(kind, std::move(warning));
}

void SourceText::sayRepeats()
{
    if (m_warnings == nullptr)
        return;
    for (const auto& [kind, warning] : m_said)
        if (const auto more = static_cast<std::ptrdiff_t>(warning.count) - 1; more > 0)
            (*m_warnings)[warning.index].message +=
                ' ' + Text::tr("The file has %n more {place|places} like this.", nullptr, more).str();
}

void SourceText::takeWarnings(const SourceText& piece)
{
    std::vector<const decltype(m_said)::value_type*> inOrder(piece.m_said.size());
    for (const auto& entry : piece.m_said)
        inOrder[entry.second.index] = &entry;
    for (const auto* const entry : inOrder)
        if (!countRepeat(entry->first, entry->second.count))
            addWarning(entry->first, entry->second);
}

std::string shortened(std::string_view text)
{
    std::size_t cut = std::min({text.size(), text.find_first_of("\r\n"), std::size_t{80}});
    while (cut > 0 && cut < text.size() && !startsCharacter(text[cut]))
        --cut;
    return std::string(text.substr(0, cut)) + (cut < text.size() ? "…" : "");
}

} // namespace ontogauge::owl::parsing
