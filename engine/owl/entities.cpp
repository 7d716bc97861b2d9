#include "engine/owl/entities.h"

#include "engine/base/containers.h"
#include "engine/rdf/rdfcv.h"
#include "engine/rdf/vocabulary.h"
#include "engine/xsd/value.h"

#include <array>

namespace ontogauge {
namespace {

constexpr std::array builtInSpaces{rdf::space,  rdfs::space,      owl::space,       xsd::space,
                                   cstr::space, sh::space,        swrl::space,      swrlbSpace,
                                   ogSpace,     rdfcv::spaces[0], rdfcv::spaces[1], rdfcv::spaces[2]};

constexpr auto builtInAnnotations =
    std::to_array<TermId>({rdfs::label, rdfs::comment, rdfs::seeAlso, rdfs::isDefinedBy, owl::versionInfo,
                           owl::deprecated, owl::priorVersion, owl::backwardCompatibleWith, owl::incompatibleWith});

/// A blank subject of one of these is part of an expression.
constexpr auto constructors =
    std::to_array<TermId>({owl::onProperty, owl::intersectionOf, owl::unionOf, owl::complementOf, owl::oneOf,
                           owl::onDatatype, owl::datatypeComplementOf, owl::inverseOf, owl::equivalentClass});

std::vector<Use> usesDeclaredBy(TermId type)
{
    switch (type) {
    case owl::Class:
    case rdfs::Class:
    case owl::Restriction:
    case owl::DeprecatedClass: return {Use::Class};
    case rdfs::Datatype:
    case owl::DataRange: return {Use::Datatype};
    case owl::Ontology: return {Use::Ontology};
    case owl::Thing:
    case owl::NamedIndividual: return {Use::Individual};
    case owl::ObjectProperty: return {Use::Property, Use::ObjectProperty};
    case owl::DatatypeProperty: return {Use::Property, Use::DataProperty};
    case owl::AnnotationProperty:
    case owl::OntologyProperty: return {Use::Property, Use::AnnotationProperty};
    case rdf::Property:
    case owl::DeprecatedProperty:
    case sub::MandatoryInRelationType:
    case sub::MandatoryOutRelationType: return {Use::Property};
    case owl::Axiom:
    case owl::Annotation:
    case owl::AllDifferent:
    case owl::AllDisjointClasses:
    case owl::AllDisjointProperties:
    case owl::NegativePropertyAssertion: return {Use::Structure};
    default: break;
    }
    if (type >= owl::FunctionalProperty && type <= owl::IrreflexiveProperty)
        return {Use::Property};
    if (type >= swrl::Imp && type <= swrl::BuiltinAtom)
        return {Use::Structure};
    return {};
}

} // namespace

Entities::Entities(const Graph& graph) : m_uses(graph.terms().size())
{
    markBuiltIns(graph.terms());
    markDeclarations(graph);
    for (const TermId predicate : graph.predicates())
        mark(predicate, Use::Property);
    for (const TermId predicate : std::to_array<TermId>({rdf::first, rdf::rest, owl::annotatedSource}))
        for (const Triple& triple : graph.with(predicate))
            mark(triple.subject, Use::Structure);
    for (const TermId predicate : constructors)
        for (const Triple& triple : graph.with(predicate))
            if (graph.terms().isBlank(triple.subject))
                mark(triple.subject, Use::Structure);
    for (const TermId predicate : std::to_array<TermId>({owl::onDatatype, owl::datatypeComplementOf}))
        for (const Triple& triple : graph.with(predicate))
            mark(triple.subject, Use::Datatype);
    for (const Triple& triple : graph.with(owl::equivalentClass))
        if (is(triple.object, Use::Datatype))
            mark(triple.subject, Use::Datatype);
}

void Entities::markBuiltIns(const TermTable& terms)
{
    for (TermId term = 0; term < terms.size(); ++term) {
        if (terms.isLiteral(term))
            mark(terms.datatype(term), Use::Datatype);
        if (!terms.isIri(term))
            continue;
        const std::string_view iri = terms.text(term);
        const auto isIn = [&](std::string_view space) {
            return iri.size() >= space.size() && iri[space.size() - 1] == space.back() && iri.starts_with(space);
        };
        if ((term < cstr::end || term >= sub::end) && std::ranges::none_of(builtInSpaces, isIn))
            continue;
        mark(term, Use::BuiltIn);
        if (iri.starts_with(xsd::space) || xsd::isKnownDatatype(iri))
            mark(term, Use::Datatype);
    }
    for (const TermId property : builtInAnnotations)
        mark(property, Use::AnnotationProperty);
    mark(owl::topDataProperty, Use::DataProperty);
    mark(owl::bottomDataProperty, Use::DataProperty);
}

void Entities::markDeclarations(const Graph& graph)
{
    for (const Triple& triple : graph.with(rdf::type)) {
        if (!is(triple.object, Use::BuiltIn))
            continue;
        for (const Use use : usesDeclaredBy(triple.object)) {
            const bool anonymous = graph.terms().isBlank(triple.subject) && use != Use::Individual;
            mark(triple.subject, use);
            if (anonymous && use != Use::Ontology)
                mark(triple.subject, Use::Structure);
        }
    }
}

bool Entities::isAnnotation(TermId property) const
{
    return is(property, Use::AnnotationProperty) && !is(property, Use::ObjectProperty) &&
           !is(property, Use::DataProperty);
}

std::vector<TermId> Entities::all(Use use) const
{
    std::vector<TermId> found;
    for (TermId term = 0; term < m_uses.size(); ++term)
        if (is(term, use))
            found.push_back(term);
    return found;
}

void Entities::settle(const Graph& graph, const std::vector<bool>& withheld)
{
    const TermTable& terms = graph.terms();
    for (const TermId predicate : graph.predicates()) {
        if (!isRelation(predicate) || isAnnotation(predicate))
            continue;
        bool onlyLiterals = true;
        for (const Triple& triple : graph.with(predicate)) {
            onlyLiterals = onlyLiterals && terms.isLiteral(triple.object);
            if (withheld[graph.idOf(triple)])
                continue;
            mark(triple.subject, Use::Mentioned);
            mark(triple.object, Use::Mentioned);
        }
        if (onlyLiterals && !is(predicate, Use::ObjectProperty))
            mark(predicate, Use::DataProperty);
    }
    for (TermId term = 0; term < m_uses.size(); ++term) {
        if (is(term, Use::BuiltIn) || is(term, Use::Structure) || terms.isLiteral(term)) {
            for (const Use use : {Use::Class, Use::Property, Use::Individual})
                unmark(term, use);
            continue;
        }
        if (is(term, Use::Mentioned) && !isObject(term) && !is(term, Use::Ontology) && !is(term, Use::Datatype))
            mark(term, Use::Individual);
        if (is(term, Use::Datatype))
            unmark(term, Use::Class);
    }
}

} // namespace ontogauge
