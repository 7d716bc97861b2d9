#include "engine/owl/model/structure_builder.h"

namespace ontogauge::owl {
namespace {

Constructor constructorOf(ExprKind kind)
{
    switch (kind) {
    case ExprKind::And: return Constructor::And;
    case ExprKind::Or: return Constructor::Or;
    case ExprKind::Not:
    case ExprKind::DataNot: return Constructor::Not;
    case ExprKind::OneOf: return Constructor::OneOf;
    case ExprKind::Some: return Constructor::Some;
    case ExprKind::Only: return Constructor::Only;
    case ExprKind::Value: return Constructor::Value;
    case ExprKind::Self: return Constructor::Self;
    case ExprKind::Min: return Constructor::Min;
    case ExprKind::Max: return Constructor::Max;
    case ExprKind::Exactly: return Constructor::Exactly;
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Datatype:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return Constructor::Named;
}

} // namespace

ClassExpression StructureBuilder::expression(ExprId id) const
{
    const Expr& e = m_pool[id];
    if (e.kind == ExprKind::Component || e.kind == ExprKind::Auxiliary)
        return m_substitute(e);
    ClassExpression built{.kind = constructorOf(e.kind), .datatype = e.kind == ExprKind::Datatype, .count = e.count};
    if (e.isRestriction()) {
        built.iri = m_terms.id(e.role.property());
        built.inverse = e.role.isInverse();
    } else if (built.kind == Constructor::Named) {
        built.iri = m_terms.id(e.term);
    }
    if (e.kind == ExprKind::Value)
        built.values = {Node::of(m_terms, e.term)};
    else if (e.kind == ExprKind::OneOf)
        built.values = nodes(e.terms);
    for (std::size_t i = 0; built.datatype && i < e.terms.size(); i += 2)
        built.facets.push_back({m_terms.id(e.terms[i]), Node::of(m_terms, e.terms[i + 1])});
    for (const ExprId operand : e.operands)
        built.operands.push_back(expression(operand));
    return built;
}

StructuralAxiom StructureBuilder::axiom(const Axiom& interned) const
{
    StructuralAxiom built{.kind = interned.kind,
                          .terms = nodes(interned.rule ? interned.rule->variables : interned.terms)};
    for (const ExprId id : interned.classes)
        built.classes.push_back(expression(id));
    for (const Role role : interned.roles)
        built.properties.push_back(property(role));
    if (interned.rule) {
        built.body = atoms(interned.rule->body);
        built.head = atoms(interned.rule->head);
    }
    return built;
}

std::vector<Node> StructureBuilder::nodes(std::span<const TermId> terms) const
{
    std::vector<Node> built;
    built.reserve(terms.size());
    for (const TermId term : terms)
        built.push_back(Node::of(m_terms, term));
    return built;
}

std::vector<StructuralAtom> StructureBuilder::atoms(std::span<const RuleAtom> interned) const
{
    std::vector<StructuralAtom> built;
    for (const RuleAtom& atom : interned) {
        StructuralAtom& own = built.emplace_back(StructuralAtom{.kind = atom.kind, .arguments = nodes(atom.arguments)});
        if (atom.kind == RuleAtom::Kind::Class)
            own.type = expression(atom.type);
        else if (atom.kind == RuleAtom::Kind::Property)
            own.predicate = property(atom.role);
        else if (atom.kind == RuleAtom::Kind::BuiltIn)
            own.predicate.iri = m_terms.id(atom.function);
    }
    return built;
}

} // namespace ontogauge::owl
