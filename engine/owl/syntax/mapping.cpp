#include "engine/owl/syntax/mapping.h"

#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl::owl_syntax {

void Mapping::addHeader(Position position, TermId ontology, TermId version)
{
    const Node header{.position = position};
    m_ontology = ontology == noTerm ? blank(header, noTerm) : ontology;
    add(header, m_ontology, RDF::type, OWL::Ontology);
    if (version != noTerm)
        add(header, m_ontology, OWL::versionIRI, version);
}

void Mapping::addPart(const Node& part)
{
    if (part.sorts == sort::Import)
        add(part, m_ontology, OWL::imports, part.arguments[0].term);
    else if (part.sorts == sort::Annotation)
        annotate(m_ontology, {&part, 1});
    else
        addAxiom(part);
}

void Mapping::add(const Node& where, TermId subject, TermId predicate, TermId object)
{
    m_job.poll();
    m_graph.add(subject, predicate, object, where.position.line, where.position.line);
}

TermId Mapping::blank(const Node& where, TermId type)
{
    // The size of the table makes a label that no earlier file has taken either.
    const TermId node = m_graph.terms().newBlank("owl" + std::to_string(m_graph.terms().size()));
    if (type != noTerm)
        add(where, node, RDF::type, type);
    return node;
}

TermId Mapping::expression(const Node& node)
{
    if (!node.construct)
        return node.term;
    switch (node.construct->shape) {
    case Shape::Name:
        if (node.sorts == sort::Variable)
            add(node, node.arguments[0].term, RDF::type, node.construct->type);
        return node.arguments[0].term;
    case Shape::List: return list(node.arguments, node.construct->type);
    case Shape::Facet: {
        const TermId facet = blank(node, noTerm);
        add(node, facet, node.arguments[0].term, node.arguments[1].term);
        return facet;
    }
    case Shape::Record:
    case Shape::Self:
    case Shape::Cardinality:
    case Shape::DataQuantifier:
    case Shape::Declaration:
    case Shape::Typing:
    case Shape::Link:
    case Shape::SubProperty:
    case Shape::Equivalence:
    case Shape::Difference:
    case Shape::ClassAssertion:
    case Shape::Assertion:
    case Shape::OntologyContent: break;
    }
    return record(node);
}

TermId Mapping::list(std::span<const Node> members, TermId cellType)
{
    const TermId head = members.empty() ? RDF::nil : blank(members.front(), cellType);
    TermId cell = head;
    for (std::size_t i = 0; i < members.size(); ++i) {
        add(members[i], cell, RDF::first, expression(members[i]));
        const TermId rest = i + 1 == members.size() ? RDF::nil : blank(members[i + 1], cellType);
        add(members[i], cell, RDF::rest, rest);
        cell = rest;
    }
    return head;
}

TermId Mapping::filler(const Node& node, const Slot& slot)
{
    return slot.repeats() ? list(node.in(slot)) : expression(node.in(slot).front());
}

TermId Mapping::record(const Node& node)
{
    const Construct& construct = *node.construct;
    const TermId subject = blank(node, construct.type);
    for (const Slot& slot : construct.operands) {
        const std::span<const Node> arguments = node.in(slot);
        if (construct.shape == Shape::DataQuantifier && slot.repeats() && arguments.size() == 1)
            add(node, subject, OWL::onProperty, expression(arguments[0]));
        else if (slot.accepts == sort::Number && node.arguments.size() == construct.operands.size())
            add(node, subject, construct.predicate, arguments[0].term);
        else if (slot.repeats() || !arguments.empty())
            add(node, subject, slot.predicate, filler(node, slot));
    }
    if (construct.shape == Shape::Self)
        add(node, subject, OWL::hasSelf, m_graph.terms().literal("true", XSD::boolean));
    annotate(subject, node.annotations);
    return subject;
}

void Mapping::addAxiom(const Node& axiom)
{
    const Construct& construct = *axiom.construct;
    const Node& first = axiom.arguments.front();
    const Node& last = axiom.arguments.back();
    // The subject is always made before the object, so that blank nodes get the same labels with every compiler.
    const auto from = [&](const Node& subject, TermId predicate, const Slot& object) {
        const TermId term = expression(subject);
        state(axiom, term, predicate, filler(axiom, object));
    };
    switch (construct.shape) {
    case Shape::Declaration: state(axiom, expression(first), RDF::type, first.construct->type); break;
    case Shape::Typing: state(axiom, expression(first), RDF::type, construct.type); break;
    case Shape::ClassAssertion: from(last, RDF::type, construct.operands[0]); break;
    case Shape::Assertion: addAssertion(axiom); break;
    case Shape::Equivalence: linkNeighbours(axiom); break;
    case Shape::Link:
    case Shape::SubProperty:
        if (first.sorts == sort::Chain)
            from(last, OWL::propertyChainAxiom, construct.operands[0]);
        else
            from(first, construct.predicate, construct.operands[1]);
        break;
    case Shape::Name:
    case Shape::Record:
    case Shape::Self:
    case Shape::Cardinality:
    case Shape::DataQuantifier:
    case Shape::Facet:
    case Shape::List:
    case Shape::Difference:
    case Shape::OntologyContent:

        if (construct.shape == Shape::Difference && axiom.arguments.size() == 2)
            linkNeighbours(axiom);
        else
            record(axiom);
    }
}

void Mapping::linkNeighbours(const Node& axiom)
{
    TermId previous = noTerm;
    for (const Node& argument : axiom.arguments) {
        const TermId term = expression(argument);
        if (previous != noTerm)
            state(axiom, previous, axiom.construct->predicate, term);
        previous = term;
    }
}

void Mapping::addAssertion(const Node& axiom)
{
    const Node& property = axiom.arguments[0];
    const TermId source = expression(axiom.arguments[1]);
    const TermId target = expression(axiom.arguments[2]);
    if (property.sorts == sort::Inverse)
        state(axiom, target, expression(property.arguments[0]), source);
    else
        state(axiom, source, expression(property), target);
}

void Mapping::state(const Node& node, TermId subject, TermId predicate, TermId object)
{
    add(node, subject, predicate, object);
    if (node.annotations.empty())
        return;
    const TermId reified = blank(node, node.sorts == sort::Annotation ? OWL::Annotation : OWL::Axiom);
    add(node, reified, OWL::annotatedSource, subject);
    add(node, reified, OWL::annotatedProperty, predicate);
    add(node, reified, OWL::annotatedTarget, object);
    annotate(reified, node.annotations);
}

void Mapping::annotate(TermId subject, std::span<const Node> annotations)
{
    for (const Node& annotation : annotations)
        state(annotation, subject, expression(annotation.arguments[0]), annotation.arguments[1].term);
}

} // namespace ontogauge::owl::owl_syntax
