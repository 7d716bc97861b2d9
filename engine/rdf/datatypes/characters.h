#pragma once

#include "engine/rdf/datatypes/value_data.h"

#include <span>

namespace ontogauge::rdf::xsd {

struct CharacterRange {
    std::int32_t first;
    std::int32_t last;
};

/// The characters that may begin an XML name, and the others that may follow.
[[nodiscard]] std::span<const CharacterRange> nameStartCharacters();
[[nodiscard]] std::span<const CharacterRange> nameRestCharacters();

/// Takes the first character off UTF-8 text that is not empty. Negative if the bytes are not UTF-8.
std::int32_t takeCharacter(std::string_view& text);
[[nodiscard]] std::string lowerAscii(std::string_view text);
[[nodiscard]] bool isLanguageTag(std::string_view text);

/// A string, on the line of the narrowest type that has it.
[[nodiscard]] Parsed parseString(std::string_view text);
[[nodiscard]] Parsed parseLangString(std::string_view text, std::string_view language);
/// `text@language`, or `text@` for a string.
[[nodiscard]] Parsed parsePlainLiteral(std::string_view text);
[[nodiscard]] Parsed parseHex(std::string_view text);
[[nodiscard]] Parsed parseBase64(std::string_view text);

/// How many values of a length a line of strings, URIs or octets has. Not for LangString, which has no end of them.
[[nodiscard]] mpz_class countOfLength(Line line, std::uint64_t length);

} // namespace ontogauge::rdf::xsd
