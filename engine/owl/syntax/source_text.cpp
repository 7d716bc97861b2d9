#include "engine/owl/syntax/source_text.h"

#include <algorithm>

namespace ontogauge::owl::parsing {

Position SourceText::at(std::size_t offset)
{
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
    m_source.fail(position.offset, std::move(message));
}

void SourceText::warn(Position position, std::string message)
{
    if (m_said.insert(message).second)
        m_warnings.push_back(m_source.at(position.offset, std::move(message), Diagnostic::Level::Warning));
}

std::string shortened(std::string_view text)
{
    std::size_t cut = std::min({text.size(), text.find_first_of("\r\n"), std::size_t{80}});
    while (cut > 0 && cut < text.size() && !startsCharacter(text[cut]))
        --cut;
    return std::string(text.substr(0, cut)) + (cut < text.size() ? "…" : "");
}

} // namespace ontogauge::owl::parsing
