#include "engine/rdf/syntax/jsonld/element_reader.h"

#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::rdf::jsonld {

using Role = ValueSlot::Role;
using ValueKind = StatementSink::ValueKind;

ElementReader::ElementReader(Processing& processing, const JsonDocument& document, ContextProcessor& contexts)
    : m_processing(processing),
      m_document(document),
      m_contexts(contexts),
      m_terms(processing),
      m_sink(processing, document, m_terms)
{
}

void ElementReader::read()
{
    const JsonValue& root = m_document.root();
    if (root.isScalar())
        m_document.source().fail(root.begin,
                                 Text::tr("A JSON-LD document must be an object in { } or an array in [ ].").str());
    const ContextPointer context = m_contexts.initial(at(root));
    readElement(root, {context.get()}, {});
}

const TermDefinition* ElementReader::definitionOf(const Scope& scope) const
{
    return scope.property == noKey ? nullptr : scope.context->meaning(m_document, scope.property).definition;
}

/// Calls `read` with a slot in a new graph, and puts that graph into `slot`.
template <typename Read>
void ElementReader::readAsGraph(const JsonValue& written, const ValueSlot& slot, Read read)
{
    const bool isNamed = slot.mapKey != nullptr && slot.mapKey->kind == MapKey::Kind::Id;
    const TermAtLine name = isNamed ? slot.mapKey->value : TermAtLine{m_terms.anonymous(), written.line};
    m_sink.put(slot, ValueKind::Node, name, written);
    m_sink.inGraph(name.term, [&] { read(ValueSlot()); });
}

void ElementReader::readElement(const JsonValue& element, const Scope& scope, const ValueSlot& slot)
{
    constexpr std::size_t betweenReports = std::size_t{1} << 14U;
    const Source& source = m_document.source();
    if (++m_elementCount % betweenReports == 0)
        source.report(m_processing.reading.job, 0.5 + 0.5 * element.begin / static_cast<double>(source.text.size()));

    if (element.isObject())
        return readObject(element, scope, slot);
    if (element.isArray() && slot.role == Role::Member)
        return readList({slot, element, element, false}, scope);
    if (element.isArray()) {
        for (const JsonValue& item : element.children())
            readElement(item, scope, slot);
    } else if (!element.isNull() && slot.wrapping != ValueSlot::Wrapping::None) {
        // Even an IRI is a value that no statement holds, once it stands alone in a graph.
        readAsGraph(element, slot, [&](const ValueSlot& inner) { m_sink.put(inner, ValueKind::Literal, {}, element); });
    } else if (!element.isNull()) {
        readScalar(element, scope, slot);
    }
}

void ElementReader::readObject(const JsonValue& written, const Scope& scope, const ValueSlot& slot)
{
    const std::size_t held = m_held.size();
    const Expanded object = expandKeys(written, scope);
    readExpanded(object, scope.property, slot);
    m_entries.resize(object.first);
    m_held.resize(held);
}

void ElementReader::readExpanded(const Expanded& object, KeyId property, const ValueSlot& slot)
{
    using enum Keyword;
    const KeywordSet keywords = object.keywords;
    const Scope inner{object.context, property};
    const bool isWholeList = slot.role == Role::Member && &slot.list->content == &object.written;
    const auto wrapped = [&](auto read) {
        const bool isGraph = keywords.has(Graph) && keywords.isWithin({Graph, Id, Index});
        if (slot.wrapping == ValueSlot::Wrapping::None ||
            (slot.wrapping == ValueSlot::Wrapping::UnlessGraph && isGraph))
            read(slot);
        else
            readAsGraph(object.written, slot, read);
    };

    if (keywords.has(Value)) {
        const JsonValue& value = *find(object, Value)->value;
        if (const std::optional<TermId> literal = literalOf(object, value))
            wrapped([&](const ValueSlot& to) {
                m_sink.put(to, ValueKind::Literal, {*literal, value.line}, object.written);
            });
    } else if (keywords.has(List)) {
        allowOnly(object, List, {List, Index}, "invalid set or list object");
        const JsonValue& content = *find(object, List)->value;
        wrapped([&](const ValueSlot& to) {
            if (to.role == Role::Free)
                m_sink.put(to, ValueKind::List, {}, object.written);
            else
                readList({isWholeList && to.list->isImplied ? to.list->slot : to, object.written, content, false},
                         inner);
        });
    } else if (keywords.has(Set)) {
        allowOnly(object, Set, {Set, Index}, "invalid set or list object");
        const JsonValue& content = *find(object, Set)->value;
        if (!isWholeList)
            return readElement(content, inner, slot);
        slot.list->isImplied = slot.list->isImplied && !content.isArray();
        for (const JsonValue& item : content.items())
            readElement(item, inner, slot);
    } else if (keywords == KeywordSet{Language}) {
        dropKey(*find(object, Language));
    } else {
        wrapped([&](const ValueSlot& to) { readNode(object, to); });
    }
}

