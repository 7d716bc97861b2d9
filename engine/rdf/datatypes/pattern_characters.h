#pragma once

#include "engine/base/text.h"
#include "engine/rdf/datatypes/scanner.h"

#include <unicode/uniset.h>

#include <optional>

namespace ontogauge::rdf::xsd {

using Characters = icu::UnicodeSet;

/// The syntaxes of regular expressions. XPath's is that of SPARQL and SHACL.
enum class Dialect : std::uint8_t { Xsd, XPath, Java, Python };

inline constexpr int deepestPattern = 100;

/// Reads the characters of a pattern: single ones, escapes and classes. A mistake throws FacetError.
class CharacterReader {
public:
    CharacterReader(std::string_view source, Dialect dialect) : m_source(source), m_scanner(source), m_dialect(dialect)
    {
    }

    [[nodiscard]] Scanner& scanner() { return m_scanner; }
    /// True for the dialects of Java and Python, which add to those of the W3C.
    [[nodiscard]] bool isExtended() const { return m_dialect == Dialect::Java || m_dialect == Dialect::Python; }

    std::int32_t character();
    /// Parses an escape, after its backslash, and returns the characters that it matches.
    Characters escape();
    /// Parses a character class, after its `[`.
    Characters characterClass(bool ignoresCase, int depth);

    /// Reports a mistake at the character that was read last.
    [[noreturn]] void fail(const Text& reason) const;

private:
    [[nodiscard]] std::optional<std::int32_t> escapedCharacter(std::int32_t letter);
    [[nodiscard]] std::optional<std::int32_t> digitsOf(int base, std::size_t least, std::size_t most);
    std::int32_t codePoint(std::size_t least, std::size_t most);
    [[noreturn]] void failAtCodePoint() const;
    std::int32_t utf16Escape();
    std::int32_t namedCharacter();
    Characters classNamedBy(std::int32_t letter);
    Characters property();
    Characters classMember(bool isFirst);
    Characters classMembers(bool ignoresCase, int depth, bool isFirst);
    void addRange(Characters& set, bool isFirst);

    std::string_view m_source;
    Scanner m_scanner;
    Dialect m_dialect;
};

[[nodiscard]] Characters charactersOf(std::u16string_view members);
/// Writes a set as a class of ranges, in the syntax that RE2 and ICU share.
[[nodiscard]] std::string asRanges(Characters set);

} // namespace ontogauge::rdf::xsd
