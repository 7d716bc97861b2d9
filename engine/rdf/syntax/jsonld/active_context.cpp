#include "engine/rdf/syntax/jsonld/active_context.h"

#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/jsonld/canonical_json.h"

#include <algorithm>
#include <array>

namespace ontogauge::rdf::jsonld {

std::span<const std::string_view> keywordNames()
{
    static constexpr std::array<std::string_view, static_cast<std::size_t>(Keyword::NotOne)> names{
        "@context", "@direction", "@graph",  "@id",        "@included",  "@index",   "@language",  "@list",
        "@nest",    "@reverse",   "@set",    "@type",      "@value",     "@base",    "@container", "@import",
        "@json",    "@none",      "@prefix", "@propagate", "@protected", "@version", "@vocab"};
    return names;
}

Keyword keywordOf(std::string_view text)
{
    const std::span<const std::string_view> names = keywordNames();
    return text.starts_with('@') ? static_cast<Keyword>(std::ranges::find(names, text) - names.begin())
                                 : Keyword::NotOne;
}

bool hasKeywordForm(std::string_view text)
{
    return text.size() > 1 && text.front() == '@' && std::ranges::all_of(text.substr(1), isAsciiLetter);
}

bool hasIriForm(std::string_view text)
{
    return hasScheme(text) && std::ranges::none_of(text, [](char c) { return static_cast<unsigned char>(c) <= ' '; });
}

Tag directionOf(const Located& value)
{
    const Tag direction = value.stringOrNull("invalid base direction");
    if (direction && direction != "ltr" && direction != "rtl")
        value.fail("invalid base direction", Text::tr("A base direction must be \"ltr\" or \"rtl\"."));
    return direction;
}

bool TermDefinition::isSameAs(const TermDefinition& other) const
{
    const auto parts = [](const TermDefinition& d) {
        return std::tie(d.iri, d.datatype, d.coercion, d.container, d.language, d.direction, d.index, d.nest,
                        d.isReverse, d.isPrefix);
    };
    const auto scoped = [](const TermDefinition& d) {
        return d.scopedContext ? canonicalJson(*d.scopedContext->document, *d.scopedContext->value) : "";
    };
    const bool isSamePlace = scopedContext && other.scopedContext && scopedContext->value == other.scopedContext->value;
    return parts(*this) == parts(other) && (isSamePlace || scoped(*this) == scoped(other));
}

std::shared_ptr<ActiveContext> ActiveContext::extended(std::size_t& copied) const
{
    constexpr std::size_t longestChain = 32;
    if (m_ancestorCount >= longestChain) {
        for (const ActiveContext* ancestor = m_parent.get(); ancestor != nullptr; ancestor = ancestor->m_parent.get())
            for (const auto& definition : ancestor->m_definitions)
                m_definitions.insert(definition);
        copied += m_definitions.size();
        m_parent.reset();
        m_ancestorCount = 0;
    }
    auto child = std::make_shared<ActiveContext>();
    child->settings = settings;
    child->m_parent = m_definitions.empty() ? m_parent : shared_from_this();
    child->m_ancestorCount = m_ancestorCount + (m_definitions.empty() ? 0 : 1);
    child->m_protectedCount = m_protectedCount;
    child->m_mayHaveScopedContexts = m_mayHaveScopedContexts;
    return child;
}

const TermDefinition* ActiveContext::find(std::string_view term) const
{
    if (m_definitions.empty() && !m_parent)
        return nullptr;
    const std::size_t hash = m_definitions.hash_function()(term);
    for (const ActiveContext* context = this; context != nullptr; context = context->m_parent.get())
        if (const auto found = context->m_definitions.find(term, hash); found != context->m_definitions.end())
            return found->second.get();
    return nullptr;
}

void ActiveContext::define(std::string_view term, std::shared_ptr<const TermDefinition> definition)
{
    if (const TermDefinition* const before = find(term); before != nullptr && before->isProtected)
        --m_protectedCount;
    if (definition && definition->isProtected)
        ++m_protectedCount;
    if (definition && definition->scopedContext)
        m_mayHaveScopedContexts = true;
    m_definitions.insert_or_assign(term, std::move(definition));
}

std::vector<std::string_view> ActiveContext::terms() const
{
    std::vector<std::string_view> terms;
    for (const ActiveContext* context = this; context != nullptr; context = context->m_parent.get())
        for (const auto& [term, definition] : context->m_definitions)
            if (definition && !definition->iri.empty() && find(term) == definition.get())
                terms.push_back(term);
    return terms;
}

Expansion ActiveContext::expand(std::string_view value, RelativeTo relativeTo, std::string& buffer) const
{
    using Kind = Expansion::Kind;
    if (hasKeywordForm(value))
        return {keywordOf(value) == Keyword::NotOne ? Kind::LookAlike : Kind::Keyword, value};
    if (const TermDefinition* const term = relativeTo == RelativeTo::Base ? nullptr : find(value)) {
        if (term->iri.empty())
            return {Kind::Null, {}};
        return {term->keyword == Keyword::NotOne ? Kind::Absolute : Kind::Keyword, term->iri};
    }
    if (const std::size_t colon = value.find(':'); colon != std::string_view::npos && colon != 0) {
        const std::string_view prefix = value.substr(0, colon);
        const std::string_view suffix = value.substr(colon + 1);
        if (prefix == "_" || suffix.starts_with("//"))
            return {Kind::Absolute, value};
        if (const TermDefinition* const term = find(prefix); term != nullptr && term->isPrefix && !term->iri.empty())
            return {Kind::Absolute, buffer.assign(term->iri).append(suffix)};
        if (hasScheme(value))
            return {Kind::Absolute, value};
    }
    if (relativeTo != RelativeTo::Base && settings.vocabulary)
        return {Kind::FromVocabulary, buffer.assign(*settings.vocabulary).append(value)};
    if (relativeTo != RelativeTo::Vocabulary && settings.base)
        return {Kind::FromBase, buffer = resolveIri(*settings.base, value)};
    return {Kind::Relative, value};
}

KeyMeaning& ActiveContext::newMeaning(const JsonDocument& document, KeyId key) const
{
    std::string buffer;
    const Expansion expansion = expand(document.key(key), RelativeTo::Vocabulary, buffer);
    return m_meanings[key] = {.definition = find(document.key(key)),
                              .keyword = expansion.keyword(),
                              .isProperty = expansion.text.find(':') != std::string_view::npos};
}

} // namespace ontogauge::rdf::jsonld
