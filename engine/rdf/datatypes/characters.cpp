#include "engine/rdf/datatypes/characters.h"

#include <QByteArray>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace ontogauge::rdf::xsd {
namespace {

using Ranges = std::span<const CharacterRange>;

/// The Char production of XML 1.1. XSD 1.1 allows it in place of the smaller set of XML 1.0.
constexpr std::array<CharacterRange, 3> xmlCharacters{{{0x1, 0xD7FF}, {0xE000, 0xFFFD}, {0x10000, 0x10FFFF}}};
constexpr std::size_t longestSubtag = 8;

bool has(Ranges ranges, std::int32_t character)
{
    return std::ranges::any_of(ranges, [=](CharacterRange r) { return r.first <= character && character <= r.last; });
}

std::uint64_t sizeOf(Ranges ranges)
{
    std::uint64_t size = 0;
    for (const CharacterRange& range : ranges)
        size += static_cast<std::uint64_t>(range.last - range.first) + 1;
    return size;
}

/// The line of the most specific string datatype that allows this character, ignoring the rules for spaces and
/// xsd:language.
Line lineAllowing(std::int32_t character, bool first)
{
    if (character == '\t' || character == '\n' || character == '\r')
        return Line::String;
    if (has(nameStartCharacters(), character))
        return character == ':' ? Line::Name : Line::NcName;
    if (has(nameRestCharacters(), character))
        return first ? Line::NmToken : Line::NcName;
    return Line::Token;
}

Value::Data octets(Line line, const QByteArray& bytes)
{
    return {line, Rational(static_cast<std::int64_t>(bytes.size())), bytes.toStdString()};
}

mpz_class countLanguageTags(std::uint64_t length)
{
    std::vector<mpz_class> tags(length + 1);
    for (std::uint64_t n = 1; n <= length; ++n) {
        if (n <= longestSubtag)
            tags[n] = power(52, n);
        for (std::uint64_t last = 1; last <= longestSubtag && last + 1 < n; ++last)
            tags[n] += tags[n - last - 1] * power(62, last);
    }
    return tags[length];
}

mpz_class countTokens(std::uint64_t length)
{
    const std::uint64_t visible = sizeOf(xmlCharacters) - 4;
    // The last character follows a shorter token, directly or after one space.
    mpz_class shorter = 0;
    mpz_class tokens = length == 0 ? 1 : visible;
    for (std::uint64_t n = 2; n <= length; ++n)
        shorter = std::exchange(tokens, mpz_class((tokens + shorter) * visible));
    return tokens;
}

/// Counts the strings of a type, those of its subtypes included.
mpz_class countInType(Line line, std::uint64_t length)
{
    const std::uint64_t starts = sizeOf(nameStartCharacters());
    const std::uint64_t follows = starts + sizeOf(nameRestCharacters());
    if (length == 0)
        return line >= Line::Token ? 1 : 0;
    switch (line) {
    case Line::Language: return countLanguageTags(length);
    case Line::NcName: return (starts - 1) * power(follows - 1, length - 1);
    case Line::Name: return starts * power(follows, length - 1);
    case Line::NmToken: return power(follows, length);
    case Line::Token: return countTokens(length);
    case Line::NormalizedString: return power(sizeOf(xmlCharacters) - 3, length);
    case Line::Integer:
    case Line::Decimal:
    case Line::Fraction:
    case Line::Irrational:
    case Line::Float:
    case Line::Double:
    case Line::Boolean:
    case Line::String:
    case Line::LangString:
    case Line::DirLangString:
    case Line::AnyUri:
    case Line::HexBinary:
    case Line::Base64Binary:
    case Line::DateTime:
    case Line::ZonedDateTime:
    case Line::Date:
    case Line::ZonedDate:
    case Line::Time:
    case Line::ZonedTime:
    case Line::Year:
    case Line::ZonedYear:
    case Line::YearMonth:
    case Line::ZonedYearMonth:
    case Line::Month:
    case Line::ZonedMonth:
    case Line::MonthDay:
    case Line::ZonedMonthDay:
    case Line::Day:
    case Line::ZonedDay:
    case Line::DayTimeDuration:
    case Line::YearMonthDuration:
    case Line::MixedDuration:
    case Line::Xml:
    case Line::Html:
    case Line::Json:
    case Line::Opaque:
    case Line::PastLast: break;
    }
    return power(sizeOf(xmlCharacters), length);
}

} // namespace

