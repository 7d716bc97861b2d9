#include "engine/rdf/datatypes/pattern_translation.h"

#include "engine/rdf/datatypes/pattern_characters.h"
#include "engine/rdf/datatypes/value_set.h"

#include <charconv>
#include <map>

namespace ontogauge::rdf::xsd {
namespace {

constexpr std::size_t longestTranslation = std::size_t{4} << 20U;
constexpr std::size_t largestCount = 1'000'000;
/// RE2's largest count. It writes each repetition out, so much larger ones would take minutes to compile.
constexpr std::size_t largestLinearCount = 1000;

/// The flags in force at some point of a pattern.
struct PatternFlags {
    bool ignoresCase = false; ///< i
    bool multiline = false;   ///< m
    bool dotAll = false;      ///< s
    bool verbose = false;     ///< x

    /// Returns false if there is no such flag.
    bool set(std::int32_t letter, bool on)
    {
        switch (letter) {
        case 'i': ignoresCase = on; return true;
        case 'm': multiline = on; return true;
        case 's': dotAll = on; return true;
        case 'x': verbose = on; return true;
        default: return on && (letter == 'u' || letter == 'U'); // These ask for Unicode, which is always on.
        }
    }
};

/// Translates a pattern from left to right, for both engines at once. They differ only in counts.
class PatternTranslator {
public:
    PatternTranslator(std::string_view source, Dialect dialect, std::string_view flags)
        : m_source(source),
          m_dialect(dialect),
          m_reader(source, dialect),
          m_scanner(m_reader.scanner()),
          m_isQuoted(flags.find('q') != std::string_view::npos)
    {
        for (const char flag : flags)
            m_flags.set(flag, true);
    }

    PatternTranslation translate() &&
    {
        while (m_isQuoted && !m_scanner.atEnd())
            addLiteral(m_reader.character());
        addBranches(0);
        if (m_scanner.skip(")"))
            m_reader.fail(Text::tr("This bracket closes nothing. Put a backslash before it to match it."));
        return std::move(m_result);
    }

private:
    void add(std::string_view linear, std::string_view backtracking)
    {
        if (m_result.linear)
            m_result.linear->append(linear);
        if (m_result.backtracking.append(backtracking).size() > longestTranslation)
            failAsTooLarge(m_source);
    }
    void add(std::string_view text) { add(text, text); }
    /// Adds what only a backtracking engine can match.
    void addNonLinear(std::string_view text)
    {
        m_result.linear.reset();
        add(text);
    }
    void addSet(const Characters& set) { add(m_flags.ignoresCase ? "(?i:" + asRanges(set) + ')' : asRanges(set)); }
    void addLiteral(std::int32_t character) { addSet({character, character}); }

    /// Moves past the text if it comes next and the dialect is Java's or Python's.
    bool skipExtended(std::string_view text) { return m_reader.isExtended() && m_scanner.skip(text); }

    /// Moves past comments, and past white space under the flag x.
    void skipIgnored()
    {
        for (;;) {
            if (skipExtended("(?#")) {
                while (m_reader.character() != ')') {
                }
            } else if (m_flags.verbose && skipExtended("#")) {
                m_scanner.take(m_scanner.rest().find('\n'));
            } else if (!m_flags.verbose ||
                       m_scanner.take(std::min(m_scanner.rest().find_first_not_of(" \t\n\r"), m_scanner.rest().size()))
                           .empty()) {
                return;
            }
        }
    }

    void addBranches(int depth)
    {
        if (depth > deepestPattern)
            failAsTooLarge(m_source);
        for (skipIgnored(); !m_scanner.atEnd() && !m_scanner.sees(")"); skipIgnored()) {
            if (m_scanner.skip("|"))
                add("|");
            else if (const std::size_t atom = m_result.backtracking.size(); addAtom(depth))
                addQuantifier(atom);
        }
    }

    /// Returns false if no quantifier may follow, as with `(?i)`.
    bool addAtom(int depth)
    {
        const std::int32_t next = m_reader.character();
        if (m_dialect != Dialect::Xsd && (next == '^' || next == '$')) {
            add(m_flags.multiline ? (next == '^' ? "(?m:^)" : "(?m:$)") : (next == '^' ? "(?:\\A)" : "(?:\\z)"));
            return true;
        }
        switch (next) {
        case '(': return addGroup(depth);
        case '\\': return addEscape();
        case '[': addSet(m_reader.characterClass(m_flags.ignoresCase, depth + 1)); return true;
        case '.': add(asRanges(charactersOf(m_flags.dotAll ? u"" : u"\n\r").complement())); return true;
        case '{':
            // Python takes a brace that starts no count for itself.
            if (m_dialect == Dialect::Python && !startsCount(m_scanner))
                break;
            [[fallthrough]];
        case '?':
        case '*':
        case '+':
            m_reader.fail(Text::tr("There is nothing here to repeat. Put a backslash before the sign to match it."));
        case ']':
        case '}':
            if (!m_reader.isExtended())
                m_reader.fail(Text::tr("This bracket closes nothing. Put a backslash before it to match it."));
            break;
        default: break;
        }
        addLiteral(next);
        return true;
    }

