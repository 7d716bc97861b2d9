#include "engine/rdf/syntax/jsonld/located.h"

#include "engine/base/shortened.h"

#include <algorithm>

namespace ontogauge::rdf::jsonld {

std::optional<Located> Located::member(std::string_view key) const
{
    if (value->isObject())
        for (const JsonValue& member : value->children())
            if (document->key(member.key) == key)
                return child(member);
    return std::nullopt;
}

std::string_view Located::string(std::string_view code) const
{
    if (!value->isString())
        fail(code, Text::tr("The value of “%1” must be one string in double quotes.").with(cited(key())));
    return document->text(*value);
}

std::optional<std::string_view> Located::stringOrNull(std::string_view code) const
{
    return value->isNull() ? std::nullopt : std::optional(string(code));
}

bool Located::boolean(std::string_view code) const
{
    if (value->kind != JsonValue::Kind::Boolean)
        fail(code, Text::tr("The value of “%1” must be true or false, without quotes.").with(cited(key())));
    return document->written(*value) == "true";
}

void Located::fail(std::string_view code, std::string message) const
{
    throw JsonLdError(document->source().at(offset(), std::move(message)), code);
}

std::string cited(std::string_view text)
{
    std::string shown = shortened(text, 200);
    std::ranges::replace_if(
        shown, [](char c) { return static_cast<unsigned char>(c) < ' ' || c == 0x7f; }, ' ');
    return shown;
}

std::string suggestionFor(std::string_view word, std::span<const std::string_view> candidates)
{
    constexpr std::size_t longestWord = 100;
    const std::string_view near = word.size() <= longestWord ? closest(word, candidates) : std::string_view();
    return near.empty() || near == word ? ""
                                        : ' ' + Text::tr("Did you mean %1?").with(Text::tr("“%1”").with(cited(near)));
}

} // namespace ontogauge::rdf::jsonld