Ranges nameStartCharacters()
{
    // clang-format off
    static constexpr auto ranges = std::to_array<CharacterRange>({
        {'a', 'z'}, {'A', 'Z'}, {':', ':'}, {'_', '_'}, {0xC0, 0xD6}, {0xD8, 0xF6}, {0xF8, 0x2FF}, {0x370, 0x37D},
        {0x37F, 0x1FFF}, {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF}, {0x3001, 0xD7FF}, {0xF900, 0xFDCF},
        {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}});
    // clang-format on
    return ranges;
}

Ranges nameRestCharacters()
{
    static constexpr auto ranges =
        std::to_array<CharacterRange>({{'0', '9'}, {'-', '.'}, {0xB7, 0xB7}, {0x300, 0x36F}, {0x203F, 0x2040}});
    return ranges;
}

std::int32_t takeCharacter(std::string_view& text)
{
    std::size_t used = 0;
    UChar32 character = 0;
    U8_NEXT(text, used, text.size(), character);
    text.remove_prefix(used);
    return character;
}

std::string lowerAscii(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

bool isLanguageTag(std::string_view text)
{
    std::size_t length = 0;
    bool firstSubtag = true;
    for (const char c : text) {
        const bool fits = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (!firstSubtag && c >= '0' && c <= '9');
        if (c == '-' && length > 0) {
            length = 0;
            firstSubtag = false;
        } else if (!fits || ++length > longestSubtag) {
            return false;
        }
    }
    return length > 0;
}

Parsed parseString(std::string_view text)
{
    Line line = text.empty() ? Line::Token : Line::NcName;
    if (text.starts_with(' ') || text.ends_with(' ') || text.find("  ") != std::string_view::npos)
        line = Line::NormalizedString;
    std::int64_t length = 0;
    for (std::string_view rest = text; !rest.empty(); ++length) {
        const std::int32_t character = takeCharacter(rest);
        if (!has(xmlCharacters, character))
            return std::nullopt;
        if (line < Line::Token || character < ' ')
            line = std::max(line, lineAllowing(character, length == 0));
    }
    return Value::Data{isLanguageTag(text) ? Line::Language : line, Rational(length), std::string(text)};
}

Parsed parseLangString(std::string_view text, std::string_view language)
{
    Parsed value = language.empty() ? std::nullopt : parseString(text);
    if (value) {
        value->line =
            language.ends_with("--ltr") || language.ends_with("--rtl") ? Line::DirLangString : Line::LangString;
        value->tag = lowerAscii(language);
    }
    return value;
}

Parsed parsePlainLiteral(std::string_view text)
{
    const std::size_t at = text.rfind('@');
    if (at == std::string_view::npos)
        return std::nullopt;
    const std::string_view language = text.substr(at + 1);
    if (language.empty())
        return parseString(text.substr(0, at));
    return isLanguageTag(language) ? parseLangString(text.substr(0, at), language) : std::nullopt;
}

// Qt's decoders skip invalid characters, so a lexical form is valid only if re-encoding its value reproduces it.

Parsed parseHex(std::string_view text)
{
    const QByteArray digits = QByteArray::fromStdString(lowerAscii(text));
    const QByteArray bytes = QByteArray::fromHex(digits);
    return bytes.toHex() == digits ? Parsed(octets(Line::HexBinary, bytes)) : std::nullopt;
}

Parsed parseBase64(std::string_view text)
{
    QByteArray digits(text.data(), static_cast<qsizetype>(text.size()));
    digits.removeIf([](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; });
    const QByteArray bytes = QByteArray::fromBase64(digits);
    return bytes.toBase64() == digits ? Parsed(octets(Line::Base64Binary, bytes)) : std::nullopt;
}

mpz_class countOfLength(Line line, std::uint64_t length)
{
    if (line >= Line::HexBinary)
        return power(256, length);
    if (line == Line::Language || line == Line::AnyUri)
        return countInType(line, length);
    return countInType(line, length) - countInType(static_cast<Line>(static_cast<int>(line) - 1), length);
}

} // namespace ontogauge::rdf::xsd