    /// True if the text after a `{` is meant as a count.
    static bool startsCount(Scanner text) { return text.skip(",") || !text.digits().empty(); }

    bool addEscape()
    {
        if (m_dialect != Dialect::Xsd && (m_scanner.sees("b") || m_scanner.sees("B"))) {
            const std::string boundary = "(?:\\" + std::string(m_scanner.take(1)) + ')';
            // RE2's word boundary knows only ASCII, while the `\w` of Java and Python has every script.
            m_reader.isExtended() ? addNonLinear(boundary) : add(boundary);
        } else if (skipExtended("A")) {
            add("(?:\\A)");
        } else if (skipExtended("z") || skipExtended("Z")) {
            add("(?:\\z)");
        } else if (skipExtended("R")) {
            addNonLinear("(?:\\R)");
        } else if (skipExtended("Q")) {
            addQuotation();
            return false;
        } else if (skipExtended("k<")) {
            addBackReference(groupNamed('>'));
        } else if (const std::size_t group = m_dialect == Dialect::Xsd ? 0 : groupNumber(); group != 0) {
            addBackReference(group);
        } else {
            addSet(m_reader.escape());
        }
        return true;
    }

    /// Parses the text after `\Q`, up to `\E`. A quantifier after it repeats only its last character.
    void addQuotation()
    {
        std::optional<std::size_t> last;
        while (!m_scanner.atEnd() && !m_scanner.skip("\\E")) {
            last = m_result.backtracking.size();
            addLiteral(m_reader.character());
        }
        if (last)
            addQuantifier(*last);
    }

    /// Takes the number of a back-reference: a further digit belongs to it only if there are that many groups. Returns
    /// 0 for any other escape, Python's three octal digits included.
    std::size_t groupNumber()
    {
        const std::string_view digits = Scanner(m_scanner).digits();
        if (digits.empty() || digits.front() == '0' ||
            (m_dialect == Dialect::Python && digits.size() >= 3 && digits.find_first_of("89") >= 3))
            return 0;
        std::size_t number = 0;
        for (const char digit : digits) {
            const std::size_t longer = 10 * number + static_cast<std::size_t>(digit - '0');
            if (number != 0 && longer > m_groups)
                break;
            number = longer;
            m_scanner.take(1);
        }
        return number;
    }

    std::string takeName(char closing)
    {
        std::string name(m_scanner.take(m_scanner.rest().find(closing)));
        m_reader.character();
        return name;
    }

    std::size_t groupNamed(char closing)
    {
        const auto found = m_names.find(takeName(closing));
        return found == m_names.end() ? SIZE_MAX : found->second;
    }

    void addBackReference(std::size_t group)
    {
        if (group > m_groups)
            m_reader.fail(Text::tr("This refers to a group that does not come before it."));
        addNonLinear((m_flags.ignoresCase ? "(?i:\\" : "(?:\\") + std::to_string(group) + ')');
    }

    /// Parses a group, after its `(`. Returns false if it only sets flags for the rest of the enclosing group.
    bool addGroup(int depth)
    {
        const PatternFlags outer = m_flags;
        if (skipExtended("?P=")) {
            addBackReference(groupNamed(')'));
            return true;
        }
        constexpr std::array<std::string_view, 5> assertions{"?=", "?!", "?<=", "?<!", "?>"};
        const auto* const assertion =
            std::ranges::find_if(assertions, [this](std::string_view opening) { return skipExtended(opening); });
        if (assertion != assertions.end()) {
            addNonLinear(std::string("(?:(").append(*assertion));
        } else if (skipExtended("?P<") || skipExtended("?<")) {
            m_names[takeName('>')] = ++m_groups;
            add("(");
        } else if (m_dialect != Dialect::Xsd && m_scanner.skip("?")) {
            if (!takeFlags())
                return false;
            add("(?:");
        } else {
            ++m_groups;
            add(m_dialect == Dialect::Xsd ? "(?:" : "(");
        }
        addBranches(depth + 1);
        m_reader.character();
        add(assertion != assertions.end() ? "))" : ")");
        m_flags = outer;
        return true;
    }

