#include "engine/reasoner/builtin/normalise/horn.h"

#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/abox/rule_matcher.h"

namespace ontogauge::reasoner {
namespace {

bool isUniversal(Role role)
{
    return role.property() == OWL::topObjectProperty || role.property() == OWL::topDataProperty;
}

/// Does it use a top property in a way that is not supported? Only `some`, `only` and `value` on
/// `owl:topObjectProperty` are.
bool usesTopPropertyUnsupported(const Expr& e)
{
    const bool plain = e.kind == ExprKind::Some || e.kind == ExprKind::Only || e.kind == ExprKind::Value;
    return isUniversal(e.role) && (!plain || e.role.property() == OWL::topDataProperty);
}

/// Is the complement of the expression Horn on the right of ⊑?
bool isHornNegation(const ExprPool& pool, ExprId id)
{
    const Expr& e = pool[id];
    if (isHornCondition(pool, id))
        return true;
    switch (e.kind) {
    case ExprKind::Not: return isHornConclusion(pool, e.filler());
    case ExprKind::Only: return !usesTopPropertyUnsupported(e) && isHornNegation(pool, e.filler());
    case ExprKind::Max: return !usesTopPropertyUnsupported(e) && isHornConclusion(pool, e.filler());
    case ExprKind::Or: return std::ranges::all_of(e.operands, [&](ExprId part) { return isHornNegation(pool, part); });
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::And:
    case ExprKind::OneOf:
    case ExprKind::Some:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return false;
}

bool isUsedInFull(const Ontology& ontology, const Rule& rule)
{
    const auto inBody = [&](const RuleAtom& atom) {
        return atom.kind != RuleAtom::Kind::Different && !isUniversal(atom.role) &&
               (atom.type == noExpr || isHornCondition(ontology.expressions, atom.type));
    };
    const auto inHead = [&](const RuleAtom& atom) {
        return atom.kind != RuleAtom::Kind::BuiltIn &&
               (atom.type == noExpr ||
                (!ontology.expressions[atom.type].isData() && isHornConclusion(ontology.expressions, atom.type)));
    };
    return whyNotRunnable(ontology, rule).empty() && std::ranges::all_of(rule.body, inBody) &&
           std::ranges::all_of(rule.head, inHead);
}

} // namespace

Expr topPropertyLink()
{
    return {.kind = ExprKind::Value, .role = Role(OWL::topObjectProperty), .term = OWL::Thing};
}

bool isHornCondition(const ExprPool& pool, ExprId id)
{
    const Expr& e = pool[id];
    if (e.isData())
        return true;
    if (usesTopPropertyUnsupported(e))
        return false;
    switch (e.kind) {
    case ExprKind::Not:
    case ExprKind::Only:
    case ExprKind::Max:
    case ExprKind::Exactly: return false;
    case ExprKind::Min: return e.count == 0 || (e.count == 1 && isHornCondition(pool, e.filler()));
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::And:
    case ExprKind::Or:
    case ExprKind::OneOf:
    case ExprKind::Some:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return std::ranges::all_of(e.operands, [&](ExprId part) { return isHornCondition(pool, part); });
}

bool isHornConclusion(const ExprPool& pool, ExprId id)
{
    const Expr& e = pool[id];
    if (e.isData())
        return true;
    if (usesTopPropertyUnsupported(e))
        return false;
    const auto conclusion = [&](ExprId part) { return isHornConclusion(pool, part); };
    const auto negative = [&](ExprId part) {
        return pool[part].kind == ExprKind::Not && isHornCondition(pool, pool[part].filler());
    };
    switch (e.kind) {
    case ExprKind::Class: return !propertyCharacteristics.contains(e.term);
    case ExprKind::And:
    case ExprKind::Some:
    case ExprKind::Min:
    case ExprKind::Only: return std::ranges::all_of(e.operands, conclusion);
    case ExprKind::Or:
        return std::ranges::count_if(e.operands, negative) + 1 >= std::ssize(e.operands) &&
               std::ranges::all_of(e.operands, conclusion);
    case ExprKind::Not: return isHornNegation(pool, e.filler());
    case ExprKind::OneOf: return e.terms.size() == 1;
    case ExprKind::Max: return e.count <= 1 && isHornCondition(pool, e.filler());
    case ExprKind::Exactly: return e.count <= 1 && isHornCondition(pool, e.filler()) && conclusion(e.filler());
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Auxiliary:
    case ExprKind::Value:
    case ExprKind::Self: return true;
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component: break;
    }
    return false;
}

bool isUsedInFull(const Ontology& ontology, const Axiom& axiom)
{
    const ExprPool& pool = ontology.expressions;
    const auto condition = [&](ExprId id) { return isHornCondition(pool, id); };
    const auto conclusion = [&](ExprId id) { return isHornConclusion(pool, id); };
    // A triple derived for such a predicate, as by p ⊑ rdfs:subClassOf, is not read back as an axiom.
    const auto isAxiomPredicate = [](Role role) {
        const TermId property = role.property();
        return property == RDF::type || rdfsAxiomPredicates.contains(property) || owlAxiomPredicates.contains(property);
    };
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return condition(axiom.classes[0]) && conclusion(axiom.classes[1]);
    case AxiomKind::EquivalentClasses:
        return std::ranges::all_of(axiom.classes, condition) && std::ranges::all_of(axiom.classes, conclusion);
    case AxiomKind::DisjointUnion:
        return axiom.classes.size() <= 2 && std::ranges::all_of(axiom.classes, condition) &&
               std::ranges::all_of(axiom.classes, conclusion);
    case AxiomKind::DisjointClasses:
    case AxiomKind::HasKey:
        return std::ranges::all_of(axiom.classes, condition) && std::ranges::none_of(axiom.roles, isUniversal);
    case AxiomKind::Domain:
    case AxiomKind::Range: return axiom.roles[0].property() != OWL::topDataProperty && conclusion(axiom.classes[0]);
    case AxiomKind::Rule: return isUsedInFull(ontology, *axiom.rule);
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
        return std::none_of(axiom.roles.begin(), axiom.roles.end() - 1, isUniversal) &&
               !isAxiomPredicate(axiom.roles.back());
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
        return std::ranges::none_of(axiom.roles, isUniversal) && std::ranges::none_of(axiom.roles, isAxiomPredicate);
    case AxiomKind::DisjointProperties:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Declaration: break;
    }
    return std::ranges::none_of(axiom.roles, isUniversal) && std::ranges::all_of(axiom.classes, conclusion);
}

} // namespace ontogauge::reasoner
