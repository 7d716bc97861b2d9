#include "engine/owl/syntax/manchester/writer.h"

#include "engine/base/text.h"
#include "engine/owl/model/structure_builder.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/literals.h"

namespace ontogauge::owl {
namespace {

std::string_view frameKeyword(EntityKind kind)
{
    switch (kind) {
    case EntityKind::Class: return "Class: ";
    case EntityKind::Datatype: return "Datatype: ";
    case EntityKind::ObjectProperty: return "ObjectProperty: ";
    case EntityKind::DataProperty: return "DataProperty: ";
    case EntityKind::AnnotationProperty: return "AnnotationProperty: ";
    case EntityKind::NamedIndividual: return "Individual: ";
    case EntityKind::Unknown: break;
    }
    return {};
}

std::string facetWord(std::string_view iri)
{
    const auto* const found = std::ranges::find(facetSpellings, localName(iri), &FacetSpelling::name);
    return std::string(found == facetSpellings.end() ? localName(iri) : found->word);
}

ManchesterWriter editorWriter(const EntityResolver& names)
{
    const auto spelling = [&names](const Node& node, Sort sort) {
        return node.kind == TermKind::Literal ? std::string() : names.spell(node.text, sort);
    };
    return {spelling, ManchesterWriter::Style::Editor};
}

} // namespace

std::string ManchesterWriter::name(std::string_view iri, Sort sort) const
{
    if (iri.empty())
        return m_style == Style::Editor ? "?" : "[]";
    return m_spelling(nodeNamed(iri), sort);
}

std::string ManchesterWriter::property(const PropertyExpression& property) const
{
    return (property.inverse ? "inverse " : "") + name(property.iri, Sort::Property);
}

std::string ManchesterWriter::value(const Node& node) const
{
    if (node.kind == TermKind::Iri)
        return name(node.text, Sort::Individual);
    if (std::string own = m_spelling(node, Sort::Individual); !own.empty())
        return own;
    if (bareLiteral(node.text) == node)
        return node.text;
    const std::string quoted = quotedText(node.text, '"');
    if (!node.language.empty())
        return quoted + '@' + node.language;
    return node.datatype.empty() ? quoted : quoted + "^^" + name(node.datatype, Sort::Class);
}

std::string ManchesterWriter::operand(const ClassExpression& e) const
{
    const bool isAtomic = e.kind == Constructor::Named || e.kind == Constructor::OneOf;
    return isAtomic ? expression(e) : '(' + expression(e) + ')';
}

std::string ManchesterWriter::expression(const ClassExpression& e) const
{
    const auto member = [this](const ClassExpression& one) {
        return m_style == Style::Report || one.isGroup() ? operand(one) : expression(one);
    };
    const auto facet = [this](const FacetRestriction& one) { return facetWord(one.iri) + ' ' + value(one.value); };
    switch (e.kind) {
    case Constructor::Named:
        return name(e.iri, Sort::Class) + (e.facets.empty() ? "" : '[' + joined(e.facets, ", ", facet) + ']');
    case Constructor::And:
    case Constructor::Or:
        return e.operands.empty() ? "?" : joined(e.operands, e.kind == Constructor::And ? " and " : " or ", member);
    case Constructor::Not: return "not " + operand(e.operands.front());
    case Constructor::OneOf:
        if (e.values.empty() && m_style == Style::Editor)
            return "{?}";
        return '{' + joined(e.values, ", ", [this](const Node& one) { return value(one); }) + '}';
    case Constructor::Language: return "language " + value(e.values.front());
    case Constructor::Matches: return "matches " + value(e.values.front());
    case Constructor::Compare:
        return name(e.iri, Sort::Property) + ' ' + std::string(spelt(orderSigns, e.order)) + ' ' +
               name(e.values.front().text, Sort::Property);
    case Constructor::Verbatim: return e.iri;
    case Constructor::Some:
    case Constructor::Only:
    case Constructor::Value:
    case Constructor::Self:
    case Constructor::Min:
    case Constructor::Max:
    case Constructor::Exactly: break;
    }
    return restriction(e);
}

std::string ManchesterWriter::restriction(const ClassExpression& e) const
{
    std::string text = property({e.iri, e.inverse}) + ' ';
    const bool isUnqualified = !e.operands.empty() && e.operands.front().is(RDFS::Resource);
    // The reasoner's pool keeps `p min 1` as `p some rdfs:Resource`.
    if (m_style == Style::Report && e.kind == Constructor::Some && isUnqualified)
        return text + "min 1";
    text += restrictionWords.at(static_cast<std::size_t>(e.kind) - static_cast<std::size_t>(Constructor::Some));
    if (e.kind == Constructor::Value)
        return text + ' ' + value(e.values.front());
    if (e.isCount())
        text += ' ' + std::to_string(e.count);
    return e.kind == Constructor::Self || (e.isCount() && isUnqualified) ? text
                                                                         : text + ' ' + operand(e.operands.front());
}

std::string ManchesterWriter::atoms(std::span<const StructuralAtom> atoms, std::span<const Node> variables) const
{
    const auto argument = [&](const Node& node) {
        return contains(variables, node) ? '?' + std::string(localName(node.text)) : value(node);
    };
    return joined(atoms, ", ", [&](const StructuralAtom& atom) {
        const std::string arguments = '(' + joined(atom.arguments, ", ", argument) + ')';
        switch (atom.kind) {
        case RuleAtom::Kind::Class: return operand(atom.type) + arguments;
        case RuleAtom::Kind::Property: return property(atom.predicate) + arguments;
        case RuleAtom::Kind::Same: return "SameAs" + arguments;
        case RuleAtom::Kind::Different: return "DifferentFrom" + arguments;
        case RuleAtom::Kind::BuiltIn: break;
        }
        return std::string(localName(atom.predicate.iri)) + arguments;
    });
}

std::string ManchesterWriter::axiom(const StructuralAxiom& axiom) const
{
    const auto writeProperty = [this](const PropertyExpression& one) { return property(one); };
    const auto writeClass = [this](const ClassExpression& one) { return expression(one); };
    const auto classes = [&](std::string_view between) { return joined(axiom.classes, between, writeClass); };
    const auto properties = [&](std::string_view between) { return joined(axiom.properties, between, writeProperty); };
    const auto terms = [&](std::string_view between) {
        return joined(axiom.terms, between, [this](const Node& one) { return value(one); });
    };
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return classes(" SubClassOf ");
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DatatypeDefinition: return classes(" EquivalentTo ");
    case AxiomKind::DisjointClasses:
        return axiom.classes.size() == 2 ? classes(" DisjointWith ") : "DisjointClasses: " + classes(", ");
    case AxiomKind::DisjointUnion:
        return expression(axiom.classes.front()) + " DisjointUnionOf " +
               joined(std::span(axiom.classes).subspan(1), ", ", writeClass);
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
        return joined(std::span(axiom.properties).first(axiom.properties.size() - 1), " o ", writeProperty) +
               " SubPropertyOf " + property(axiom.properties.back());
    case AxiomKind::EquivalentProperties: return properties(" EquivalentTo ");
    case AxiomKind::InverseProperties: return properties(" InverseOf ");
    case AxiomKind::DisjointProperties:
        return axiom.properties.size() == 2 ? properties(" DisjointWith ") : "DisjointProperties: " + properties(", ");
    case AxiomKind::Domain: return properties("") + " Domain " + classes("");
    case AxiomKind::Range: return properties("") + " Range " + classes("");
    case AxiomKind::Functional: return "Functional: " + properties("");
    case AxiomKind::InverseFunctional: return "InverseFunctional: " + properties("");
    case AxiomKind::Transitive: return "Transitive: " + properties("");
    case AxiomKind::Symmetric: return "Symmetric: " + properties("");
    case AxiomKind::Asymmetric: return "Asymmetric: " + properties("");
    case AxiomKind::Reflexive: return "Reflexive: " + properties("");
    case AxiomKind::Irreflexive: return "Irreflexive: " + properties("");
    case AxiomKind::HasKey: return classes("") + " HasKey " + properties(", ");
    case AxiomKind::ClassAssertion: return terms("") + " Type " + classes("");
    case AxiomKind::PropertyAssertion: return terms(' ' + properties("") + ' ');
    case AxiomKind::NegativeAssertion: return "not (" + terms(' ' + properties("") + ' ') + ')';
    case AxiomKind::SameIndividual: return terms(" SameAs ");
    case AxiomKind::DifferentIndividuals:
        return axiom.terms.size() == 2 ? terms(" DifferentFrom ") : "DifferentIndividuals: " + terms(", ");
    case AxiomKind::Rule: return "Rule: " + atoms(axiom.body, axiom.terms) + " -> " + atoms(axiom.head, axiom.terms);
    case AxiomKind::Declaration: return std::string(frameKeyword(axiom.declared)) + terms("");
    }
    return {};
}

std::string writeManchester(const ClassExpression& expression, const EntityResolver& names)
{
    return editorWriter(names).expression(expression.simplified());
}

std::string writeValue(const Node& value, const EntityResolver& names)
{
    return editorWriter(names).value(value);
}

} // namespace ontogauge::owl
