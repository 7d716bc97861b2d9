#include "engine/base/shortened.h"
#include "engine/base/text.h"
#include "engine/rdf/datatypes/pattern.h"
#include "engine/rdf/datatypes/pattern_translation.h"
#include "engine/rdf/datatypes/value_set.h"
#include "engine/rdf/query/expressions/nodes.h"

namespace ontogauge::rdf::query {
namespace {

/// A regular expression. One that is only some text, perhaps anchored at the start, is matched without compiling it.
class QueryRegex {
public:
    /// Throws FacetError.
    QueryRegex(std::string_view source, std::string_view flags, bool onlyMatches)
        : m_isAnchored(source.starts_with('^')), m_quotes(flags.find('q') != std::string_view::npos)
    {
        constexpr std::size_t longestPlainText = 256;
        const std::string_view rest = source.substr(m_isAnchored ? 1 : 0);
        if (onlyMatches && flags.empty() && rest.size() <= longestPlainText &&
            rest.find_first_of("\\^$.|?*+()[]{}") == std::string_view::npos)
            m_text = rest;
        else
            m_pattern.emplace(source, flags);
    }

    [[nodiscard]] bool matches(std::string_view text) const
    {
        if (m_pattern)
            return m_pattern->matches(text);
        return m_isAnchored ? text.starts_with(m_text) : text.find(m_text) != std::string_view::npos;
    }
    /// Not if it was made only to match.
    [[nodiscard]] const xsd::Pattern& pattern() const { return *m_pattern; }
    /// It has the flag `q`, so `$` and `\` are ordinary characters in a replacement too.
    [[nodiscard]] bool quotes() const { return m_quotes; }

private:
    bool m_isAnchored;
    bool m_quotes;
    std::string m_text;
    std::optional<xsd::Pattern> m_pattern;
};

/// Returns the replacement as `xsd::Pattern` takes it, or nothing if it has a stray `$` or `\`.
std::optional<std::string> checkedReplacement(std::string_view text, bool quotes)
{
    std::string checked;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isLast = i + 1 == text.size();
        if (quotes && (text[i] == '$' || text[i] == '\\'))
            checked += '\\';
        else if (text[i] == '$' ? isLast || text[i + 1] < '0' || text[i + 1] > '9' : text[i] == '\\' && isLast)
            return std::nullopt;
        else if (text[i] == '\\')
            checked += text[i++];
        checked += text[i];
    }
    return checked;
}

/// An upper bound on the size of a text after replacement. The matches are counted only if it could be large.
std::size_t sizeAfterReplacing(const xsd::Pattern& pattern, std::string_view text, std::string_view replacement)
{
    constexpr std::size_t smallSize = 1U << 20U;
    const auto groups = static_cast<std::size_t>(std::ranges::count(replacement, '$'));
    std::size_t matches = text.size() + 1;
    std::size_t matched = text.size();
    if (replacement.size() > smallSize / matches) {
        const std::size_t unmatched = pattern.replaced(std::string(text), "").size();
        matches = pattern.replaced(std::string(text), "x").size() - unmatched;
        matched -= unmatched;
    }
    return text.size() + matches * replacement.size() + groups * matched;
}

class RegexNode final : public ExpressionNode {
public:
    RegexNode(ExpressionContext& context, Function function, NodeList arguments, Position position)
        : ExpressionNode(context),
          m_replaces(function == Function::Replace),
          m_arguments(std::move(arguments)),
          m_position(position),
          m_buffer(context.values.session().budget)
    {
        if (m_arguments.size() == flagsIndex())
            m_arguments.push_back(constantNode(context, Item::string({})));
        ExpressionNode& source = *m_arguments[1];
        ExpressionNode& flags = *m_arguments[flagsIndex()];
        // Whichever of the two is constant is checked now, as no row may ever reach it.
        const QueryRegex* const regex = compiled(source.isConstant() ? source.evaluate({}) : Item::string({}),
                                                 flags.isConstant() ? flags.evaluate({}) : Item::string({}));
        m_constant = source.isConstant() && flags.isConstant() ? regex : nullptr;
    }

    Item evaluate(Row row) override
    {
        constexpr std::size_t slowText = 4096;
        const QueryRegex* const regex =
            m_constant != nullptr ? m_constant
                                  : compiled(m_arguments[1]->parsed(row), m_arguments[flagsIndex()]->parsed(row));
        const Item text = m_arguments[0]->parsed(row);
        if (regex == nullptr || !text.isString())
            return {};
        if (text.text.size() > slowText)
            values().session().budget.poll();
        try {
            return m_replaces ? replaced(*regex, text, m_arguments[2]->parsed(row))
                              : Item::boolean(regex->matches(text.text));
        } catch (const xsd::StepLimitError& error) {
            m_context.refuse(m_position, error.errors().front().message);
        }
    }

private:
    [[nodiscard]] std::size_t flagsIndex() const { return m_replaces ? 3 : 2; }

    [[noreturn]] void refuseTerm(const Item& item, const Text& message) const
    {
        const TermId term = values().termOf(item);
        m_context.refuse(m_position, message.with(shortened(values().table().nTriples(term), xsd::quotedLength)));
    }

    /// Returns null if the pattern or the flags are unbound or in error.
    const QueryRegex* compiled(const Item& source, const Item& flags)
    {
        constexpr std::size_t mostCached = 256;
        if (!source.isError() && !source.isString())
            refuseTerm(source, Text::tr("A regular expression must be a string, and %1 is not one."));
        if (!flags.isError() && !flags.isString())
            refuseTerm(flags, Text::tr("The flags of a regular expression must be a string, and %1 is not one."));
        if (source.isError() || flags.isError())
            return nullptr;
        m_key.assign(std::to_string(flags.text.size())).append(" ").append(flags.text).append(source.text);
        if (const auto found = m_cache.find(m_key); found != m_cache.end())
            return &found->second;
        if (m_cache.size() == mostCached)
            m_cache.clear();
        values().session().budget.poll();
        try {
            return &m_cache.try_emplace(m_key, source.text, flags.text, !m_replaces).first->second;
        } catch (const xsd::FacetError& error) {
            m_context.refuse(m_position, error.what());
        }
    }

    Item replaced(const QueryRegex& regex, const Item& text, const Item& replacement)
    {
        const std::optional<std::string> checked =
            replacement.isString() ? checkedReplacement(replacement.text, regex.quotes()) : std::nullopt;
        if (!checked)
            return {};
        std::string& result = m_buffer.start(sizeAfterReplacing(regex.pattern(), text.text, *checked));
        result = regex.pattern().replaced(std::move(result.assign(text.text)), *checked);
        return text.withText(result);
    }

    bool m_replaces;
    NodeList m_arguments;
    Position m_position;
    TextBuffer m_buffer;
    std::string m_key;
    std::map<std::string, QueryRegex> m_cache; ///< By flags and pattern.
    const QueryRegex* m_constant = nullptr;
};

} // namespace

NodePointer regexNode(ExpressionContext& context, Function function, NodeList arguments, Position position)
{
    return std::make_unique<RegexNode>(context, function, std::move(arguments), position);
}

} // namespace ontogauge::rdf::query
