#include "engine/rdf/datatypes/pattern.h"

#include "engine/base/text.h"
#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/datatypes/numbers.h"
#include "engine/rdf/datatypes/value_set.h"

#include <re2/re2.h>
#include <unicode/uniset.h>

#include <array>
#include <charconv>

namespace ontogauge::rdf::xsd {
namespace {

using Characters = icu::UnicodeSet;

constexpr int deepestNesting = 100;
constexpr std::size_t longestTranslation = std::size_t{4} << 20U;
/// The limit on a pattern's atoms once `{n,m}` is expanded. RE2 expands repetitions before it checks its own limit.
constexpr std::int64_t mostAtoms = 400'000;
/// RE2's largest repetition count. A larger `{n,m}` is split into several.
constexpr std::int64_t largestCount = 1000;

[[noreturn]] void failAsTooLarge(std::string_view source)
{
    std::size_t shown = std::min<std::size_t>(source.size(), 80);
    while (shown < source.size() && (static_cast<unsigned char>(source[shown]) & 0xc0U) == 0x80)
        ++shown;
    throw FacetError(Text::tr("The pattern \"%1\" is too large. Use smaller counts and fewer nested groups, and limit "
                              "the length with xsd:maxLength.")
                         .with(std::string(source.substr(0, shown)) + (shown < source.size() ? "…" : "")));
}

Characters charactersOf(std::u16string_view members)
{
    Characters set;
    for (const char16_t member : members)
        set.add(member);
    return set;
}

Characters charactersOf(std::span<const CharacterRange> ranges)
{
    Characters set;
    for (const CharacterRange& range : ranges)
        set.add(range.first, range.last);
    return set;
}

/// A general category such as `Lu`, or a block such as `IsBasicLatin`. Empty if there is none of that name.
Characters named(std::string_view name)
{
    const bool block = name.starts_with("Is");
    Characters set;
    UErrorCode status = U_ZERO_ERROR;
    set.applyPropertyAlias(block ? u"Block" : u"General_Category",
                           icu::UnicodeString::fromUTF8(name.substr(block ? 2 : 0)), status);
    return U_SUCCESS(status) ? set : Characters();
}

std::string inRe2(std::int32_t character)
{
    std::array<char, 8> digits{};
    char* const stop = std::to_chars(digits.begin(), digits.end(), character, 16).ptr;
    return std::string("\\x{").append(digits.data(), stop).append("}");
}

std::string inRe2(const Characters& set)
{
    if (set.isEmpty())
        return R"([^\x{0}-\x{10ffff}])";
    std::string text = "[";
    for (std::int32_t i = 0; i < set.getRangeCount(); ++i)
        text += inRe2(set.getRangeStart(i)) + '-' + inRe2(set.getRangeEnd(i));
    return text + ']';
}

/// Translates a pattern into RE2's syntax. Character classes are expanded to ranges, since RE2 has no class subtraction
/// and gives `\w` another meaning.
class Translator {
public:
    /// If `flags` is given, even empty, the pattern is in SPARQL's dialect, which adds anchors and capturing groups.
    explicit Translator(std::string_view source, std::optional<std::string_view> flags = std::nullopt)
        : m_source(source), m_scanner(source), m_flags(flags)
    {
    }

    std::string translate()
    {
        std::string text = branches(0);
        if (m_scanner.skip(")"))
            fail(Text::tr("This bracket closes nothing. Put a backslash before it to match it."));
        return text;
    }

private:
    [[noreturn]] void fail(const Text& reason) const
    {
        std::size_t column = 0;
        for (std::string_view read = m_source.substr(0, m_source.size() - m_scanner.rest().size()); !read.empty();
             ++column)
            takeCharacter(read);
        throw FacetError(
            Text::tr("The pattern \"%1\" has a mistake at character %2. %3").with(m_source, column, reason.str()));
    }

    [[nodiscard]] bool has(char flag) const { return m_flags && m_flags->find(flag) != std::string_view::npos; }

