#include "engine/owl/model/profile_fault.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {
namespace {

using Kind = ProfileFault::Kind;

std::string_view keyword(ExprKind kind)
{
    switch (kind) {
    case ExprKind::Thing: return "owl:Thing";
    case ExprKind::And: return "and";
    case ExprKind::Or: return "or";
    case ExprKind::OneOf: return "{…}";
    case ExprKind::Some: return "some";
    case ExprKind::Only: return "only";
    case ExprKind::Value: return "value";
    case ExprKind::Self: return "Self";
    case ExprKind::Min: return "min";
    case ExprKind::Max: return "max";
    case ExprKind::Exactly: return "exactly";
    case ExprKind::Anything:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Not:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return "not";
}

/// The message for a kind of axiom that some profile does not allow. `%1` is the profile.
Text lackedAxiom(AxiomKind kind)
{
    switch (kind) {
    case AxiomKind::DisjointUnion: return Text::tr("OWL 2 %1 has no disjoint unions.");
    case AxiomKind::PropertyChain: return Text::tr("OWL 2 %1 has no property chains.");
    case AxiomKind::InverseProperties: return Text::tr("OWL 2 %1 has no inverse properties.");
    case AxiomKind::DisjointProperties: return Text::tr("OWL 2 %1 has no disjoint properties.");
    case AxiomKind::Functional: return Text::tr("OWL 2 %1 does not let this kind of property be functional.");
    case AxiomKind::InverseFunctional: return Text::tr("OWL 2 %1 has no inverse-functional properties.");
    case AxiomKind::Transitive: return Text::tr("OWL 2 %1 has no transitive properties.");
    case AxiomKind::Symmetric: return Text::tr("OWL 2 %1 has no symmetric properties.");
    case AxiomKind::Asymmetric: return Text::tr("OWL 2 %1 has no asymmetric properties.");
    case AxiomKind::Reflexive: return Text::tr("OWL 2 %1 has no reflexive properties.");
    case AxiomKind::Irreflexive: return Text::tr("OWL 2 %1 has no irreflexive properties.");
    case AxiomKind::HasKey: return Text::tr("OWL 2 %1 has no keys.");
    case AxiomKind::NegativeAssertion: return Text::tr("OWL 2 %1 has no negative assertions.");
    case AxiomKind::SameIndividual: return Text::tr("OWL 2 %1 has no owl:sameAs.");
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::SubPropertyOf:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return Text::tr("OWL 2 %1 has no SWRL rules.");
}

/// The message for a fault. `%1` is the profile, and `%2` the fault's subject.
Text sentence(ProfileFault fault)
{
    switch (fault.kind) {
    case Kind::AxiomType: return lackedAxiom(static_cast<AxiomKind>(fault.subject));
    case Kind::Construct: return Text::tr("OWL 2 %1 does not allow “%2” here.");
    case Kind::InCondition: return Text::tr("OWL 2 %1 does not allow “%2” on the subclass side or under “not”.");
    case Kind::InConclusion: return Text::tr("OWL 2 %1 does not allow “%2” in a superclass, domain, range or type.");
    case Kind::InEquivalence: return Text::tr("OWL 2 %1 does not allow “%2” in an equivalence.");
    case Kind::Inverse: return Text::tr("OWL 2 %1 has no inverse properties, and %2 is used backwards.");
    case Kind::Term: return Text::tr("OWL 2 %1 does not have %2.");
    case Kind::Facet: return Text::tr("OWL 2 %1 does not let facets narrow a datatype such as %2.");
    case Kind::LongEnumeration: return Text::tr("OWL 2 %1 allows only one member between braces.");
    case Kind::HighMaximum: return Text::tr("OWL 2 %1 allows no maximum above 1, and there is one on %2.");
    case Kind::NarrowFiller: return Text::tr("Here OWL 2 %1 allows only owl:Thing after “%2 some”.");
    case Kind::ComplexFiller: return Text::tr("OWL 2 %1 allows only a named class after “%2 some”.");
    case Kind::ComplexType: return Text::tr("OWL 2 %1 allows only a named class as the type of an individual.");
    case Kind::ChainRange:
        return Text::tr("OWL 2 %1 needs the last property of a chain to have each range that %2 has.");
    case Kind::Anonymous: return Text::tr("OWL 2 %1 has no anonymous individuals, and one is used with %2.");
    case Kind::AnonymousInAxiom: return Text::tr("OWL 2 %1 needs an individual with an IRI here, not a blank node.");
    case Kind::AnonymousNoTree:
        return Text::tr("OWL 2 %1 needs anonymous individuals to form trees, each with a root that has at most one "
                        "relation to a named individual. This use of %2 breaks that.");
    case Kind::Unread: return Text::tr("This use of %2 cannot be read as an axiom of OWL 2 %1.");
    case Kind::TripleTerm:
        return Text::tr("OWL 2 %1 has no triple terms or reifiers. Annotate an axiom with owl:Axiom instead.");
    case Kind::Reserved:
        return Text::tr("OWL 2 %1 reserves %2, so it cannot be used as a class, a property or an individual.");
    case Kind::UnknownDatatype: return Text::tr("%2 is not a datatype of OWL 2 %1, and no axiom defines it.");
    case Kind::BadDefinition:
        return Text::tr("OWL 2 %1 lets a datatype be defined only if it is new, only once, and not by way of itself. "
                        "This definition of %2 breaks that.");
    case Kind::DefinedDatatypeUse:
        return Text::tr("In OWL 2 %1 a defined datatype such as %2 has no literals and no facets of its own.");
    case Kind::DatatypeAsClass: return Text::tr("OWL 2 %1 does not let a data range be used as a class.");
    case Kind::LiteralAsIndividual: return Text::tr("OWL 2 %1 does not let the literal %2 be used as an individual.");
    case Kind::MixedRange: return Text::tr("OWL 2 %1 does not let one expression mix classes and data ranges.");
    case Kind::SeveralKinds:
        return Text::tr("OWL 2 %1 needs %2 to be just one of object, data and annotation property.");
    case Kind::DataAsObject:
        return Text::tr("%2 is a data property, and OWL 2 %1 does not let it be used as an object property.");
    case Kind::ObjectAsData:
        return Text::tr("%2 is an object property, and OWL 2 %1 does not let it be used as a data property.");
    case Kind::AnnotationInAxiom:
        return Text::tr("%2 is an annotation property, and OWL 2 %1 does not let it be used in this axiom.");
    case Kind::TopData: return Text::tr("OWL 2 %1 allows %2 only as a super-property.");
    case Kind::NotSimple:
        return Text::tr("OWL 2 %1 needs a simple property here, but %2 follows from transitivity or a chain, or is "
                        "built in.");
    case Kind::Irregular: break;
    }
    return Text::tr("OWL 2 %1 does not let chains depend on each other in a circle, as this one for %2 does.");
}

} // namespace

std::string describe(ProfileFault fault, Profile profile, const Graph& graph)
{
    std::string subject;
    if (fault.kind == Kind::Construct || fault.kind == Kind::InCondition || fault.kind == Kind::InConclusion ||
        fault.kind == Kind::InEquivalence)
        subject = keyword(static_cast<ExprKind>(fault.subject));
    else if (fault.kind != Kind::AxiomType)
        subject = prefixedName(graph, fault.subject);
    return sentence(fault).with(profileNames.at(static_cast<std::size_t>(profile)), subject);
}

bool isReserved(const Ontology& ontology, TermId term)
{
    return ontology.entities.is(term, Use::BuiltIn) &&
           std::ranges::any_of(std::array{RDF::space, RDFS::space, OWL::space, XSD::space},
                               [&](std::string_view space) { return ontology.terms().text(term).starts_with(space); });
}

bool hasDatatype(Profile profile, std::string_view iri)
{
    const auto among = [iri](std::string_view space, std::initializer_list<std::string_view> names) {
        return iri.starts_with(space) && contains(names, iri.substr(space.size()));
    };
    if (among(OWL::space, {"real", "rational"}))
        return profile != Profile::Rl;
    if (among(XSD::space,
              {"double", "float", "nonPositiveInteger", "positiveInteger", "negativeInteger", "long", "int", "short",
               "byte", "unsignedLong", "unsignedInt", "unsignedShort", "unsignedByte", "language", "boolean"}))
        return profile == Profile::Rl || profile == Profile::Dl;
    return among(RDF::space, {"PlainLiteral", "langString", "XMLLiteral"}) || among(RDFS::space, {"Literal"}) ||
           among(XSD::space, {"string", "integer", "decimal", "nonNegativeInteger", "normalizedString", "token", "Name",
                              "NCName", "NMTOKEN", "hexBinary", "base64Binary", "anyURI", "dateTime", "dateTimeStamp"});
}

} // namespace ontogauge::owl
