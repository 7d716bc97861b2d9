#include "engine/rdf/datatypes/pattern.h"

#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/datatypes/pattern_translation.h"
#include "engine/rdf/datatypes/value_set.h"

#include <re2/re2.h>
#include <unicode/regex.h>

namespace ontogauge::rdf::xsd {
namespace {

/// ICU counts a match's steps in units of this many.
constexpr std::int64_t stepsPerUnit = 10'000;
/// One match may take this many steps, and `stepsPerByte` more for each byte of the text.
constexpr std::int64_t leastSteps = 10'000'000;
constexpr std::int64_t stepsPerByte = 100;
constexpr std::int32_t mostStackBytes = 256 << 20;

icu::UnicodeString inUtf16(std::string_view text)
{
    return icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
}

/// Returns null if the pattern is too large for RE2.
std::unique_ptr<const RE2> compileLinear(const std::string& translation)
{
    RE2::Options options(RE2::Quiet);
    options.set_max_mem(std::int64_t{64} << 20U);
    auto compiled = std::make_unique<const RE2>(translation, options);
    return compiled->ok() ? std::move(compiled) : nullptr;
}

std::unique_ptr<const icu::RegexPattern> compileBacktracking(const std::string& translation, std::string_view source)
{
    UErrorCode status = U_ZERO_ERROR;
    std::unique_ptr<const icu::RegexPattern> compiled(
        icu::RegexPattern::compile(inUtf16(translation), UREGEX_UNIX_LINES, status));
    if (status == U_REGEX_LOOK_BEHIND_LIMIT)
        throw FacetError(Text::tr("The pattern \"%1\" looks behind with no limit. In a look-behind, write a count such "
                                  "as {0,100} for * or +, and use no back-reference.")
                             .with(shortened(source, quotedLength)));
    if (U_FAILURE(status))
        failAsTooLarge(source);
    return compiled;
}

/// Appends a replacement of XPath. `group(n)` gives the text of a group up to `groups`; any other stands for nothing.
template <typename Group>
void appendReplacement(std::string& text, std::string_view replacement, int groups, Group group)
{
    const auto digitAt = [&](std::size_t i) { return i < replacement.size() && isAsciiDigit(replacement[i]); };
    for (std::size_t i = 0; i < replacement.size(); ++i) {
        if (replacement[i] != '$' || !digitAt(i + 1)) {
            text += replacement[i += replacement[i] == '\\' && i + 1 < replacement.size() ? 1 : 0];
            continue;
        }
        int number = replacement[++i] - '0';
        while (digitAt(i + 1) && number * 10 + (replacement[i + 1] - '0') <= groups)
            number = number * 10 + (replacement[++i] - '0');
        if (number <= groups)
            text += group(number);
    }
}

} // namespace

/// RE2 matches in linear time, and decides wherever it can. ICU backtracks under a step limit, and decides the rest.
class Pattern::Engines {
public:
    Engines(std::string_view source, std::optional<std::string_view> flags)
        : m_source(source), m_searches(flags.has_value())
    {
        const PatternTranslation translation = translatePattern(source, flags);
        if (translation.linear)
            m_linear = compileLinear(*translation.linear);
        m_exactBelow = m_linear ? translation.exactBelow : 0;
        if (m_exactBelow != SIZE_MAX)
            m_backtracking = compileBacktracking(translation.backtracking, source);
    }

    [[nodiscard]] bool matches(std::string_view text) const
    {
        if (m_linear && !matchesLinear(text))
            return false;
        if (text.size() < m_exactBelow)
            return true;
        return backtrack(text, [this](icu::RegexMatcher& matcher, UErrorCode& status) {
            return (m_searches ? matcher.find(status) : matcher.matches(status)) != 0;
        });
    }