    /// Translates the next construct if it is specific to SPARQL's dialect; otherwise returns nothing.
    std::optional<std::string> extension(int depth)
    {
        for (const std::string_view anchor : {"^", "$", "\\b", "\\B"})
            if (m_scanner.skip(anchor))
                return std::string("(?:").append(anchor) + ')';
        for (const std::string_view space : {" ", "\t", "\n", "\r"})
            if (has('x') && m_scanner.skip(space))
                return "";
        if (has('s') && m_scanner.skip("."))
            return inRe2(Characters().complement());
        if (m_scanner.sees("\\") && m_scanner.rest().substr(1, 1) >= "1" && m_scanner.rest().substr(1, 1) <= "9")
            fail(Text::tr("A back-reference could take any time to match, so it is not supported."));
        if (!m_scanner.skip("("))
            return std::nullopt;
        const bool captures = !m_scanner.skip("?:");
        if (captures && m_scanner.sees("?"))
            fail(Text::tr("SPARQL patterns cannot look ahead or behind, or set flags inside."));
        const std::string group = branches(depth + 1);
        character();
        return (captures ? "(" : "(?:") + group + ')';
    }

    std::int32_t character()
    {
        if (m_scanner.atEnd())
            fail(Text::tr("It ends too soon. Close each bracket, and write a backslash twice to match one."));
        std::string_view rest = m_scanner.rest();
        const std::int32_t next = takeCharacter(rest);
        m_scanner = Scanner(rest);
        return next;
    }

    std::string branches(int depth)
    {
        std::string text;
        while (!m_scanner.atEnd() && !m_scanner.sees(")")) {
            const std::int64_t atomsBefore = m_atoms++;
            text += m_scanner.skip("|") ? "|" : quantified(atom(depth), atomsBefore);
            // A reluctant quantifier, such as `*?`.
            if (m_flags && !text.empty() && std::string_view("?*+}").find(text.back()) != std::string_view::npos &&
                m_scanner.skip("?"))
                text += '?';
            if (text.size() > longestTranslation)
                failAsTooLarge(m_source);
        }
        return text;
    }

    std::string atom(int depth)
    {
        if (depth > deepestNesting)
            failAsTooLarge(m_source);
        if (std::optional<std::string> text = m_flags ? extension(depth) : std::nullopt)
            return std::move(*text);
        switch (const std::int32_t next = character()) {
        case '(': {
            const std::string group = branches(depth + 1);
            character();
            return "(?:" + group + ')';
        }
        case '[': return inRe2(characterClass(depth + 1));
        case '\\': return inRe2(escape());
        case '.': return inRe2(charactersOf(u"\n\r").complement());
        case '?':
        case '*':
        case '+':
        case '{': fail(Text::tr("There is nothing here to repeat. Put a backslash before the sign to match it."));
        case ']':
        case '}': fail(Text::tr("This bracket closes nothing. Put a backslash before it to match it."));
        default: return inRe2(next);
        }
    }

    std::string quantified(const std::string& piece, std::int64_t atomsBefore)
    {
        if (piece.empty())
            return piece;
        if (m_scanner.sees("?") || m_scanner.sees("*") || m_scanner.sees("+"))
            return std::string(piece).append(m_scanner.take(1));
        if (!m_scanner.skip("{"))
            return piece;
        const std::string_view from = m_scanner.digits();
        const std::string_view to = m_scanner.skip(",") ? m_scanner.digits() : from;
        const Rational least = fromDigits(from);
        const Rational most = to.empty() ? least : fromDigits(to);
        if (from.empty() || !m_scanner.skip("}") || most < least)
            fail(Text::tr("Write a count with the smaller number first, as in {2}, {2,} or {2,5}."));
        if (most > Rational(static_cast<std::int64_t>(longestTranslation / piece.size()) * largestCount))
            failAsTooLarge(m_source);
        m_atoms += (m_atoms - atomsBefore) * most.small();
        if (m_atoms > mostAtoms)
            failAsTooLarge(m_source);
        std::string text;
        for (std::int64_t done = 0; done < most.small(); done += largestCount) {
            const auto share = [done](const Rational& count) {
                return std::to_string(std::clamp<std::int64_t>(count.small() - done, 0, largestCount));
            };
            text += piece + '{' + share(least) + ',' + share(most) + '}';
        }
        return to.empty() ? text + piece + '*' : text;
    }

