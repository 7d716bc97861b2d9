#include "engine/owl/syntax/source_text.h"

#include "engine/base/source.h"

#include <algorithm>

namespace ontogauge::owl::parsing {

SourceText::SourceText(std::string name, std::string_view utf8, Diagnostics& warnings)
    : m_name(std::move(name)), m_text(utf8.substr(utf8.starts_with("\xef\xbb\xbf") ? 3 : 0)), m_warnings(warnings)
{
}

Position SourceText::at(std::size_t offset)
{
    const auto [from, to] = std::minmax(offset, m_last.offset);
    const std::string_view between = m_text.substr(from, to - from);
    std::uint32_t breaks = 0;
    for (std::size_t at = between.find('\n'); at != std::string_view::npos; at = between.find('\n', at + 1))
        ++breaks;
    m_last = {offset, offset < m_last.offset ? m_last.line - breaks : m_last.line + breaks};
    return m_last;
}

void SourceText::fail(Position position, std::string message) const
{
    throw InputError(diagnostic(Diagnostic::Level::Error, position, std::move(message)));
}

void SourceText::warn(Position position, std::string message)
{
    if (m_said.insert(message).second)
        m_warnings.push_back(diagnostic(Diagnostic::Level::Warning, position, std::move(message)));
}

Diagnostic SourceText::diagnostic(Diagnostic::Level level, Position position, std::string message) const
{
    std::string_view before = m_text.substr(0, position.offset);
    before.remove_prefix(before.rfind('\n') + 1);
    const auto characters = std::ranges::count_if(before, startsCharacter);
    return {.level = level,
            .file = m_name,
            .line = position.line,
            .column = static_cast<std::uint32_t>(characters) + 1,
            .message = std::move(message)};
}

std::string shortened(std::string_view text)
{
    std::size_t cut = std::min({text.size(), text.find_first_of("\r\n"), std::size_t{80}});
    while (cut > 0 && cut < text.size() && !startsCharacter(text[cut]))
        --cut;
    return std::string(text.substr(0, cut)) + (cut < text.size() ? "…" : "");
}

} // namespace ontogauge::owl::parsing
