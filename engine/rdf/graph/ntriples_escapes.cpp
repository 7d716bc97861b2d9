#include "engine/rdf/graph/ntriples_escapes.h"

#include "engine/rdf/graph/iri_characters.h"

namespace ontogauge::rdf {

void appendEscaped(std::string& out, std::string_view text, bool inIri)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    constexpr std::string_view plain = "\"\\\n\r\t\b\f";
    constexpr std::string_view escaped = "\"\\nrtbf";
    static constexpr ByteSet notInLiteral(
        [](unsigned char c) { return c < ' ' || c == 0x7f || c == '"' || c == '\\'; });
    static constexpr ByteSet notInIri(
        [](unsigned char c) { return c == 0x7f || forbiddenInIri.contains(static_cast<char>(c)); });
    const ByteSet& needsEscape = inIri ? notInIri : notInLiteral;
    for (std::size_t run = 0; (run = needsEscape.firstIn(text)) != text.size(); text.remove_prefix(run + 1)) {
        out += text.substr(0, run);
        const auto byte = static_cast<unsigned char>(text[run]);
        if (const std::size_t at = inIri ? std::string_view::npos : plain.find(text[run]); at != std::string_view::npos)
            out += {'\\', escaped[at]};
        else
            out += {'\\', 'u', '0', '0', digits[byte >> 4U], digits[byte & 15U]};
    }
    out += text;
}

} // namespace ontogauge::rdf
