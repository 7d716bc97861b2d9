#include "engine/owl/model/entities.h"

#include "engine/base/containers.h"
#include "engine/rdf/datatypes/value.h"
#include "engine/rdf/graph/quoted_terms.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

#include <array>

namespace ontogauge::owl {
namespace {

constexpr std::array builtInSpaces{RDF::space,  RDFS::space,      OWL::space,       XSD::space,
                                   CSTR::space, SH::space,        SWRL::space,      swrlbSpace,
                                   ogSpace,     RDFCV::spaces[0], RDFCV::spaces[1], RDFCV::spaces[2]};

constexpr auto builtInAnnotations =
    std::to_array<TermId>({RDFS::label, RDFS::comment, RDFS::seeAlso, RDFS::isDefinedBy, OWL::versionInfo,
                           OWL::deprecated, OWL::priorVersion, OWL::backwardCompatibleWith, OWL::incompatibleWith});

/// A blank node that is the subject of one of these predicates is part of an expression.
constexpr auto constructors =
    std::to_array<TermId>({OWL::onProperty, OWL::intersectionOf, OWL::unionOf, OWL::complementOf, OWL::oneOf,
                           OWL::onDatatype, OWL::datatypeComplementOf, OWL::inverseOf, OWL::equivalentClass});

std::vector<Use> usesDeclaredBy(TermId type)
{
    switch (type) {
    case OWL::Class:
    case RDFS::Class:
    case OWL::Restriction:
    case OWL::DeprecatedClass: return {Use::Class};
    case RDFS::Datatype:
    case OWL::DataRange: return {Use::Datatype};
    case OWL::Ontology: return {Use::Ontology};
    case OWL::Thing:
    case OWL::NamedIndividual: return {Use::Individual};
    case OWL::ObjectProperty: return {Use::Property, Use::ObjectProperty};
    case OWL::DatatypeProperty: return {Use::Property, Use::DataProperty};
    case OWL::AnnotationProperty:
    case OWL::OntologyProperty: return {Use::Property, Use::AnnotationProperty};
    case RDF::Property:
    case OWL::DeprecatedProperty:
    case SUB::MandatoryInRelationType:
    case SUB::MandatoryOutRelationType: return {Use::Property};
    case OWL::Axiom:
    case OWL::Annotation:
    case OWL::AllDifferent:
    case OWL::AllDisjointClasses:
    case OWL::AllDisjointProperties:
    case OWL::NegativePropertyAssertion: return {Use::Structure};
    default: break;
    }
    if (propertyCharacteristics.contains(type))
        return {Use::Property};
    if (swrlTypes.contains(type))
        return {Use::Structure};
    return {};
}

} // namespace

Entities::Entities(const Graph& graph) : m_uses(graph.terms().size())
{
    markBuiltIns(graph);
    markDeclarations(graph);
    for (const TermId predicate : graph.predicates())
        mark(predicate, Use::Property);
    for (const TermId predicate : std::to_array<TermId>({RDF::first, RDF::rest, OWL::annotatedSource}))
        for (const Triple& triple : graph.with(predicate))
            mark(triple.subject, Use::Structure);
    for (const TermId predicate : constructors)
        for (const Triple& triple : graph.with(predicate))
            if (graph.terms().isBlank(triple.subject))
                mark(triple.subject, Use::Structure);
    for (const TermId predicate : std::to_array<TermId>({OWL::onDatatype, OWL::datatypeComplementOf}))
        for (const Triple& triple : graph.with(predicate))
            mark(triple.subject, Use::Datatype);
    for (const Triple& triple : graph.with(OWL::equivalentClass))
        if (is(triple.object, Use::Datatype))
            mark(triple.subject, Use::Datatype);
}

void Entities::markBuiltIns(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    const std::vector<bool> onlyQuoted = onlyQuotedTerms(graph);
    for (TermId term = 0; term < terms.size(); ++term) {
        if (terms.isLiteral(term) && (onlyQuoted.empty() || !onlyQuoted[term]))
            mark(terms.datatype(term), Use::Datatype);
        if (!terms.isIri(term))
            continue;
        const std::string_view iri = terms.text(term);
        const auto isIn = [&](std::string_view space) {
            return iri.size() >= space.size() && iri[space.size() - 1] == space.back() && iri.starts_with(space);
        };
        if (!subTerms.contains(term) && std::ranges::none_of(builtInSpaces, isIn))
            continue;
        mark(term, Use::BuiltIn);
        if (iri.starts_with(XSD::space) || xsd::isKnownDatatype(iri))
            mark(term, Use::Datatype);
    }
    for (const TermId property : builtInAnnotations)
        mark(property, Use::AnnotationProperty);
    mark(OWL::topDataProperty, Use::DataProperty);
    mark(OWL::bottomDataProperty, Use::DataProperty);
}

void Entities::markDeclarations(const Graph& graph)
{
    for (const Triple& triple : graph.with(RDF::type)) {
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
        if (is(term, Use::BuiltIn) || is(term, Use::Structure) || terms.isLiteral(term) || terms.isTripleTerm(term)) {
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

} // namespace ontogauge::owl
