#include "engine/owl/syntax/manchester/term_parser.h"

// How the parser of a document tells data ranges from class expressions, which are written alike.

namespace ontogauge::owl::manchester {
namespace {

EntityKind propertyKindFor(bool hasLiterals)
{
    return hasLiterals ? EntityKind::DataProperty : EntityKind::ObjectProperty;
}

} // namespace

/// Whether the parts of `e` show it to be a class expression, a data range, both or neither.
Kinds TermParser::evidence(const ClassExpression& e, Witness witness) const
{
    if (e.isRestriction())
        return classBit;
    if (!e.facets.empty())
        return datatypeBit;
    if (e.isName()) {
        const Kinds kinds = kindsOf(e.iri, witness) & (classBit | datatypeBit);
        return kinds == (classBit | datatypeBit) ? 0 : kinds;
    }
    Kinds kinds = 0;
    for (const Node& member : e.values)
        kinds |= member.kind == TermKind::Literal ? datatypeBit : classBit;
    for (const ClassExpression& operand : e.operands)
        kinds |= evidence(operand, witness);
    return kinds;
}

void TermParser::mark(ClassExpression& e, EntityKind kind, const Lexeme& start)
{
    if (e.isRestriction())
        return;
    if (e.kind == Constructor::Named) {
        e.datatype = kind == EntityKind::Datatype;
        if (e.datatype)
            expandShortDatatype(e.iri, start);
        noteUse(e.iri, kind);
    }
    for (ClassExpression& operand : e.operands)
        mark(operand, kind, start);
}

EntityKind TermParser::settle(ClassExpression& e, const Lexeme& start, std::string_view property, Witness last)
{
    for (const Witness witness : {Witness::Frames, Witness::Imports, Witness::Uses}) {
        Kinds kinds = evidence(e, witness);
        if (kinds == (classBit | datatypeBit) && witness == Witness::Frames)
            fail(start, Text::tr("This mixes classes or individuals with datatypes or values. A data range with “and” "
                                 "or “or” goes in brackets, as in: age some (xsd:integer or xsd:string)")
                            .str());
        if (kinds != classBit && kinds != datatypeBit)
            kinds = fillerKinds(kindsOf(property, witness));
        if (kinds == classBit || kinds == datatypeBit) {
            const EntityKind kind = kinds == classBit ? EntityKind::Class : EntityKind::Datatype;
            mark(e, kind, start);
            return kind;
        }
        if (witness == last)
            break;
    }
    return EntityKind::Unknown;
}

void TermParser::completeRestriction(ClassExpression& e, const Lexeme& start)
{
    if (e.operands.empty())
        return noteUse(e.iri, propertyKindFor(!e.values.empty() && e.values.front().kind == TermKind::Literal));
    ClassExpression& filler = e.operands.front();
    if (e.inverse)
        noteUse(e.iri, EntityKind::ObjectProperty);
    // The OWL API writes a count of all values with the top class or datatype as its filler.
    if (e.isCount() && filler.isName() && (filler.is(OWL::Thing) || filler.is(RDFS::Literal))) {
        noteUse(e.iri, propertyKindFor(filler.is(RDFS::Literal)));
        filler = ClassExpression::builtIn(RDFS::Resource);
    }
    if (e.isCount() && filler.is(RDFS::Resource))
        return;
    // The triples of `p some C` and `p only C` are the same for both kinds.
    const bool matters = e.isCount() || !filler.isName();
    if (!matters && m_context.uses == nullptr && (fillerKinds(kindsOf(e.iri, Witness::Frames)) & datatypeBit) == 0)
        return;
    const EntityKind kind = settle(filler, start, e.inverse ? builtInIri(OWL::topObjectProperty) : e.iri,
                                   matters ? Witness::Uses : Witness::Frames);
    if (kind != EntityKind::Unknown)
        noteUse(e.iri, propertyKindFor(kind == EntityKind::Datatype));
    else if (matters)
        guesses.push_back({EntityKind::ObjectProperty, start.text, start.begin});
}

void TermParser::classExpression(ClassExpression& e)
{
    const Lexeme start = peek();
    m_lastProperty = {};
    description(e);
    if (e.isName())
        return noteUse(e.iri, EntityKind::Class);
    if (settle(e, start, builtInIri(OWL::topObjectProperty), Witness::Frames) == EntityKind::Datatype)
        fail(start, Text::tr("A class is needed here, and this is a data range.").str());
}

void TermParser::dataRange(ClassExpression& e)
{
    const Lexeme start = peek();
    m_inDataRange = true;
    description(e);
    m_inDataRange = false;
    if (e.isName())
        return mark(e, EntityKind::Datatype, start);
    if (settle(e, start, builtInIri(OWL::topDataProperty), Witness::Frames) == EntityKind::Class)
        fail(start, Text::tr("A datatype or a data range is needed here, and this is a class expression.").str());
}

} // namespace ontogauge::owl::manchester
