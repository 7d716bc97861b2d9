#pragma once

#include "engine/rdf/datatypes/value_data.h"

#include <span>

namespace ontogauge::rdf::xsd {

struct CharacterRange {
    std::int32_t first;
    std::int32_t last;
};

/// XML's NameStartChar, and the further characters that NameChar allows.
[[nodiscard]] std::span<const CharacterRange> nameStartCharacters();
[[nodiscard]] std::span<const CharacterRange> nameRestCharacters();

/// Removes the first character from non-empty UTF-8 text and returns its code point, which is negative for bad bytes.
std::int32_t takeCharacter(std::string_view& text);
[[nodiscard]] std::string lowerAscii(std::string_view text);
[[nodiscard]] bool isLanguageTag(std::string_view text);

/// Parses a string. Its line is that of the most specific string datatype that contains it, such as xsd:NCName.
[[nodiscard]] Parsed parseString(std::string_view text);
[[nodiscard]] Parsed parseLangString(std::string_view text, std::string_view language);
/// Parses an rdf:PlainLiteral: `text@language`, or `text@` for a string with no language.
[[nodiscard]] Parsed parsePlainLiteral(std::string_view text);
[[nodiscard]] Parsed parseHex(std::string_view text);
[[nodiscard]] Parsed parseBase64(std::string_view text);

/// The number of values of this length on a line of strings, URIs or binary data. Not for LangString, which has
/// infinitely many.
[[nodiscard]] mpz_class countOfLength(Line line, std::uint64_t length);

} // namespace ontogauge::rdf::xsd
