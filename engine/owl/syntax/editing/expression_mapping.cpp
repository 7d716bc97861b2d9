#include "engine/owl/syntax/editing/expression_mapping.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/source_text.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/syntax/editable_text.h"

#include <charconv>

namespace ontogauge::owl::editing {

ExpressionMapping::ExpressionMapping(std::span<const IdTriple> given, const MappingContext& surroundings)
    : context(surroundings), terms(surroundings.terms)
{
    std::set<IdTriple> seen;
    for (const IdTriple& triple : given) {
        if (!seen.insert(triple).second)
            continue;
        if (terms.isBlank(triple.subject))
            m_about[triple.subject].push_back(size32(triples));
        triples.push_back(triple);
    }
    isUsed.resize(triples.size());
}

void ExpressionMapping::startAxiom(const IdTriple& main)
{
    m_main = main;
    ++m_axiomNumber;
}

void ExpressionMapping::refuse() const
{
    const auto shown = [this](TermId term) {
        return terms.isBlank(term) ? std::string("[…]")
               : terms.isIri(term) ? std::string(localName(terms.text(term)))
                                   : parsing::shortened(terms.nTriples(term));
    };
    throw Inexpressible(
        Text::tr("This file can hold only the axioms of OWL 2, and no axiom gives exactly the statement "
                 "“%1 %2 %3” and those that go with it.")
            .with(shown(m_main.subject), shown(m_main.predicate), shown(m_main.object)));
}

TermId ExpressionMapping::peek(TermId node, TermId predicate) const
{
    for (const std::uint32_t index : about(node))
        if (triples[index].predicate == predicate)
            return triples[index].object;
    return noTerm;
}

TermId ExpressionMapping::take(TermId node, TermId predicate)
{
    for (const std::uint32_t index : about(node))
        if (triples[index].predicate == predicate) {
            isUsed[index] = true;
            return triples[index].object;
        }
    refuse();
}

bool ExpressionMapping::takeType(TermId node, TermId type)
{
    for (const std::uint32_t index : about(node))
        if (triples[index].predicate == RDF::type && triples[index].object == type) {
            isUsed[index] = true;
            return true;
        }
    return false;
}

void ExpressionMapping::enter(TermId node)
{
    if (!terms.isBlank(node) || std::exchange(m_entered[node], m_axiomNumber) == m_axiomNumber)
        refuse();
}

bool ExpressionMapping::isStructure(TermId node) const
{
    return m_entered.contains(node) || std::ranges::any_of(about(node), [this](std::uint32_t index) {
               const TermId predicate = triples[index].predicate;
               return expressionPredicates.contains(predicate) || predicate == RDF::first || predicate == RDF::rest ||
                      predicate == OWL::annotatedSource || predicate == OWL::inverseOf || predicate == OWL::members ||
                      predicate == OWL::distinctMembers;
           });
}

std::vector<TermId> ExpressionMapping::list(TermId head, TermId cellType)
{
    std::vector<TermId> members;
    for (TermId cell = head; cell != RDF::nil; cell = take(cell, RDF::rest)) {
        enter(cell);
        if (cellType != noTerm && !takeType(cell, cellType))
            refuse();
        members.push_back(take(cell, RDF::first));
    }
    return members;
}

std::string ExpressionMapping::name(TermId node) const
{
    // The OWL API writes `<_:label>` where OWL 2 needs a name. Only one that the file has already is kept.
    if (!terms.isIri(node) && (!terms.isBlank(node) || isStructure(node) || terms.text(node).starts_with(newBlankMark)))
        refuse();
    return terms.id(node);
}

Node ExpressionMapping::value(TermId node) const
{
    if (terms.isTripleTerm(node) || isStructure(node) || !directionIn(terms.tag(node)).empty())
        refuse();
    return Node::of(terms, node);
}

Node ExpressionMapping::individual(TermId node) const
{
    if (terms.isLiteral(node))
        refuse();
    return value(node);
}

PropertyExpression ExpressionMapping::property(TermId node)
{
    if (peek(node, OWL::inverseOf) == noTerm)
        return {name(node)};
    enter(node);
    return {name(take(node, OWL::inverseOf)), true};
}

ClassExpression ExpressionMapping::expression(TermId node, bool isData)
{
    if (!isStructure(node))
        return {.iri = name(node), .datatype = isData};
    enter(node);
    if (++m_depth > nestingLimit)
        refuse();
    const bool isRestriction = takeType(node, OWL::Restriction);
    const bool isRange = !isRestriction && takeType(node, RDFS::Datatype);
    if (!isRange && (isData || (!isRestriction && !takeType(node, OWL::Class))))
        refuse();
    ClassExpression e = isRestriction ? restriction(node) : construction(node, isRange);
    if (e.isData() != isRange)
        refuse();
    --m_depth;
    return e;
}

ClassExpression ExpressionMapping::construction(TermId node, bool isData)
{
    const auto has = [&](TermId predicate) { return peek(node, predicate) != noTerm; };
    const TermId complement = isData ? OWL::datatypeComplementOf : OWL::complementOf;
    ClassExpression e;
    if (has(OWL::intersectionOf) || has(OWL::unionOf)) {
        e.kind = has(OWL::intersectionOf) ? Constructor::And : Constructor::Or;
        for (const TermId member : list(take(node, e.kind == Constructor::And ? OWL::intersectionOf : OWL::unionOf)))
            e.operands.push_back(expression(member, isData));
    } else if (has(complement)) {
        e.kind = Constructor::Not;
        e.operands.push_back(expression(take(node, complement), isData));
    } else if (has(OWL::oneOf)) {
        e.kind = Constructor::OneOf;
        for (const TermId member : list(take(node, OWL::oneOf)))
            e.values.push_back(value(member));
    } else {
        e.iri = name(take(node, OWL::onDatatype));
        e.datatype = true;
        for (const TermId holder : list(take(node, OWL::withRestrictions))) {
            enter(holder);
            if (about(holder).size() != 1)
                refuse();
            const TermId facet = triples[about(holder).front()].predicate;
            e.facets.push_back({name(facet), value(take(holder, facet))});
        }
    }
    return e;
}

ClassExpression ExpressionMapping::restriction(TermId node)
{
    const auto has = [&](TermId predicate) { return peek(node, predicate) != noTerm; };
    const bool isQuantifier = has(OWL::someValuesFrom) || has(OWL::allValuesFrom);
    ClassExpression e;
    if (isQuantifier && has(OWL::onProperties)) {
        for (const TermId member : list(take(node, OWL::onProperties)))
            e.values.push_back(Node::iri(name(member)));
        if (e.values.size() < 2)
            refuse();
        e.iri = e.values.front().text;
        e.values.erase(e.values.begin());
    } else {
        PropertyExpression restricted = property(take(node, OWL::onProperty));
        e.iri = std::move(restricted.iri);
        e.inverse = restricted.inverse;
    }
    if (isQuantifier) {
        e.kind = has(OWL::someValuesFrom) ? Constructor::Some : Constructor::Only;
        const TermId filler = take(node, e.kind == Constructor::Some ? OWL::someValuesFrom : OWL::allValuesFrom);
        e.operands.push_back(expression(filler, !e.values.empty()));
    } else if (has(OWL::hasValue)) {
        e.kind = Constructor::Value;
        e.values.push_back(value(take(node, OWL::hasValue)));
    } else if (has(OWL::hasSelf)) {
        e.kind = Constructor::Self;
        if (value(take(node, OWL::hasSelf)) != Node::boolean(true))
            refuse();
    } else {
        readCount(node, e);
    }
    return e;
}

void ExpressionMapping::readCount(TermId node, ClassExpression& e)
{
    constexpr std::array kinds{Constructor::Min, Constructor::Max, Constructor::Exactly};
    TermId predicate = cardinalityPredicates.first;
    while (predicate + 1 < cardinalityPredicates.end && peek(node, predicate) == noTerm)
        ++predicate;
    const Node count = value(take(node, predicate));
    const std::string& digits = count.text;
    if (count.datatype != builtInIri(XSD::nonNegativeInteger) || digits.empty() ||
        !std::ranges::all_of(digits, isAsciiDigit))
        refuse();
    const std::size_t index = cardinalityPredicates.indexOf(predicate);
    e.kind = kinds.at(index % kinds.size());
    std::from_chars(digits.data(), digits.data() + digits.size(), e.count);
    if (std::to_string(e.count) != digits)
        e.values = {count};
    const bool isData = peek(node, OWL::onDataRange) != noTerm;
    e.operands.push_back(index < kinds.size()
                             ? ClassExpression::builtIn(RDFS::Resource)
                             : expression(take(node, isData ? OWL::onDataRange : OWL::onClass), isData));
}

StructuralAtom ExpressionMapping::atom(TermId node, std::vector<Node>& variables)
{
    enter(node);
    StructuralAtom made;
    const auto addArgument = [&](TermId argument) {
        made.arguments.push_back(value(argument));
        if (context.isVariable(argument) && !contains(variables, made.arguments.back()))
            variables.push_back(made.arguments.back());
    };
    if (takeType(node, SWRL::BuiltinAtom)) {
        made.kind = RuleAtom::Kind::BuiltIn;
        made.predicate.iri = name(take(node, SWRL::builtin));
        std::ranges::for_each(list(take(node, SWRL::arguments)), addArgument);
        return made;
    }
    if (takeType(node, SWRL::ClassAtom)) {
        made.type = expression(take(node, SWRL::classPredicate));
    } else if (takeType(node, SWRL::DataRangeAtom)) {
        made.type = expression(take(node, SWRL::dataRange), true);
    } else if (takeType(node, SWRL::SameIndividualAtom)) {
        made.kind = RuleAtom::Kind::Same;
    } else if (takeType(node, SWRL::DifferentIndividualsAtom)) {
        made.kind = RuleAtom::Kind::Different;
    } else {
        const bool isData = takeType(node, SWRL::DatavaluedPropertyAtom);
        if (!isData && !takeType(node, SWRL::IndividualPropertyAtom))
            refuse();
        made.kind = RuleAtom::Kind::Property;
        made.predicate = property(take(node, SWRL::propertyPredicate));
        made.predicate.kind = isData ? EntityKind::DataProperty : EntityKind::ObjectProperty;
    }
    addArgument(take(node, SWRL::argument1));
    if (made.kind != RuleAtom::Kind::Class)
        addArgument(take(node, SWRL::argument2));
    return made;
}

} // namespace ontogauge::owl::editing