    /// XPath refuses a pattern that matches the empty text. As in Jena, an empty match counts only if it is the first.
    [[nodiscard]] std::string replaced(std::string_view text, std::string_view replacement) const
    {
        if (text.size() < m_exactBelow)
            return replacedLinear(text, replacement);
        return backtrack(text, [&](icu::RegexMatcher& matcher, UErrorCode& status) {
            std::string changed;
            std::int32_t done = 0;
            const auto group = [&](int number) {
                std::string part;
                return matcher.group(number, status).toUTF8String(part);
            };
            for (bool isFirst = true; matcher.find(status) != 0; isFirst = false) {
                if (!isFirst && matcher.start(status) == matcher.end(status))
                    continue;
                matcher.input().tempSubStringBetween(done, matcher.start(status)).toUTF8String(changed);
                appendReplacement(changed, replacement, matcher.groupCount(), group);
                done = matcher.end(status);
            }
            return matcher.input().tempSubString(done).toUTF8String(changed);
        });
    }

private:
    [[nodiscard]] std::string replacedLinear(std::string_view text, std::string_view replacement) const
    {
        // RE2 is faster if it need not find the groups.
        const int groups = replacement.find('$') == std::string_view::npos ? 0 : m_linear->NumberOfCapturingGroups();
        std::vector<re2::StringPiece> found(static_cast<std::size_t>(groups) + 1);
        const auto group = [&](int number) {
            const re2::StringPiece piece = found[static_cast<std::size_t>(number)];
            return std::string_view(piece.data(), piece.size());
        };
        const re2::StringPiece whole(text.data(), text.size());
        std::string changed;
        std::size_t done = 0;
        for (std::size_t from = 0; from <= text.size() && m_linear->Match(whole, from, text.size(), RE2::UNANCHORED,
                                                                          found.data(), groups + 1);) {
            const auto start = static_cast<std::size_t>(found[0].data() - text.data());
            if (from == 0 || !found[0].empty()) {
                changed += text.substr(done, start - done);
                appendReplacement(changed, replacement, groups, group);
                done = start + found[0].size();
            }
            from = found[0].empty() ? start + std::max<std::size_t>(firstCharacters(text.substr(start), 1).size(), 1)
                                    : done;
        }
        return changed.append(text.substr(done));
    }

    [[nodiscard]] bool matchesLinear(std::string_view text) const
    {
        const re2::StringPiece piece(text.data(), text.size());
        return m_searches ? RE2::PartialMatch(piece, *m_linear) : RE2::FullMatch(piece, *m_linear);
    }

    template <typename Run>
    std::invoke_result_t<Run, icu::RegexMatcher&, UErrorCode&> backtrack(std::string_view text, Run run) const
    {
        const std::int64_t steps = leastSteps + stepsPerByte * std::ssize(text);
        const icu::UnicodeString input = inUtf16(text);
        UErrorCode status = U_ZERO_ERROR;
        const std::unique_ptr<icu::RegexMatcher> matcher(m_backtracking->matcher(input, status));
        if (!matcher)
            throw std::bad_alloc();
        matcher->setTimeLimit(static_cast<std::int32_t>(steps / stepsPerUnit), status);
        matcher->setStackLimit(mostStackBytes, status);
        auto result = run(*matcher, status);
        if (U_FAILURE(status))
            throw StepLimitError(
                Text::tr("The pattern \"%1\" takes too many steps on the text \"%2\", so it is not known whether it "
                         "matches. Rewrite it with no repetition inside another, or with no look-ahead, look-behind or "
                         "back-reference.")
                    .with(shortened(m_source, quotedLength), shortened(text, quotedLength)));
        return result;
    }

    std::string m_source;
    bool m_searches;
    std::unique_ptr<const RE2> m_linear;                     ///< Null if RE2 cannot run the pattern at all.
    std::size_t m_exactBelow = 0;                            ///< As in PatternTranslation.
    std::unique_ptr<const icu::RegexPattern> m_backtracking; ///< Null if RE2 decides every text.
};

Pattern::Pattern(std::string_view source) : m_engines(std::make_shared<const Engines>(source, std::nullopt)) {}

Pattern::Pattern(std::string_view source, std::string_view flags)
{
    if (flags.find_first_not_of("imqsx") != std::string_view::npos)
        throw FacetError(Text::tr("The flags of a pattern are i, m, q, s and x, not “%1”.").with(flags));
    m_engines = std::make_shared<const Engines>(source, flags);
}

bool Pattern::matches(std::string_view text) const
{
    return m_engines->matches(text);
}

std::string Pattern::replaced(std::string text, std::string_view replacement) const
{
    text = m_engines->replaced(text, replacement);
    return text;
}

} // namespace ontogauge::rdf::xsd
