#include "engine/rdf/syntax/jsonld/statement_sink.h"

#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::rdf::jsonld {
namespace {

/// Whether the statement that would hold a list is dropped, and the cells of the list with it.
bool isDropped(const OpenList& list)
{
    const ValueSlot* slot = &list.slot;
    while (slot->role == ValueSlot::Role::Member)
        slot = &slot->list->slot;
    return slot->owner.term == noTerm || slot->predicate == noTerm;
}

} // namespace

void StatementSink::put(const ValueSlot& slot, ValueKind kind, TermAtLine value, const JsonValue& written)
{
    const Located place{&m_document, &written};
    const bool isNode = kind == ValueKind::Node;
    switch (slot.role) {
    case ValueSlot::Role::Free:
        if (!isNode)
            m_processing.warnings.note(ReaderWarnings::Kind::FreeFloating, {}, place, [] {
                return Text::tr("This value belongs to no property, so it is dropped. Put it under a key of a node.")
                    .str();
            });
        break;
    case ValueSlot::Role::Included:
        if (!isNode)
            place.fail("invalid @included value", Text::tr("@included can hold only nodes, not values or lists."));
        break;
    case ValueSlot::Role::Object: add(slot.owner, slot.predicate, value, written.span()); break;
    case ValueSlot::Role::Subject:
        if (!isNode)
            place.fail("invalid reverse property value",
                       Text::tr("The value of a reverse property becomes a subject, so it must be a node. Write an "
                                "IRI as {\"@id\": \"…\"}."));
        add(value, slot.predicate, {slot.owner.term, value.line}, written.span());
        break;
    case ValueSlot::Role::Member: append(*slot.list, value, written); break;
    }
    if (slot.mapKey == nullptr || slot.mapKey->kind == MapKey::Kind::Id)
        return;
    if (isNode)
        add(value, slot.mapKey->predicate, slot.mapKey->value, slot.mapKey->span);
    else
        place.fail("invalid value object",
                   Text::tr("The key of this map describes its value, so the value must be a node."));
}

void StatementSink::append(OpenList& list, TermAtLine value, const JsonValue& written)
{
    const TermAtLine cell{isDropped(list) ? noTerm : m_terms.anonymous(), written.line};
    if (list.last.line == 0)
        put(list.slot, ValueKind::List, {cell.term, list.written.line}, list.written);
    add(list.last, RDF::rest, cell, written.span());
    add(cell, RDF::first, value, written.span());
    list.last = cell;
}

void StatementSink::close(const OpenList& list)
{
    if (list.last.line != 0)
        add(list.last, RDF::rest, {RDF::nil, list.last.line}, list.written.span());
    else if (!list.isImplied)
        put(list.slot, ValueKind::List, {RDF::nil, list.written.line}, list.written);
}

} // namespace ontogauge::rdf::jsonld
