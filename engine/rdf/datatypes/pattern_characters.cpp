#include "engine/rdf/datatypes/pattern_characters.h"

#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/datatypes/pattern_translation.h"
#include "engine/rdf/datatypes/value_set.h"

#include <unicode/uchar.h>

#include <array>
#include <charconv>

namespace ontogauge::rdf::xsd {
namespace {

constexpr std::int32_t lastCodePoint = 0x10ffff;

Characters charactersIn(std::span<const CharacterRange> ranges)
{
    Characters set;
    for (const CharacterRange& range : ranges)
        set.add(range.first, range.last);
    return set;
}

/// The characters with this value of a Unicode property, or with a binary property if there is no value. Empty if there
/// is none of that name.
Characters withProperty(std::string_view property, std::string_view value = {})
{
    Characters set;
    UErrorCode status = U_ZERO_ERROR;
    set.applyPropertyAlias(icu::UnicodeString::fromUTF8(property), icu::UnicodeString::fromUTF8(value), status);
    return U_SUCCESS(status) ? set.removeAllStrings() : Characters();
}

Characters category(std::string_view name)
{
    return name.empty() ? Characters() : withProperty("General_Category", name);
}

/// What `\p{name}` means in XSD: a general category such as `Lu`, or a block such as `IsBasicLatin`.
Characters xsdProperty(std::string_view name)
{
    return name.starts_with("Is") ? withProperty("Block", name.substr(2)) : category(name);
}

/// What `\p{name}` means in Java: also a class of POSIX, a script such as `IsLatin`, or a block such as `InGreek`.
Characters javaProperty(std::string_view name)
{
    // Each pair of characters is a range.
    constexpr auto posixClasses = std::to_array<std::pair<std::string_view, std::string_view>>({{"Lower", "az"},
                                                                                                {"Upper", "AZ"},
                                                                                                {"Alpha", "azAZ"},
                                                                                                {"Digit", "09"},
                                                                                                {"Alnum", "azAZ09"},
                                                                                                {"Punct", "!/:@[`{~"},
                                                                                                {"Graph", "!~"},
                                                                                                {"Print", " ~"},
                                                                                                {"Blank", "  \t\t"},
                                                                                                {"XDigit", "09afAF"},
                                                                                                {"Space", "  \t\r"}});
    Characters set;
    for (const auto& [posix, ranges] : posixClasses)
        for (std::size_t i = 0; posix == name && i < ranges.size(); i += 2)
            set.add(ranges[i], ranges[i + 1]);
    if (name == "Cntrl")
        return set.add(0, 0x1f).add(0x7f);
    if (const std::size_t equals = name.find('='); equals != std::string_view::npos)
        return withProperty(name.substr(0, equals), name.substr(equals + 1));
    const std::string_view bare = name.starts_with("Is") ? name.substr(2) : name;
    if (set.isEmpty())
        set = category(bare);
    if (set.isEmpty())
        set = withProperty(bare);
    if (set.isEmpty() && (name.starts_with("In") || name.starts_with("Is")))
        set = withProperty("Block", name.substr(2));
    return set;
}

std::string inHex(std::int32_t character)
{
    std::array<char, 8> digits{};
    char* const stop = std::to_chars(digits.begin(), digits.end(), character, 16).ptr;
    return std::string("\\x{").append(digits.data(), stop).append("}");
}

} // namespace

Characters charactersOf(std::u16string_view members)
{
    Characters set;
    for (const char16_t member : members)
        set.add(member);
    return set;
}

std::string asRanges(Characters set)
{
    // No text holds half of a surrogate pair.
    set.remove(0xd800, 0xdfff);
    if (set.isEmpty())
        return R"([^\x{0}-\x{10ffff}])";
    if (set.size() == 1)
        return inHex(set.charAt(0));
    std::string text = "[";
    for (std::int32_t i = 0; i < set.getRangeCount(); ++i)
        text += inHex(set.getRangeStart(i)) + '-' + inHex(set.getRangeEnd(i));
    return text + ']';
}

void CharacterReader::fail(const Text& reason) const
{
    std::size_t column = 0;
    for (std::string_view read = m_source.substr(0, m_source.size() - m_scanner.rest().size()); !read.empty(); ++column)
        takeCharacter(read);
    throw FacetError(
        Text::tr("The pattern \"%1\" has a mistake at character %2. %3").with(m_source, column, reason.str()));
}

std::int32_t CharacterReader::character()
{
    if (m_scanner.atEnd())
        fail(Text::tr("It ends too soon. Close each bracket, and write a backslash twice to match one."));
    std::string_view rest = m_scanner.rest();
    const std::int32_t next = takeCharacter(rest);
    m_scanner = Scanner(rest);
    return next;
}

Characters CharacterReader::escape()
{
    const std::int32_t letter = character();
    const bool capital = letter >= 'A' && letter <= 'Z';
    if (!capital && (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9'))
        return {letter, letter};
    if (const std::optional<std::int32_t> single = escapedCharacter(letter))
        return {*single, *single};
    Characters set = classNamedBy(capital ? letter - 'A' + 'a' : letter);
    return capital ? set.complement() : set;
}

/// Parses the rest of an escape that stands for one character. Returns nothing for any other escape.
std::optional<std::int32_t> CharacterReader::escapedCharacter(std::int32_t letter)
{
    if (letter == 'n' || letter == 'r' || letter == 't')
        return letter == 'n' ? '\n' : (letter == 'r' ? '\r' : '\t');
    if (!isExtended())
        return std::nullopt;
    switch (letter) {
    case 'a': return '\a';
    case 'b': return '\b'; // Only in a class. Elsewhere it is an anchor.
    case 'e': return 0x1b;
    case 'f': return '\f';
    case 'u': return utf16Escape();
    case 'U': return codePoint(8, 8);
    case 'N': return namedCharacter();
    case 'x': {
        if (!m_scanner.skip("{"))
            return codePoint(2, 2);
        const std::int32_t number = codePoint(1, 8);
        if (!m_scanner.skip("}"))
            failAtCodePoint();
        return number;
    }
    case '0':
        return digitsOf(8, 1, m_dialect == Dialect::Java && m_scanner.rest().substr(0, 1) <= "3" ? 3 : 2).value_or(0);
    case '1':
    case '2':
    case '3':
        if (const std::optional<std::int32_t> rest = digitsOf(8, 2, 2))
            return (letter - '0') * 64 + *rest;
        [[fallthrough]];
    default: return std::nullopt;
    }
}

/// Takes as many digits as there are, up to `most`. Takes none, and returns nothing, if there are fewer than `least`.
std::optional<std::int32_t> CharacterReader::digitsOf(int base, std::size_t least, std::size_t most)
{
    const std::string_view digits = m_scanner.rest().substr(0, most);
    std::uint32_t number = 0;
    const auto count =
        static_cast<std::size_t>(std::from_chars(digits.begin(), digits.end(), number, base).ptr - digits.begin());
    if (count < least || number > lastCodePoint)
        return std::nullopt;
    m_scanner.take(count);
    return static_cast<std::int32_t>(number);
}

std::int32_t CharacterReader::codePoint(std::size_t least, std::size_t most)
{
    const std::optional<std::int32_t> number = digitsOf(16, least, most);
    if (!number)
        failAtCodePoint();
    return *number;
}

void CharacterReader::failAtCodePoint() const
{
    fail(Text::tr("Write a character's number in hexadecimal, as in \\x41, \\u00e9 or \\x{1F600}."));
}

/// Java writes a character beyond U+FFFF as two escapes, one for each surrogate.
std::int32_t CharacterReader::utf16Escape()
{
    const std::int32_t lead = codePoint(4, 4);
    const Scanner before = m_scanner;
    if (U16_IS_LEAD(lead) && m_scanner.skip("\\u"))
        if (const std::int32_t trail = codePoint(4, 4); U16_IS_TRAIL(trail))
            return U16_GET_SUPPLEMENTARY(lead, trail);
    m_scanner = before;
    return lead;
}

std::int32_t CharacterReader::namedCharacter()
{
    const std::string name(m_scanner.skip("{") ? m_scanner.take(m_scanner.rest().find('}')) : "");
    UErrorCode status = U_ZERO_ERROR;
    const std::int32_t found = u_charFromName(U_UNICODE_CHAR_NAME, name.c_str(), &status);
    if (U_FAILURE(status) || !m_scanner.skip("}"))
        fail(Text::tr("Name a Unicode character, as in \\N{DEGREE SIGN}."));
    return found;
}

Characters CharacterReader::classNamedBy(std::int32_t letter)
{
    if (isExtended() && letter == 'w')
        return category("L").addAll(category("M")).addAll(category("N")).add('_');
    if (isExtended() && letter == 'h')
        return category("Zs").add('\t');
    if (isExtended() && letter == 'v')
        return m_dialect == Dialect::Java ? charactersOf(u"\n\v\f\r\x85\u2028\u2029") : charactersOf(u"\v");
    switch (letter) {
    case 's': return charactersOf(isExtended() ? u" \t\n\v\f\r" : u" \t\n\r");
    case 'd': return category("Nd");
    case 'w': return category("P").addAll(category("Z")).addAll(category("C")).complement();
    case 'i': return charactersIn(nameStartCharacters());
    case 'c': return charactersIn(nameStartCharacters()).addAll(charactersIn(nameRestCharacters()));
    case 'p': return property();
    default: fail(Text::tr("Patterns have no such escape. Write the character itself, with no backslash."));
    }
}

Characters CharacterReader::property()
{
    const bool hasBraces = m_scanner.skip("{");
    const std::string_view name = m_scanner.take(hasBraces ? m_scanner.rest().find('}') : 1);
    Characters set = isExtended() ? javaProperty(name) : xsdProperty(name);
    if (set.isEmpty() || !(hasBraces ? m_scanner.skip("}") : isExtended()))
        fail(Text::tr("Name a Unicode category or block, as in \\p{Lu} or \\p{IsBasicLatin}."));
    return set;
}

Characters CharacterReader::classMember(bool isFirst)
{
    const std::int32_t next = character();
    // POSIX's [[:alpha:]] means something else to Java and to Python, and surely not what its author meant.
    const bool isLiteral = next == '[' ? m_dialect == Dialect::Python && !m_scanner.sees(":") : isExtended() && isFirst;
    if ((next == '[' || next == ']') && !isLiteral)
        fail(Text::tr("Put a backslash before a square bracket to match it."));
    return next == '\\' ? escape() : Characters(next, next);
}

/// Adds a member of a class, or a range from one to another.
void CharacterReader::addRange(Characters& set, bool isFirst)
{
    const Characters first = classMember(isFirst);
    set.addAll(first);
    if (first.size() != 1 || m_scanner.sees("-]") || m_scanner.sees("-[") || m_scanner.sees("--[") ||
        !m_scanner.skip("-"))
        return;
    const Characters last = classMember(false);
    if (last.size() != 1 || last.charAt(0) < first.charAt(0))
        fail(Text::tr("A range must run from one character to a later one, as in a-z."));
    set.add(first.charAt(0), last.charAt(0));
}

/// Parses the members of a class, up to its end or a subtraction. Java also has `[a[b]]` and `[a-z&&[^b]]`.
Characters CharacterReader::classMembers(bool ignoresCase, int depth, bool isFirst)
{
    if (depth > deepestPattern)
        failAsTooLarge(m_source);
    const bool isJava = m_dialect == Dialect::Java;
    Characters set;
    do {
        if (isJava && !m_scanner.sees("[:") && m_scanner.skip("[")) {
            set.addAll(characterClass(ignoresCase, depth + 1));
        } else if (isJava && m_scanner.skip("\\Q")) {
            while (!m_scanner.skip("\\E"))
                set.add(character());
        } else {
            addRange(set, isFirst);
        }
        isFirst = false;
    } while (!m_scanner.sees("]") && !m_scanner.sees("-[") && !(isJava && m_scanner.sees("&&")));
    if (ignoresCase)
        set.closeOver(USET_CASE_INSENSITIVE).removeAllStrings();
    return m_scanner.skip("&&") ? set.retainAll(classMembers(ignoresCase, depth + 1, false)) : set;
}

Characters CharacterReader::characterClass(bool ignoresCase, int depth)
{
    const bool negated = m_scanner.skip("^");
    Characters set = classMembers(ignoresCase, depth, true);
    if (negated)
        set.complement();
    if (m_scanner.skip("-["))
        set.removeAll(characterClass(ignoresCase, depth + 1));
    if (character() != ']')
        fail(Text::tr("A subtraction must come last in its class, as in [a-z-[aeiou]]."));
    return set;
}

} // namespace ontogauge::rdf::xsd
