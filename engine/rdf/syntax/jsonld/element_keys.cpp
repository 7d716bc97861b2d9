// The part of ElementReader that finds the context of an object and expands its keys.

#include "engine/rdf/syntax/jsonld/element_reader.h"

#include <algorithm>

namespace ontogauge::rdf::jsonld {

using Origin = ContextProcessor::Origin;

/// Applies a local context. The result lasts until the current object has been read.
const ActiveContext* ElementReader::hold(const ActiveContext& active, const Located& local, Origin origin)
{
    return m_held.emplace_back(m_contexts.apply(active, local, origin)).get();
}

/// The context of an object, before those of its types are applied.
const ActiveContext* ElementReader::contextOf(const JsonValue& object, const Scope& scope)
{
    const ActiveContext* context = scope.context;
    if (context->settings.previous && !scope.isFromMap) {
        // A context that does not propagate still reaches a value, and a reference to a node.
        bool isReached = false;
        for (const JsonValue& member : object.children()) {
            const Keyword keyword = context->meaning(m_document, member.key).keyword;
            const bool isAlone = &member == &object + 1 && member.next() == object.next();
            isReached = isReached || keyword == Keyword::Value || (keyword == Keyword::Id && isAlone);
        }
        if (!isReached)
            context = context->settings.previous.get();
    }
    if (scope.context->mayHaveScopedContexts())
        if (const TermDefinition* const property = definitionOf(scope); property != nullptr && property->scopedContext)
            context = hold(*context, *property->scopedContext, Origin::Property);
    for (const JsonValue& member : object.children())
        if (member.key == contextKey)
            context = hold(*context, at(member), Origin::Node);
    return context;
}

const ActiveContext* ElementReader::withTypeContexts(const JsonValue& object, const ActiveContext& context)
{
    // They apply in the order of their keys, then of their names.
    std::vector<std::pair<std::string_view, std::string_view>> types;
    for (const JsonValue& member : object.children()) {
        if (context.meaning(m_document, member.key).keyword != Keyword::Type)
            continue;
        for (const JsonValue& item : member.items()) {
            const TermDefinition* const type = item.isString() ? context.find(m_document.text(item)) : nullptr;
            if (type != nullptr && type->scopedContext)
                types.emplace_back(m_document.key(member.key), m_document.text(item));
        }
    }
    std::ranges::sort(types);
    const ActiveContext* result = &context;
    for (const auto& [key, type] : types)
        result = hold(*result, *context.find(type)->scopedContext, Origin::Type);
    return result;
}

ElementReader::Expanded ElementReader::expandKeys(const JsonValue& written, const Scope& scope)
{
    const ActiveContext* const outer = contextOf(written, scope);
    Expanded object{written, outer->mayHaveScopedContexts() ? withTypeContexts(written, *outer) : outer, outer,
                    m_entries.size(), m_entries.size()};
    addEntries(written, *object.context, object);
    return object;
}

void ElementReader::addEntries(const JsonValue& written, const ActiveContext& context, Expanded& object)
{
    const bool isNested = &written != &object.written;
    for (const JsonValue& member : written.children()) {
        const Entry entry{&member, &context, context.meaning(m_document, member.key)};
        const auto [definition, predicate, keyword, isProperty] = entry.meaning;
        if (keyword == Keyword::Context && !isNested)
            continue;
        if (isProperty) {
            if (member.isNull() && (definition == nullptr || definition->coercion != Keyword::Json))
                continue;
        } else if (keyword > Keyword::Value || keyword == Keyword::Context) {
            dropKey(entry);
            continue;
        } else if (keyword == Keyword::Nest) {
            addNested(entry, object);
            continue;
        } else if (keyword == Keyword::Value && isNested) {
            at(member).atKey().fail("invalid @nest value",
                                    Text::tr("The value of @nest must be an object that holds properties."));
        } else {
            checkKeyword(entry, object);
        }
        object.keywords.add(keyword);
        m_entries.push_back(entry);
        ++object.end;
    }
}

void ElementReader::addNested(const Entry& entry, Expanded& object)
{
    const TermDefinition* const definition = entry.meaning.definition;
    const bool isScoped = definition != nullptr && definition->scopedContext;
    const ActiveContext* const context =
        isScoped ? hold(*entry.context, *definition->scopedContext, Origin::Property) : entry.context;
    for (const JsonValue& item : entry.value->items()) {
        if (!item.isObject())
            at(item).fail("invalid @nest value",
                          Text::tr("The value of @nest must be an object that holds properties."));
        addEntries(item, *context, object);
    }
}

/// Checks that a keyword is not repeated, and that its value is of the right kind.
void ElementReader::checkKeyword(const Entry& entry, const Expanded& object) const
{
    using enum Keyword;
    const Keyword keyword = entry.meaning.keyword;
    const Located value = at(*entry.value);
    if (object.keywords.has(keyword) && keyword != Type && keyword != Included)
        value.atKey().fail("colliding keywords",
                           Text::tr("The keys “%1” and “%2” both stand for %3. Remove one of them.")
                               .with(cited(at(*find(object, keyword)->value).key()), cited(value.key()),
                                     keywordNames()[static_cast<std::size_t>(keyword)]));
    if (keyword == Id) {
        std::ignore = value.string("invalid @id value");
    } else if (keyword == Index) {
        std::ignore = value.string("invalid @index value");
    } else if (keyword == Language) {
        std::ignore = value.stringOrNull("invalid language-tagged string");
    } else if (keyword == Direction) {
        std::ignore = directionOf(value);
    } else if (keyword == Type) {
        for (const JsonValue& item : value->items())
            if (!item.isString())
                at(item).fail("invalid type value", Text::tr("The value of “%1” must be a string, or an array of "
                                                             "strings.")
                                                        .with(cited(value.key())));
    }
}

/// Warns that a key is ignored, unless it is mapped to null on purpose or has no value to lose.
void ElementReader::dropKey(const Entry& entry)
{
    const Located place = at(*entry.value).atKey();
    const std::string_view key = place.key();
    const TermDefinition* const definition = entry.meaning.definition;
    if ((definition != nullptr && definition->iri.empty()) || place->isNull())
        return;
    const auto note = [&](ReaderWarnings::Kind kind, const std::function<std::string()>& message) {
        m_processing.warnings.note(kind, key, place, message);
    };
    if (entry.meaning.keyword != Keyword::NotOne) {
        note(ReaderWarnings::Kind::IgnoredKeyword, [&] {
            return Text::tr("The keyword %1 has no effect here, so it is ignored. It may belong in the context, or "
                            "beside @value.")
                .with(keywordNames()[static_cast<std::size_t>(entry.meaning.keyword)]);
        });
    } else if (hasKeywordForm(key)) {
        note(ReaderWarnings::Kind::IgnoredKeyword, [&] {
            return Text::tr("“%1” is not a keyword of JSON-LD, so it is dropped with its value.").with(cited(key)) +
                   suggestionFor(key, keywordNames());
        });
    } else {
        note(ReaderWarnings::Kind::UndefinedKey, [&] {
            std::vector<std::string_view> known = entry.context->terms();
            const std::string asKeyword = '@' + std::string(key);
            if (keywordOf(asKeyword) != Keyword::NotOne)
                known.emplace_back(asKeyword);
            const std::string suggestion = suggestionFor(key, known);
            return Text::tr("The key “%1” is not defined in the context, so it is dropped with its value.")
                       .with(cited(key)) +
                   (suggestion.empty() ? ' ' + Text::tr("Define it, or map it to null to drop it on purpose.").str()
                                       : suggestion);
        });
    }
}

/// The first entry for a keyword. The pointer lasts until a nested object is read.
const ElementReader::Entry* ElementReader::find(const Expanded& object, Keyword keyword) const
{
    if (object.keywords.has(keyword))
        for (std::size_t index = object.first; index < object.end; ++index)
            if (m_entries[index].meaning.keyword == keyword)
                return &m_entries[index];
    return nullptr;
}

/// Fails at the first entry that cannot stand beside `keyword`.
void ElementReader::allowOnly(const Expanded& object, Keyword keyword, KeywordSet allowed, std::string_view code) const
{
    if (object.keywords.isWithin(allowed))
        return;
    for (std::size_t index = object.first; index < object.end; ++index) {
        const Located place = at(*m_entries[index].value).atKey();
        if (!allowed.has(m_entries[index].meaning.keyword))
            place.fail(code, Text::tr("An object with “%1” cannot have “%2” as well. Remove one of them.")
                                 .with(cited(at(*find(object, keyword)->value).key()), cited(place.key())));
    }
}

} // namespace ontogauge::rdf::jsonld
