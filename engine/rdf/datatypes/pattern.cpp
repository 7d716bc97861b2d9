#include "engine/rdf/datatypes/pattern.h"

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

/// Rewrites a replacement of XPath in the syntax of RE2, or of ICU.
std::string rewriteOf(std::string_view replacement, bool forRe2)
{
    std::string rewrite;
    for (std::size_t i = 0; i < replacement.size(); ++i) {
        const bool escapes = replacement[i] == '\\' && i + 1 < replacement.size();
        const char c = replacement[i += escapes ? 1 : 0];
        if (c == '\\' || (c == '$' && escapes && !forRe2))
            rewrite += '\\';
        rewrite += c == '$' && !escapes && forRe2 ? '\\' : c;
    }
    return rewrite;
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

    [[nodiscard]] std::string replaced(std::string text, std::string_view replacement) const
    {
        if (text.size() < m_exactBelow) {
            RE2::GlobalReplace(&text, *m_linear, rewriteOf(replacement, true));
            return text;
        }
        return backtrack(text, [&](icu::RegexMatcher& matcher, UErrorCode& status) {
            const icu::UnicodeString rewrite = inUtf16(rewriteOf(replacement, false));
            icu::UnicodeString changed;
            // As with RE2, a replacement that names a group that the pattern lacks changes nothing.
            UErrorCode ofRewrite = U_ZERO_ERROR;
            while (matcher.find(status) != 0)
                matcher.appendReplacement(changed, rewrite, ofRewrite);
            std::string result;
            return U_FAILURE(ofRewrite) ? text : matcher.appendTail(changed).toUTF8String(result);
        });
    }

private:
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
    return m_engines->replaced(std::move(text), replacement);
}

} // namespace ontogauge::rdf::xsd
