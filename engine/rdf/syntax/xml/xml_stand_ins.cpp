#include "engine/rdf/syntax/xml/xml_stand_ins.h"

#include "engine/base/source.h"

#include <charconv>
#include <cstdint>

namespace ontogauge::rdf {
namespace {

// The ideographs that every edition of XML allows in names.
constexpr char32_t firstIdeograph = 0x4e00;
constexpr std::size_t ideographCount = 0x9fa5 - firstIdeograph + 1;

/// Calls `visit` with the code point of each character reference.
template <typename Visit>
void visitCharacterReferences(std::string_view text, Visit visit)
{
    for (std::size_t at = text.find("&#"); at != std::string_view::npos; at = text.find("&#", at + 2)) {
        const bool isHex = text.substr(at + 2).starts_with('x');
        std::uint32_t code = 0;
        std::from_chars(text.data() + at + (isHex ? 3 : 2), text.data() + text.size(), code, isHex ? 16 : 10);
        visit(char32_t{code});
    }
}

} // namespace

XmlStandIns::XmlStandIns(std::string_view document) : m_bytes(ideographCount)
{
    std::vector<bool> isReferenced(ideographCount);
    visitCharacterReferences(document, [&](char32_t code) {
        if (code - firstIdeograph < ideographCount)
            isReferenced[code - firstIdeograph] = true;
    });
    std::size_t next = 0;
    for (std::size_t byte = 0; byte < m_characters.size(); ++byte) {
        m_characters[byte] = static_cast<int>(byte);
        if (byte < 0x80 && !isForbiddenControl(static_cast<char>(byte)))
            continue;
        while (next < ideographCount && isReferenced[next])
            ++next;
        m_isComplete = next < ideographCount;
        if (!m_isComplete)
            return;
        m_characters[byte] = static_cast<int>(firstIdeograph + next);
        m_bytes[next++] = static_cast<char>(byte);
    }
}

bool XmlStandIns::isReferencedIn(std::string_view text) const
{
    bool found = false;
    visitCharacterReferences(text, [&](char32_t code) { found = found || byteOf(code) != 0; });
    return found;
}

std::string XmlStandIns::restored(std::string_view decoded) const
{
    std::string bytes;
    while (!decoded.empty()) {
        const Character next = firstCharacter(decoded);
        const std::string_view spelling = decoded.substr(0, std::max<std::size_t>(next.size, 1));
        if (const char byte = byteOf(next.code); byte != 0)
            bytes += byte;
        else
            bytes += spelling;
        decoded.remove_prefix(spelling.size());
    }
    return bytes;
}

char XmlStandIns::byteOf(char32_t code) const
{
    return code - firstIdeograph < ideographCount ? m_bytes[code - firstIdeograph] : '\0';
}

} // namespace ontogauge::rdf