void ElementReader::readList(OpenList list, const Scope& scope)
{
    const ValueSlot slot{.role = Role::Member, .list = &list};
    for (const JsonValue& item : list.content.items())
        readElement(item, scope, slot);
    m_sink.close(list);
}

void ElementReader::readNode(const Expanded& object, const ValueSlot& slot)
{
    using enum Keyword;
    TermAtLine node{noTerm, object.written.line};
    bool isNamed = true;
    if (const Entry* const id = find(object, Id)) {
        node = {m_terms.resource(*id->context, m_document.text(*id->value), RelativeTo::Base, at(*id->value)),
                id->value->line};
    } else if (slot.mapKey != nullptr && slot.mapKey->kind == MapKey::Kind::Id) {
        node = slot.mapKey->value;
    } else {
        isNamed = slot.role != Role::Free || !object.keywords.isWithin({Graph, Included, Index});
        node.term = isNamed ? m_terms.anonymous() : noTerm;
    }
    m_sink.put(slot, ValueKind::Node, node, object.written);

    for (std::size_t index = object.first; index < object.end; ++index) {
        const Entry entry = m_entries[index]; // A copy, since nested objects add entries.
        if (entry.meaning.isProperty) {
            readProperty(entry, node, false);
        } else if (entry.meaning.keyword == Graph) {
            const auto read = [&] { readElement(*entry.value, {entry.context}, {}); };
            isNamed ? m_sink.inGraph(node.term, read) : read();
        } else if (entry.meaning.keyword != Id) {
            readKeyword(entry, object, node);
        }
    }
}

void ElementReader::readKeyword(const Entry& entry, const Expanded& object, TermAtLine node)
{
    const Keyword keyword = entry.meaning.keyword;
    if (keyword == Keyword::Type) {
        for (const JsonValue& item : entry.value->items()) {
            const TermId type =
                m_terms.resource(*object.typeContext, m_document.text(item), RelativeTo::VocabularyOrBase, at(item));
            m_sink.add(node, RDF::type, {type, item.line}, item.span());
        }
    } else if (keyword == Keyword::Included) {
        readElement(*entry.value, {entry.context}, {.role = Role::Included});
    } else if (keyword == Keyword::Reverse) {
        readReverseMap(entry, node);
    } else if (keyword != Keyword::Index) {
        dropKey(entry);
    }
}

void ElementReader::readReverseMap(const Entry& entry, TermAtLine node)
{
    if (!entry.value->isObject())
        at(*entry.value)
            .fail("invalid @reverse value", Text::tr("The value of @reverse must be an object whose keys are "
                                                     "properties."));
    const ActiveContext* const context = contextOf(*entry.value, {entry.context});
    for (const JsonValue& member : entry.value->children()) {
        if (member.key == contextKey)
            continue;
        const Entry inner{&member, context, context->meaning(m_document, member.key)};
        if (inner.meaning.keyword != Keyword::NotOne)
            at(member).atKey().fail("invalid reverse property map",
                                    Text::tr("The value of @reverse must be an object whose keys are properties."));
        if (inner.meaning.isProperty)
            readProperty(inner, node, true);
        else
            dropKey(inner);
    }
}

void ElementReader::readProperty(const Entry& entry, TermAtLine node, bool isReversed)
{
    using enum Keyword;
    const JsonValue& value = *entry.value;
    const TermDefinition* const definition = entry.meaning.definition;
    const Scope scope{entry.context, value.key};
    isReversed = isReversed != (definition != nullptr && definition->isReverse);
    ValueSlot slot{
        .role = isReversed ? Role::Subject : Role::Object, .owner = node, .predicate = entry.meaning.predicate};
    if (slot.predicate == noTerm) {
        slot.predicate = m_terms.predicate(*entry.context, m_document.key(value.key), at(value).atKey());
        entry.context->meaning(m_document, value.key).predicate = slot.predicate;
    }
    if (definition == nullptr)
        return readElement(value, scope, slot);

    const KeywordSet container = definition->container;
    const bool isMap = container.has(Index) || container.has(Id) || container.has(Type);
    if (definition->coercion == Json) {
        OpenList list{slot, value, value, true};
        m_sink.put(container.has(List) ? ValueSlot{.role = Role::Member, .list = &list} : slot, ValueKind::Literal,
                   {m_terms.json(at(value)), value.line}, value);
        m_sink.close(list);
    } else if (container.has(Language) && value.isObject()) {
        readLanguageMap(entry, slot);
    } else if (isMap && value.isObject()) {
        readMap(entry, slot);
    } else if (container.has(List)) {
        readList({slot, value, value, !value.isArray()}, scope);
    } else {
        if (container.has(Graph) && !isMap)
            slot.wrapping = ValueSlot::Wrapping::Always;
        readElement(value, scope, slot);
    }
}

} // namespace ontogauge::rdf::jsonld
