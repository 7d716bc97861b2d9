// The part of ElementReader that reads scalars, value objects and maps.

#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/jsonld/element_reader.h"

namespace ontogauge::rdf::jsonld {
namespace {

/// Whether the strings of a term are IRIs.
bool takesIris(const TermDefinition& definition)
{
    return definition.coercion == Keyword::Id || definition.coercion == Keyword::Vocab;
}

Tag directionFor(const ActiveContext& context, const TermDefinition* definition)
{
    return definition != nullptr && definition->direction ? *definition->direction : context.settings.direction;
}

std::string_view scalarText(const JsonDocument& document, const JsonValue& value)
{
    return value.isString() ? document.text(value) : document.written(value);
}

} // namespace

void ElementReader::readScalar(const JsonValue& value, const Scope& scope, const ValueSlot& slot)
{
    const ActiveContext* context = scope.context;
    const TermDefinition* definition = definitionOf(scope);
    ContextPointer scoped;
    if (definition != nullptr && definition->scopedContext) {
        scoped = m_contexts.apply(*context, *definition->scopedContext, ContextProcessor::Origin::Property);
        context = scoped.get();
        definition = definitionOf({context, scope.property});
    }
    const bool isNode = value.isString() && definition != nullptr && takesIris(*definition);
    const TermId term = coerced(scalarText(m_document, value), value.kind, *context, definition, at(value));
    m_sink.put(slot, isNode ? StatementSink::ValueKind::Node : StatementSink::ValueKind::Literal, {term, value.line},
               value);
}

/// The Value Expansion algorithm: what a scalar stands for as the value of a term.
TermId ElementReader::coerced(std::string_view text, JsonValue::Kind kind, const ActiveContext& context,
                              const TermDefinition* definition, const Located& place)
{
    if (definition != nullptr && !definition->datatype.empty()) {
        const std::string_view iri = definition->datatype;
        return m_terms.typed(text, kind, m_terms.resource(context, iri, {Expansion::Kind::Absolute, iri}, place),
                             place);
    }
    if (kind != JsonValue::Kind::String)
        return m_terms.native(place);
    if (definition != nullptr && takesIris(*definition))
        return m_terms.resource(context, text,
                                definition->coercion == Keyword::Id ? RelativeTo::Base : RelativeTo::VocabularyOrBase,
                                place);
    const bool hasLanguage = definition != nullptr && definition->language;
    return m_terms.string(text, hasLanguage ? *definition->language : context.settings.language,
                          directionFor(context, definition), place);
}

/// The literal of a value object, or nothing if its `@value` is null.
std::optional<TermId> ElementReader::literalOf(const Expanded& object, const JsonValue& value)
{
    using enum Keyword;
    allowOnly(object, Value, {Value, Type, Language, Direction, Index}, "invalid value object");
    const Entry* const type = find(object, Type);
    std::string_view typeName;
    Expansion datatype{};
    if (type != nullptr) {
        allowOnly(object, Type, {Value, Type, Index}, "invalid value object");
        if (value.isNull() && !type->value->isString())
            return std::nullopt;
        typeName = at(*type->value).string("invalid typed value");
        datatype = object.typeContext->expand(typeName, RelativeTo::VocabularyOrBase, m_buffer);
        if (datatype.keyword() == Json)
            return m_terms.json(at(value));
    }
    if (value.isNull())
        return std::nullopt;
    if (!value.isScalar())
        at(value).fail("invalid value object value",
                       Text::tr("@value must be a string, a number, true, false or null. For JSON as a value, add "
                                "\"@type\": \"@json\"."));
    if (type != nullptr) {
        const Located place = at(*type->value);
        if (!hasIriForm(datatype.text))
            place.fail("invalid typed value", Text::tr("The @type of a value must be the IRI of a datatype."));
        return m_terms.typed(scalarText(m_document, value), value.kind,
                             m_terms.resource(*object.typeContext, typeName, RelativeTo::VocabularyOrBase, place),
                             place);
    }
    const auto tag = [&](Keyword keyword) {
        const Entry* const entry = find(object, keyword);
        return entry != nullptr && entry->value->isString() ? Tag(m_document.text(*entry->value)) : std::nullopt;
    };
    const Tag language = tag(Language);
    if (value.isString())
        return m_terms.string(m_document.text(value), language, tag(Direction),
                              at(language ? *find(object, Language)->value : value));
    if (language)
        at(value).fail("invalid language-tagged value",
                       Text::tr("Only a string can have a language. Put this value in double quotes."));
    return m_terms.native(at(value));
}

void ElementReader::readLanguageMap(const Entry& entry, const ValueSlot& slot)
{
    const Tag direction = directionFor(*entry.context, entry.meaning.definition);
    for (const JsonValue& member : entry.value->children()) {
        const bool isNone = entry.context->meaning(m_document, member.key).keyword == Keyword::None;
        const Tag language = isNone ? Tag() : m_document.key(member.key);
        for (const JsonValue& item : member.items()) {
            if (item.isNull())
                continue;
            if (!item.isString())
                at(item).fail("invalid language map value",
                              Text::tr("The value of “%1” must be a string, or an array of strings.")
                                  .with(cited(m_document.key(member.key))));
            const TermId string = m_terms.string(m_document.text(item), language, direction, at(member).atKey());
            m_sink.put(slot, StatementSink::ValueKind::Literal, {string, item.line}, item);
        }
    }
}

/// Reads a map by index, id or type.
void ElementReader::readMap(const Entry& entry, ValueSlot slot)
{
    const KeywordSet container = entry.meaning.definition->container;
    if (container.has(Keyword::Graph))
        slot.wrapping = ValueSlot::Wrapping::UnlessGraph;
    for (const JsonValue& member : entry.value->children()) {
        const ActiveContext* context = entry.context;
        ContextPointer scoped;
        if (container.has(Keyword::Type)) {
            if (context->settings.previous)
                context = context->settings.previous.get();
            const TermDefinition* const type = context->find(m_document.key(member.key));
            if (type != nullptr && type->scopedContext) {
                scoped = m_contexts.apply(*context, *type->scopedContext, ContextProcessor::Origin::Type);
                context = scoped.get();
            }
        }
        const std::optional<MapKey> key = mapKeyOf(entry, member);
        slot.mapKey = key ? &*key : nullptr;
        readElement(member, {context, entry.value->key, true}, slot);
    }
}

/// What the key of a member of a map says. A plain index and `@none` say nothing in RDF.
std::optional<MapKey> ElementReader::mapKeyOf(const Entry& entry, const JsonValue& member)
{
    const ActiveContext& context = *entry.context;
    const TermDefinition& definition = *entry.meaning.definition;
    const std::string_view key = m_document.key(member.key);
    if ((definition.container.has(Keyword::Index) && definition.index.empty()) ||
        context.expand(key, RelativeTo::Vocabulary, m_buffer).keyword() == Keyword::None)
        return std::nullopt;
    const Located place = at(member).atKey();
    MapKey result{MapKey::Kind::Id, noTerm, {noTerm, m_document.keyLine(member)}, m_document.keySpan(member)};
    if (definition.container.has(Keyword::Id)) {
        result.value.term = m_terms.resource(context, key, RelativeTo::Base, place);
    } else if (definition.container.has(Keyword::Type)) {
        result.kind = MapKey::Kind::Type;
        result.predicate = RDF::type;
        result.value.term = m_terms.resource(context, key, RelativeTo::VocabularyOrBase, place);
    } else {
        result.kind = MapKey::Kind::Property;
        result.predicate = m_terms.predicate(context, definition.index, place);
        result.value.term = coerced(key, JsonValue::Kind::String, context, context.find(definition.index), place);
    }
    return result;
}

} // namespace ontogauge::rdf::jsonld
