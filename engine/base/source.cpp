#include "engine/base/source.h"

#include "engine/base/text.h"

#include <algorithm>
#include <array>
#include <bit>

namespace ontogauge::base {
namespace {

/// Makes text safe for a terminal. Control characters and invalid bytes are replaced one for one, so a caret lines up.
std::string printable(std::string_view text)
{
    std::string shown;
    while (!text.empty()) {
        const auto [code, size] = firstCharacter(text);
        if (size == 0)
            shown += "\uFFFD";
        else if (code < 0x20 || (code >= 0x7f && code < 0xa0))
            shown += ' ';
        else
            shown += text.substr(0, size);
        text.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return shown;
}

} // namespace

Diagnostic Source::at(std::size_t offset, std::string message, Diagnostic::Level level) const
{
    const std::string_view before = text.substr(0, offset);
    const std::string_view inLine = before.substr(before.rfind('\n') + 1);
    Diagnostic diagnostic{.level = level,
                          .file = name,
                          .line = static_cast<std::uint32_t>(std::ranges::count(before, '\n') + 1),
                          .column = static_cast<std::uint32_t>(std::ranges::count_if(inLine, startsCharacter) + 1),
                          .message = std::move(message)};
    addExcerpt(diagnostic);
    return diagnostic;
}

void Source::fail(std::size_t offset, std::string message) const
{
    throw InputError(at(offset, std::move(message)));
}

void Source::addExcerpt(Diagnostic& diagnostic) const
{
    constexpr std::uint32_t mostBefore = 70;
    constexpr std::uint32_t width = 110;
    std::string_view line = text.substr(lineStart(diagnostic.line));
    line = line.substr(0, line.find('\n'));
    const std::uint32_t skipped = diagnostic.column > mostBefore ? diagnostic.column - mostBefore : 0;
    line.remove_prefix(firstCharacters(line, skipped).size());
    const std::string_view shown = firstCharacters(line, width);
    diagnostic.excerpt = (skipped > 0 ? "…" : "") + printable(shown) + (shown.size() < line.size() ? "…" : "");
    diagnostic.excerptColumn = diagnostic.column - skipped + (skipped > 0 ? 1 : 0);
}

std::size_t Source::lineStart(std::uint32_t line) const
{
    std::size_t start = 0;
    for (; line > 1 && start < text.size(); --line)
        start = std::min(text.find('\n', start), text.size() - 1) + 1;
    return start;
}

void Source::report(const Job& job, double share) const
{
    job.report(JobStage::Kind::Reading, share, name);
}

Character firstCharacter(std::string_view text)
{
    if (text.empty())
        return {};
    const auto lead = static_cast<unsigned char>(text.front());
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size == 0)
        return {lead, 1};
    if (size == 1 || size > 4 || size > text.size())
        return {};
    char32_t code = lead & (0x7fU >> size);
    for (const char byte : text.substr(1, size - 1)) {
        if (startsCharacter(byte))
            return {};
        code = code << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
    }
    constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const bool valid = code >= least[size] && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return valid ? Character{code, size} : Character{};
}

std::string_view firstCharacters(std::string_view text, std::size_t count)
{
    for (std::size_t at = 0; at < text.size(); ++at)
        if (startsCharacter(text[at]) && count-- == 0)
            return text.substr(0, at);
    return text;
}

bool equalsIgnoringCase(std::string_view text, std::string_view lowerCase)
{
    return std::ranges::equal(text, lowerCase, {}, [](char c) { return isAsciiLetter(c) ? c | 0x20 : c; });
}

} // namespace ontogauge::base