    /// Parses the flags after `(?`, if any. Returns true if they start a group, as in `(?i:`, and false for `(?i)`.
    bool takeFlags()
    {
        for (bool on = true; !m_scanner.skip(":");) {
            if (skipExtended(")"))
                return false;
            if (on && skipExtended("-"))
                on = false;
            else if (!m_flags.set(m_reader.character(), on) || !m_reader.isExtended())
                m_reader.fail(Text::tr("This kind of group is not supported. After “(?” may come =, !, <=, <!, >, a "
                                       "colon, a name in < and >, or the flags i, m, s and x."));
        }
        return true;
    }

    /// Parses the quantifier, if any, of the atom that starts at `atom` in the translation for ICU. Its own reluctant
    /// and possessive `*` and `+` never end on an atom that matches the empty text, so they are written in other ways.
    void addQuantifier(std::size_t atom)
    {
        skipIgnored();
        if (m_dialect != Dialect::Xsd && (m_scanner.sees("*?") || m_scanner.sees("+?"))) {
            const std::string_view sign = m_scanner.take(1);
            add(sign, sign == "*" ? "{0,}" : "{1,}");
        } else if (m_scanner.sees("?") || m_scanner.sees("*") || m_scanner.sees("+")) {
            add(m_scanner.take(1));
        } else if (m_scanner.sees("{") &&
                   (m_dialect != Dialect::Python || startsCount(Scanner(m_scanner.rest().substr(1))))) {
            addCount();
        } else {
            return;
        }
        if (m_dialect != Dialect::Xsd && m_scanner.skip("?")) {
            add("?");
        } else if (skipExtended("+")) {
            m_result.backtracking.insert(atom, "(?>");
            addNonLinear(")");
        }
    }

    [[nodiscard]] std::size_t countOf(std::string_view digits) const
    {
        std::size_t count = 0;
        if (std::from_chars(digits.begin(), digits.end(), count).ec == std::errc::result_out_of_range ||
            count > largestCount)
            failAsTooLarge(m_source);
        return count;
    }

    void addCount()
    {
        m_scanner.take(1);
        const std::string_view from = m_scanner.digits();
        const std::string_view to = m_scanner.skip(",") ? m_scanner.digits() : from;
        const std::size_t least = countOf(from);
        const std::size_t most = to.empty() ? least : countOf(to);
        if ((from.empty() && m_dialect != Dialect::Python) || !m_scanner.skip("}") || most < least)
            m_reader.fail(Text::tr("Write a count with the smaller number first, as in {2}, {2,} or {2,5}."));
        const std::string exact = '{' + std::to_string(least) + ',' + (to.empty() ? "" : std::to_string(most)) + '}';
        if (most <= largestLinearCount)
            return add(exact);
        add(least <= largestLinearCount ? '{' + std::to_string(least) + ",}" : "+", exact);
        m_result.exactBelow = std::min(m_result.exactBelow, least <= largestLinearCount ? most : 0);
    }

    std::string_view m_source;
    Dialect m_dialect;
    CharacterReader m_reader;
    Scanner& m_scanner; ///< That of `m_reader`.
    bool m_isQuoted;    ///< The flag q: each character stands for itself.
    PatternFlags m_flags;
    std::size_t m_groups = 0; ///< The capturing groups opened so far.
    std::map<std::string, std::size_t> m_names;
    PatternTranslation m_result{.linear = ""};
};

} // namespace

PatternTranslation translatePattern(std::string_view source, std::optional<std::string_view> flags)
{
    // Java's dialect accepts the most, so its complaint is the likeliest to name the real mistake.
    std::exception_ptr ofJava;
    for (const Dialect dialect : {flags ? Dialect::XPath : Dialect::Xsd, Dialect::Java, Dialect::Python}) {
        try {
            return PatternTranslator(source, dialect, flags.value_or("")).translate();
        } catch (const FacetError&) {
            if (dialect != Dialect::Python)
                ofJava = std::current_exception();
        }
    }
    std::rethrow_exception(ofJava);
}

std::string anchored(const std::string& pattern)
{
    bool refersBack = false;
    for (std::size_t at = pattern.find('\\'); at < pattern.size() - 1; at = pattern.find('\\', at + 2))
        refersBack = refersBack || (pattern[at + 1] >= '1' && pattern[at + 1] <= '9');
    return (refersBack ? "^(?:" : "^(") + pattern + ")$";
}

void failAsTooLarge(std::string_view source)
{
    throw FacetError(Text::tr("The pattern \"%1\" is too large. Use smaller counts and fewer nested groups, and limit "
                              "the length with xsd:maxLength.")
                         .with(shortened(source, quotedLength)));
}

} // namespace ontogauge::rdf::xsd