    /// Parses an escape, after its backslash, and returns the characters that it matches.
    Characters escape()
    {
        const std::int32_t letter = character();
        const bool capital = letter >= 'A' && letter <= 'Z';
        if (!capital && (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9'))
            return {letter, letter};
        if (letter == 'n' || letter == 'r' || letter == 't')
            return charactersOf(letter == 'n' ? u"\n" : (letter == 'r' ? u"\r" : u"\t"));
        Characters set = classNamedBy(capital ? letter - 'A' + 'a' : letter);
        return capital ? set.complement() : set;
    }

    Characters classNamedBy(std::int32_t letter)
    {
        switch (letter) {
        case 's': return charactersOf(u" \t\n\r");
        case 'd': return named("Nd");
        case 'w': return named("P").addAll(named("Z")).addAll(named("C")).complement();
        case 'i': return charactersOf(nameStartCharacters());
        case 'c': return charactersOf(nameStartCharacters()).addAll(charactersOf(nameRestCharacters()));
        case 'p': return property();
        default: fail(Text::tr("XSD patterns have no such escape. Write the character itself, with no backslash."));
        }
    }

    Characters property()
    {
        Characters set = m_scanner.skip("{") ? named(m_scanner.take(m_scanner.rest().find('}'))) : Characters();
        if (set.isEmpty() || !m_scanner.skip("}"))
            fail(Text::tr("Name a Unicode category or block, as in \\p{Lu} or \\p{IsBasicLatin}."));
        return set;
    }

    Characters classMember()
    {
        const std::int32_t next = character();
        if (next == '[' || next == ']')
            fail(Text::tr("Put a backslash before a square bracket to match it."));
        return next == '\\' ? escape() : Characters(next, next);
    }

    /// Parses a character class, after its `[`.
    Characters characterClass(int depth)
    {
        if (depth > deepestNesting)
            failAsTooLarge(m_source);
        const bool negated = m_scanner.skip("^");
        Characters set;
        do {
            const Characters first = classMember();
            set.addAll(first);
            if (first.size() == 1 && !m_scanner.sees("-]") && !m_scanner.sees("-[") && !m_scanner.sees("--[") &&
                m_scanner.skip("-")) {
                const Characters last = classMember();
                if (last.size() != 1 || last.charAt(0) < first.charAt(0))
                    fail(Text::tr("A range must run from one character to a later one, as in a-z."));
                set.add(first.charAt(0), last.charAt(0));
            }
        } while (!m_scanner.sees("]") && !m_scanner.sees("-["));
        if (has('i'))
            set.closeOver(USET_CASE_INSENSITIVE).removeAllStrings();
        if (negated)
            set.complement();
        if (m_scanner.skip("-["))
            set.removeAll(characterClass(depth + 1));
        if (character() != ']')
            fail(Text::tr("A subtraction must come last in its class, as in [a-z-[aeiou]]."));
        return set;
    }

    std::string_view m_source;
    Scanner m_scanner;
    std::optional<std::string_view> m_flags;
    std::int64_t m_atoms = 0;
};

std::shared_ptr<const RE2> compiled(const std::string& translation, std::string_view source)
{
    RE2::Options options(RE2::Quiet);
    options.set_max_mem(std::int64_t{64} << 20U);
    auto machine = std::make_shared<const RE2>(translation, options);
    if (!machine->ok())
        failAsTooLarge(source);
    return machine;
}

} // namespace

Pattern::Pattern(std::string_view source) : m_compiled(compiled(Translator(source).translate(), source)) {}

Pattern::Pattern(std::string_view source, std::string_view flags) : m_searches(true)
{
    if (flags.find_first_not_of("imqsx") != std::string_view::npos)
        throw FacetError(Text::tr("The flags of a pattern are i, m, q, s and x, not “%1”.").with(flags));
    const auto has = [flags](char flag) { return flags.find(flag) != std::string_view::npos; };
    std::string text = std::string(has('i') ? "(?i)" : "") + (has('m') ? "(?m)" : "");
    text += has('q') ? RE2::QuoteMeta({source.data(), source.size()}) : Translator(source, flags).translate();
    m_compiled = compiled(text, source);
}

bool Pattern::matches(std::string_view text) const
{
    const re2::StringPiece piece(text.data(), text.size());
    return m_searches ? RE2::PartialMatch(piece, *m_compiled) : RE2::FullMatch(piece, *m_compiled);
}

std::string Pattern::replaced(std::string text, std::string_view replacement) const
{
    std::string rewrite;
    for (std::size_t i = 0; i < replacement.size(); ++i) {
        const bool escapes = replacement[i] == '\\' && i + 1 < replacement.size();
        const char c = replacement[i += escapes ? 1 : 0];
        rewrite += c == '\\' ? "\\\\" : c == '$' && !escapes ? "\\" : std::string(1, c);
    }
    RE2::GlobalReplace(&text, *m_compiled, rewrite);
    return text;
}

} // namespace ontogauge::rdf::xsd
