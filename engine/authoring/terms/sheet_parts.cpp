#include "engine/authoring/terms/sheet_parts.h"

#include "engine/base/text.h"
#include "engine/owl/model/rdf_mapping.h"

namespace ontogauge::authoring {
namespace {

/// Writes the members of a set, but for the one that the sheet is about.
template <typename Member, typename Write>
std::string otherMembers(std::vector<Member> members, const std::function<bool(const Member&)>& isTerm, Write write)
{
    if (const auto found = std::ranges::find_if(members, isTerm); found != members.end())
        members.erase(found);
    return joined(members, ", ", write);
}

std::string characteristicName(AxiomKind kind)
{
    const std::array names{Text::tr("Functional"), Text::tr("Inverse functional"), Text::tr("Transitive"),
                           Text::tr("Symmetric"),  Text::tr("Asymmetric"),         Text::tr("Reflexive"),
                           Text::tr("Irreflexive")};
    return names
        .at(static_cast<std::size_t>(std::ranges::find(characteristicKinds, kind) - characteristicKinds.begin()))
        .str();
}

} // namespace

std::string headingOf(SheetPart part)
{
    switch (part) {
    case SheetPart::Annotation: return Text::tr("Annotations").str();
    case SheetPart::SubClassOf: return Text::tr("Subclass of").str();
    case SheetPart::EquivalentClass:
    case SheetPart::EquivalentProperty: return Text::tr("Equivalent to").str();
    case SheetPart::DisjointClasses:
    case SheetPart::DisjointProperties: return Text::tr("Disjoint with").str();
    case SheetPart::DisjointUnion: return Text::tr("Disjoint union of").str();
    case SheetPart::Key: return Text::tr("Keys").str();
    case SheetPart::SubPropertyOf: return Text::tr("Subproperty of").str();
    case SheetPart::Characteristic: return Text::tr("Characteristics").str();
    case SheetPart::Domain: return Text::tr("Domains").str();
    case SheetPart::Range: return Text::tr("Ranges").str();
    case SheetPart::Inverse: return Text::tr("Inverse of").str();
    case SheetPart::Chain: return Text::tr("Superproperty of chains").str();
    case SheetPart::Type: return Text::tr("Types").str();
    case SheetPart::Fact: return Text::tr("Facts").str();
    case SheetPart::Same: return Text::tr("The same as").str();
    case SheetPart::Different: return Text::tr("Different from").str();
    case SheetPart::GeneralAxiom: return Text::tr("General axioms").str();
    case SheetPart::Source: break;
    }
    return Text::tr("Source", "an annotation of an axiom").str();
}

std::vector<SheetPart> partsOfType(TermType type)
{
    using enum SheetPart;
    switch (type) {
    case TermType::Class: return {SubClassOf, EquivalentClass, DisjointClasses, DisjointUnion, Key, GeneralAxiom};
    case TermType::ObjectProperty:
        return {SubPropertyOf, Characteristic, Domain, Range, Inverse, EquivalentProperty, DisjointProperties, Chain};
    case TermType::DataProperty:
        return {SubPropertyOf, Characteristic, Domain, Range, EquivalentProperty, DisjointProperties};
    case TermType::AnnotationProperty: return {SubPropertyOf, Domain, Range};
    case TermType::Individual:
    case TermType::Concept: return {Type, Fact, Same, Different};
    case TermType::Datatype: return {EquivalentClass};
    case TermType::Ontology: break;
    }
    return {};
}

SheetPart partOfAxiom(const StructuralAxiom& axiom, const std::string& iri)
{
    const ClassExpression asClass = ClassExpression::named(iri);
    const PropertyExpression asProperty{iri};
    const auto where = [](bool isAboutIt, SheetPart part) { return isAboutIt ? part : SheetPart::GeneralAxiom; };
    const bool leadsClasses =
        !axiom.classes.empty() && axiom.classes.front().isName() && axiom.classes.front().iri == iri;
    const bool leadsProperties = !axiom.properties.empty() && axiom.properties.front() == asProperty;
    const bool leadsTerms = !axiom.terms.empty() && axiom.terms.front() == Node::iri(iri);
    const bool isAmongProperties = contains(axiom.properties, asProperty);
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return where(leadsClasses, SheetPart::SubClassOf);
    case AxiomKind::EquivalentClasses: return where(contains(axiom.classes, asClass), SheetPart::EquivalentClass);
    case AxiomKind::DatatypeDefinition: return where(leadsClasses, SheetPart::EquivalentClass);
    case AxiomKind::DisjointClasses: return where(contains(axiom.classes, asClass), SheetPart::DisjointClasses);
    case AxiomKind::DisjointUnion: return where(leadsClasses, SheetPart::DisjointUnion);
    case AxiomKind::HasKey: return where(leadsClasses, SheetPart::Key);
    case AxiomKind::SubPropertyOf: return where(leadsProperties, SheetPart::SubPropertyOf);
    case AxiomKind::PropertyChain: return where(axiom.properties.back() == asProperty, SheetPart::Chain);
    case AxiomKind::EquivalentProperties: return where(isAmongProperties, SheetPart::EquivalentProperty);
    case AxiomKind::InverseProperties: return where(isAmongProperties, SheetPart::Inverse);
    case AxiomKind::DisjointProperties: return where(isAmongProperties, SheetPart::DisjointProperties);
    case AxiomKind::Domain: return where(leadsProperties, SheetPart::Domain);
    case AxiomKind::Range: return where(leadsProperties, SheetPart::Range);
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive: return where(leadsProperties, SheetPart::Characteristic);
    case AxiomKind::ClassAssertion: return where(leadsTerms, SheetPart::Type);
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion: return where(leadsTerms, SheetPart::Fact);
    case AxiomKind::SameIndividual: return where(contains(axiom.terms, Node::iri(iri)), SheetPart::Same);
    case AxiomKind::DifferentIndividuals: return where(contains(axiom.terms, Node::iri(iri)), SheetPart::Different);
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return SheetPart::GeneralAxiom;
}

std::optional<SheetPart> partOfPredicate(TermId predicate)
{
    switch (predicate) {
    case RDFS::subClassOf: return SheetPart::SubClassOf;
    case OWL::equivalentClass: return SheetPart::EquivalentClass;
    case OWL::disjointWith: return SheetPart::DisjointClasses;
    case OWL::disjointUnionOf: return SheetPart::DisjointUnion;
    case OWL::hasKey: return SheetPart::Key;
    case RDFS::subPropertyOf: return SheetPart::SubPropertyOf;
    case RDFS::domain: return SheetPart::Domain;
    case RDFS::range: return SheetPart::Range;
    case OWL::inverseOf: return SheetPart::Inverse;
    case OWL::equivalentProperty: return SheetPart::EquivalentProperty;
    case OWL::propertyDisjointWith: return SheetPart::DisjointProperties;
    case OWL::propertyChainAxiom: return SheetPart::Chain;
    case RDF::type: return SheetPart::Type;
    case OWL::sameAs: return SheetPart::Same;
    case OWL::differentFrom: return SheetPart::Different;
    default: return std::nullopt;
    }
}

Statements mainFirst(const StructuralAxiom& axiom)
{
    Statements statements;
    addStatements(statements, axiom);
    const auto members = std::ranges::find(statements, Node::builtIn(OWL::members), &Statement::predicate);
    const auto main = members != statements.end() ? members : statements.end() - 1;
    std::rotate(statements.begin(), main, main + 1);
    return statements;
}

std::string meaningOfRow(SheetPart part, const StructuralAxiom& axiom, const std::string& term)
{
    const auto spelling = [](const Node& node, Sort) {
        return node.kind == TermKind::Literal ? "" : '<' + node.text + '>';
    };
    return rowText(part, axiom, term, {spelling, ManchesterWriter::Style::Editor});
}

std::string rowText(SheetPart part, const StructuralAxiom& axiom, const std::string& term,
                    const ManchesterWriter& writer)
{
    const auto writeClass = [&](const ClassExpression& one) { return writer.expression(one.simplified()); };
    const auto writeProperty = [&](const PropertyExpression& one) { return writer.property(one); };
    switch (part) {
    case SheetPart::SubClassOf:
    case SheetPart::EquivalentClass:
    case SheetPart::DisjointClasses:
    case SheetPart::DisjointUnion:
        return otherMembers<ClassExpression>(
            axiom.classes, [&](const auto& one) { return one.isName() && one.iri == term; }, writeClass);
    case SheetPart::SubPropertyOf:
    case SheetPart::Inverse:
    case SheetPart::EquivalentProperty:
    case SheetPart::DisjointProperties:
        return otherMembers<PropertyExpression>(
            axiom.properties, [&](const auto& one) { return !one.inverse && one.iri == term; }, writeProperty);
    case SheetPart::Same:
    case SheetPart::Different:
        return otherMembers<Node>(
            axiom.terms, [&](const Node& one) { return one == Node::iri(term); },
            [&](const Node& one) { return writer.value(one); });
    case SheetPart::Key: return joined(axiom.properties, ", ", writeProperty);
    case SheetPart::Chain:
        return joined(std::span(axiom.properties).first(axiom.properties.size() - 1), " o ", writeProperty);
    case SheetPart::Characteristic: return characteristicName(axiom.kind);
    case SheetPart::Domain:
    case SheetPart::Range:
    case SheetPart::Type: return writeClass(axiom.classes.front());
    case SheetPart::Fact:
        return (axiom.kind == AxiomKind::NegativeAssertion ? "not " : "") + writeProperty(axiom.properties.front()) +
               ' ' + writer.value(axiom.terms.back());
    case SheetPart::GeneralAxiom: return writer.axiom(axiom);
    case SheetPart::Annotation:
    case SheetPart::Source: break;
    }
    return {};
}

} // namespace ontogauge::authoring
