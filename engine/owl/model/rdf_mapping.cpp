#include "engine/owl/model/rdf_mapping.h"

#include <stdexcept>
#include <type_traits>

#include "engine/base/text.h"
#include "engine/owl/model/structure_builder.h"

namespace ontogauge::owl {
namespace {

TermId declarationType(EntityKind kind)
{
    switch (kind) {
    case EntityKind::Class: return OWL::Class;
    case EntityKind::Datatype: return RDFS::Datatype;
    case EntityKind::ObjectProperty: return OWL::ObjectProperty;
    case EntityKind::DataProperty: return OWL::DatatypeProperty;
    case EntityKind::AnnotationProperty: return OWL::AnnotationProperty;
    case EntityKind::NamedIndividual: return OWL::NamedIndividual;
    case EntityKind::Unknown: break;
    }
    throw std::logic_error("A declaration has no kind of entity.");
}

TermId cardinalityPredicate(Constructor kind, bool qualified)
{
    if (kind == Constructor::Min)
        return qualified ? OWL::minQualifiedCardinality : OWL::minCardinality;
    if (kind == Constructor::Max)
        return qualified ? OWL::maxQualifiedCardinality : OWL::maxCardinality;
    return qualified ? OWL::qualifiedCardinality : OWL::cardinality;
}

/// Interns the name of an entity, which is an IRI or `_:label`.
TermId entity(TermTable& terms, std::string_view name)
{
    return name.starts_with("_:") ? nodeNamed(name).addTo(terms) : terms.iri(name);
}

TermId atomType(const StructuralAtom& atom)
{
    switch (atom.kind) {
    case RuleAtom::Kind::Class: return atom.type.isData() ? SWRL::DataRangeAtom : SWRL::ClassAtom;
    case RuleAtom::Kind::Property:
        return atom.predicate.kind == EntityKind::DataProperty ? SWRL::DatavaluedPropertyAtom
                                                               : SWRL::IndividualPropertyAtom;
    case RuleAtom::Kind::Same: return SWRL::SameIndividualAtom;
    case RuleAtom::Kind::Different: return SWRL::DifferentIndividualsAtom;
    case RuleAtom::Kind::BuiltIn: break;
    }
    return SWRL::BuiltinAtom;
}

} // namespace

// Blank nodes are labelled in the order in which they are made. So wherever two calls could each make one, they stand
// in separate statements: C++ leaves the order of a function's arguments to the compiler.

RdfMapping::RdfMapping(TermTable& terms, Sink sink, std::string labelStem)
    : RdfMapping(terms, std::move(sink),
                 [&terms, stem = std::move(labelStem)] { return terms.newBlank(stem + std::to_string(terms.size())); })
{
}

TermId RdfMapping::typedBlank(TermId type, std::uint32_t line)
{
    const TermId node = newBlank();
    if (type != noTerm)
        m_sink(node, RDF::type, type, line);
    return node;
}

template <typename Member, typename Line>
TermId RdfMapping::list(std::size_t size, Member member, Line lineOf, TermId cellType)
{
    const auto cellAt = [&](std::size_t i) { return i == size ? RDF::nil : typedBlank(cellType, lineOf(i)); };
    const TermId head = cellAt(0);
    TermId cell = head;
    for (std::size_t i = 0; i < size; ++i) {
        m_sink(cell, RDF::first, member(i), lineOf(i));
        const TermId rest = cellAt(i + 1);
        m_sink(std::exchange(cell, rest), RDF::rest, rest, lineOf(i));
    }
    return head;
}

TermId RdfMapping::classList(std::span<const ClassExpression> members)
{
    return list(
        members.size(), [&](std::size_t i) { return expression(members[i]); },
        [&](std::size_t i) { return members[i].lines.first; });
}

TermId RdfMapping::propertyList(std::span<const PropertyExpression> members, const SourceLines& lines)
{
    return list(
        members.size(), [&](std::size_t i) { return property(members[i], lines.of(i)); },
        [&](std::size_t i) { return lines.of(i); });
}

TermId RdfMapping::termList(std::span<const Node> members, const SourceLines& lines)
{
    return list(
        members.size(), [&](std::size_t i) { return members[i].addTo(m_terms); },
        [&](std::size_t i) { return lines.of(i); });
}

TermId RdfMapping::property(const PropertyExpression& property, std::uint32_t line)
{
    if (!property.inverse)
        return entity(m_terms, property.iri);
    const TermId node = newBlank();
    m_sink(node, OWL::inverseOf, entity(m_terms, property.iri), line);
    return node;
}

TermId RdfMapping::nodeFor(const ClassExpression& e)
{
    if (!e.isName())
        return newBlank();
    return entity(m_terms, e.iri);
}

TermId RdfMapping::expression(const ClassExpression& e)
{
    const TermId node = nodeFor(e);
    describe(node, e);
    return node;
}

void RdfMapping::describe(TermId node, const ClassExpression& e)
{
    if (e.isName())
        return;
    const auto add = [&](TermId predicate, TermId object) { m_sink(node, predicate, object, e.lines.first); };
    const auto own = [&](std::string_view name) { return Node::own(name).addTo(m_terms); };
    const auto facet = [&](std::size_t i) {
        const TermId holder = newBlank();
        const TermId name = m_terms.iri(e.facets[i].iri);
        m_sink(holder, name, e.facets[i].value.addTo(m_terms), e.lines.of(i));
        return holder;
    };
    const bool isData = e.isData();
    add(RDF::type, e.isRestriction() ? TermId{OWL::Restriction} : isData ? TermId{RDFS::Datatype} : TermId{OWL::Class});
    switch (e.kind) {
    case Constructor::Named:
        add(OWL::onDatatype, m_terms.iri(e.iri));
        return add(OWL::withRestrictions, list(e.facets.size(), facet, [&](std::size_t i) { return e.lines.of(i); }));
    case Constructor::And: return add(OWL::intersectionOf, classList(e.operands));
    case Constructor::Or: return add(OWL::unionOf, classList(e.operands));
    case Constructor::Not:
        return add(isData ? OWL::datatypeComplementOf : OWL::complementOf, expression(e.operands.front()));
    case Constructor::OneOf: return add(OWL::oneOf, termList(e.values, e.lines));
    case Constructor::Language: return add(own("inLanguage"), e.values.front().addTo(m_terms));
    case Constructor::Matches: return add(own("matches"), e.values.front().addTo(m_terms));
    case Constructor::Compare:
        add(own("valuesOf"), m_terms.iri(e.iri));
        return add(own(spelt(comparisonNames, e.order)), e.values.front().addTo(m_terms));
    case Constructor::Some:
    case Constructor::Only:
    case Constructor::Value:
    case Constructor::Self:
    case Constructor::Min:
    case Constructor::Max:
    case Constructor::Exactly: return describeRestriction(node, e);
    case Constructor::Verbatim: throw std::logic_error("Text for display has no triples.");
    }
}

void RdfMapping::describeRestriction(TermId node, const ClassExpression& e)
{
    const auto add = [&](TermId predicate, TermId object) { m_sink(node, predicate, object, e.lines.first); };
    const bool isQuantifier = e.kind == Constructor::Some || e.kind == Constructor::Only;
    if (isQuantifier && !e.values.empty()) {
        std::vector<Node> properties{Node::iri(e.iri)};
        append(properties, e.values);
        add(OWL::onProperties, termList(properties, e.lines));
    } else {
        add(OWL::onProperty, e.inverse ? property({e.iri, true}, e.lines.of(0)) : entity(m_terms, e.iri));
    }
    if (e.kind == Constructor::Value)
        return add(OWL::hasValue, e.values.front().addTo(m_terms));
    if (e.kind == Constructor::Self)
        return add(OWL::hasSelf, m_terms.literal("true", XSD::boolean));
    const ClassExpression& filler = e.operands.front();
    if (isQuantifier)
        return add(e.kind == Constructor::Some ? OWL::someValuesFrom : OWL::allValuesFrom, expression(filler));
    const bool qualified = !filler.is(RDFS::Resource);
    add(cardinalityPredicate(e.kind, qualified),
        m_terms.literal(e.values.empty() ? std::to_string(e.count) : e.values.front().text, XSD::nonNegativeInteger));
    if (qualified)
        add(filler.isData() ? OWL::onDataRange : OWL::onClass, expression(filler));
}

template <typename Annotated>
void RdfMapping::state(const Annotated& source, TermId subject, TermId predicate, TermId object)
{
    const std::uint32_t line = source.lines.first;
    m_sink(subject, predicate, object, line);
    if (source.annotations.empty())
        return;
    const TermId reified = typedBlank(std::is_same_v<Annotated, Annotation> ? OWL::Annotation : OWL::Axiom, line);
    m_sink(reified, OWL::annotatedSource, subject, line);
    m_sink(reified, OWL::annotatedProperty, predicate, line);
    m_sink(reified, OWL::annotatedTarget, object, line);
    annotate(reified, source.annotations);
}

void RdfMapping::addAnnotation(TermId subject, const Annotation& annotation)
{
    const TermId predicate = m_terms.iri(annotation.property);
    state(annotation, subject, predicate, annotation.value.addTo(m_terms));
}

void RdfMapping::annotate(TermId subject, std::span<const Annotation> annotations)
{
    for (const Annotation& annotation : annotations)
        addAnnotation(subject, annotation);
}

TermId RdfMapping::addHeader(TermId ontology, TermId version, std::uint32_t line)
{
    const TermId node = ontology == noTerm ? newBlank() : ontology;
    m_sink(node, RDF::type, OWL::Ontology, line);
    if (version != noTerm)
        m_sink(node, OWL::versionIRI, version, line);
    return node;
}

template <typename Member>
void RdfMapping::linkNeighbours(const StructuralAxiom& axiom, std::size_t size, TermId predicate, Member member)
{
    if (size == 0)
        return;
    TermId previous = member(0);
    if (size == 1)
        state(axiom, previous, predicate, previous);
    for (std::size_t i = 1; i < size; ++i) {
        const TermId next = member(i);
        state(axiom, std::exchange(previous, next), predicate, next);
    }
}

template <typename Members>
void RdfMapping::addSet(const StructuralAxiom& axiom, TermId type, Members members)
{
    const TermId node = typedBlank(type, axiom.lines.first);
    m_sink(node, OWL::members, members(), axiom.lines.first);
    annotate(node, axiom.annotations);
}

void RdfMapping::addAxiom(const StructuralAxiom& axiom)
{
    const std::span<const ClassExpression> classes = axiom.classes;
    const std::span<const PropertyExpression> properties = axiom.properties;
    const std::span<const Node> terms = axiom.terms;
    const auto classAt = [&](std::size_t i) { return expression(classes[i]); };
    const auto propertyAt = [&](std::size_t i) { return property(properties[i], axiom.lines.of(i)); };
    const auto termAt = [&](std::size_t i) { return terms[i].addTo(m_terms); };
    const auto linkClasses = [&](TermId predicate) { linkNeighbours(axiom, classes.size(), predicate, classAt); };
    const auto linkProperties = [&](TermId predicate) {
        linkNeighbours(axiom, properties.size(), predicate, propertyAt);
    };
    const auto linkTerms = [&](TermId predicate) { linkNeighbours(axiom, terms.size(), predicate, termAt); };
    // The object is passed as a function, so that it is mapped after the subject.
    const auto link = [&](TermId subject, TermId predicate, const auto& object) {
        state(axiom, subject, predicate, object());
    };
    const auto firstClass = [&] { return classAt(0); };
    const auto characteristic = [&](TermId type) { state(axiom, propertyAt(0), RDF::type, type); };
    switch (axiom.kind) {
    case AxiomKind::Declaration: return state(axiom, termAt(0), RDF::type, declarationType(axiom.declared));
    case AxiomKind::SubClassOf: return linkClasses(RDFS::subClassOf);
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DatatypeDefinition: return linkClasses(OWL::equivalentClass);
    case AxiomKind::DisjointClasses:
        if (classes.size() == 2)
            return linkClasses(OWL::disjointWith);
        return addSet(axiom, OWL::AllDisjointClasses, [&] { return classList(classes); });
    case AxiomKind::DisjointUnion:
        return link(classAt(0), OWL::disjointUnionOf, [&] { return classList(classes.subspan(1)); });
    case AxiomKind::HasKey: return link(classAt(0), OWL::hasKey, [&] { return propertyList(properties, axiom.lines); });
    case AxiomKind::SubPropertyOf: return linkProperties(RDFS::subPropertyOf);
    case AxiomKind::PropertyChain:
        return link(propertyAt(properties.size() - 1), OWL::propertyChainAxiom,
                    [&] { return propertyList(properties.first(properties.size() - 1), axiom.lines); });
    case AxiomKind::EquivalentProperties: return linkProperties(OWL::equivalentProperty);
    case AxiomKind::InverseProperties: return linkProperties(OWL::inverseOf);
    case AxiomKind::DisjointProperties:
        if (properties.size() == 2)
            return linkProperties(OWL::propertyDisjointWith);
        return addSet(axiom, OWL::AllDisjointProperties, [&] { return propertyList(properties, axiom.lines); });
    case AxiomKind::Domain: return link(propertyAt(0), RDFS::domain, firstClass);
    case AxiomKind::Range: return link(propertyAt(0), RDFS::range, firstClass);
    case AxiomKind::Functional: return characteristic(OWL::FunctionalProperty);
    case AxiomKind::InverseFunctional: return characteristic(OWL::InverseFunctionalProperty);
    case AxiomKind::Transitive: return characteristic(OWL::TransitiveProperty);
    case AxiomKind::Symmetric: return characteristic(OWL::SymmetricProperty);
    case AxiomKind::Asymmetric: return characteristic(OWL::AsymmetricProperty);
    case AxiomKind::Reflexive: return characteristic(OWL::ReflexiveProperty);
    case AxiomKind::Irreflexive: return characteristic(OWL::IrreflexiveProperty);
    case AxiomKind::ClassAssertion: return link(termAt(0), RDF::type, firstClass);
    case AxiomKind::PropertyAssertion: return addAssertion(axiom);
    case AxiomKind::NegativeAssertion: return addNegativeAssertion(axiom);
    case AxiomKind::SameIndividual: return linkTerms(OWL::sameAs);
    case AxiomKind::DifferentIndividuals:
        if (terms.size() == 2)
            return linkTerms(OWL::differentFrom);
        return addSet(axiom, OWL::AllDifferent, [&] { return termList(terms, axiom.lines); });
    case AxiomKind::Rule: return addRule(axiom);
    }
}

void RdfMapping::addAssertion(const StructuralAxiom& axiom)
{
    const bool inverse = axiom.properties.front().inverse;
    const TermId predicate = m_terms.iri(axiom.properties.front().iri);
    const TermId source = axiom.terms[0].addTo(m_terms);
    const TermId target = axiom.terms[1].addTo(m_terms);
    state(axiom, inverse ? target : source, predicate, inverse ? source : target);
}

void RdfMapping::addNegativeAssertion(const StructuralAxiom& axiom)
{
    const std::uint32_t line = axiom.lines.first;
    const TermId node = typedBlank(OWL::NegativePropertyAssertion, line);
    const Node& target = axiom.terms[1];
    m_sink(node, OWL::assertionProperty, property(axiom.properties.front(), axiom.lines.of(0)), line);
    m_sink(node, OWL::sourceIndividual, axiom.terms[0].addTo(m_terms), line);
    m_sink(node, target.kind == TermKind::Literal ? OWL::targetValue : OWL::targetIndividual, target.addTo(m_terms),
           line);
    annotate(node, axiom.annotations);
}

TermId RdfMapping::atom(const StructuralAtom& atom, std::span<const Node> variables)
{
    const TermId node = typedBlank(atomType(atom), atom.lines.first);
    const auto add = [&](TermId predicate, TermId object) { m_sink(node, predicate, object, atom.lines.first); };
    const auto lineOf = [&](std::size_t i) { return atom.lines.of(atom.predicate.iri.empty() ? i : i + 1); };
    const auto argument = [&](std::size_t i) {
        const TermId term = atom.arguments[i].addTo(m_terms);
        if (std::ranges::binary_search(variables, atom.arguments[i]))
            m_sink(term, RDF::type, SWRL::Variable, lineOf(i));
        return term;
    };
    if (atom.kind == RuleAtom::Kind::BuiltIn) {
        add(SWRL::builtin, m_terms.iri(atom.predicate.iri));
        add(SWRL::arguments, list(atom.arguments.size(), argument, lineOf));
        return node;
    }
    if (atom.kind == RuleAtom::Kind::Class)
        add(atom.type.isData() ? SWRL::dataRange : SWRL::classPredicate, expression(atom.type));
    else if (atom.kind == RuleAtom::Kind::Property)
        add(SWRL::propertyPredicate, property(atom.predicate, atom.lines.of(0)));
    add(SWRL::argument1, argument(0));
    if (atom.arguments.size() > 1)
        add(SWRL::argument2, argument(1));
    return node;
}

void RdfMapping::addRule(const StructuralAxiom& axiom)
{
    std::vector<Node> variables = axiom.terms;
    std::ranges::sort(variables);
    const auto atomList = [&](std::span<const StructuralAtom> atoms) {
        return list(
            atoms.size(), [&](std::size_t i) { return atom(atoms[i], variables); },
            [&](std::size_t i) { return atoms[i].lines.first; }, SWRL::AtomList);
    };
    const TermId node = typedBlank(SWRL::Imp, axiom.lines.first);
    m_sink(node, SWRL::body, atomList(axiom.body), axiom.lines.first);
    m_sink(node, SWRL::head, atomList(axiom.head), axiom.lines.first);
    annotate(node, axiom.annotations);
}

void addStatements(Statements& statements, const StructuralAxiom& axiom)
{
    TermTable terms;
    // A call that makes a blank node also adds a statement, so the number of statements gives a unique label prefix.
    const std::string scope = "axiom" + std::to_string(statements.size()) + '_';
    RdfMapping(
        terms,
        [&](TermId subject, TermId predicate, TermId object, std::uint32_t /*line*/) {
            statements.push_back(Statement::of(terms, {subject, predicate, object, 0}));
        },
        scope)
        .addAxiom(axiom);
}

} // namespace ontogauge::owl
