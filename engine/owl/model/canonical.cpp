#include "engine/owl/model/canonical.h"

#include <algorithm>
#include <cctype>

namespace ontogauge::owl {
namespace {

void lowerLanguageTag(Node& node)
{
    for (char& c : node.language)
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
}

void makeCanonical(std::vector<Annotation>& annotations)
{
    for (Annotation& annotation : annotations) {
        lowerLanguageTag(annotation.value);
        makeCanonical(annotation.annotations);
    }
    sortUnique(annotations);
}

void makeCanonical(std::vector<StructuralAtom>& atoms)
{
    for (StructuralAtom& atom : atoms) {
        atom.type = canonical(std::move(atom.type));
        atom.predicate.kind = EntityKind::Unknown;
        std::ranges::for_each(atom.arguments, lowerLanguageTag);
    }
    sortUnique(atoms);
}

} // namespace

ClassExpression canonical(ClassExpression expression)
{
    for (ClassExpression& operand : expression.operands)
        operand = canonical(std::move(operand));
    if (expression.isCount())
        expression.values.clear();
    std::ranges::for_each(expression.values, lowerLanguageTag);
    if (expression.kind == Constructor::OneOf)
        sortUnique(expression.values);
    sortUnique(expression.facets);
    sortUnique(expression.operands);
    if (expression.isGroup() && expression.operands.size() == 1)
        return std::move(expression.operands.front());
    return expression;
}

StructuralAxiom canonical(StructuralAxiom axiom)
{
    for (ClassExpression& expression : axiom.classes)
        expression = canonical(std::move(expression));
    for (PropertyExpression& property : axiom.properties)
        property.kind = EntityKind::Unknown;
    std::ranges::for_each(axiom.terms, lowerLanguageTag);
    makeCanonical(axiom.annotations);
    switch (axiom.kind) {
    case AxiomKind::EquivalentClasses: sortUnique(axiom.classes); break;
    case AxiomKind::EquivalentProperties:
    case AxiomKind::HasKey: sortUnique(axiom.properties); break;
    case AxiomKind::SameIndividual: sortUnique(axiom.terms); break;
    // In these a repeated member has a meaning: a class that is disjoint with itself is empty.
    case AxiomKind::DisjointClasses: std::ranges::sort(axiom.classes); break;
    case AxiomKind::DisjointUnion: std::sort(axiom.classes.begin() + 1, axiom.classes.end()); break;
    case AxiomKind::DisjointProperties:
    case AxiomKind::InverseProperties: std::ranges::sort(axiom.properties); break;
    case AxiomKind::DifferentIndividuals: std::ranges::sort(axiom.terms); break;
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
        if (std::exchange(axiom.properties.front().inverse, false))
            std::swap(axiom.terms[0], axiom.terms[1]);
        break;
    case AxiomKind::Rule:
        sortUnique(axiom.terms);
        makeCanonical(axiom.body);
        makeCanonical(axiom.head);
        break;
    case AxiomKind::SubClassOf:
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::Declaration: break;
    }
    return axiom;
}

} // namespace ontogauge::owl
