#include "engine/owl/syntax/manchester.h"

#include "engine/base/text.h"

namespace ontogauge::owl {
namespace {

template <typename Items, typename Write>
std::string joined(const Items& items, std::string_view separator, Write write)
{
    std::vector<std::string> parts;
    parts.reserve(items.size());
    for (const auto& item : items)
        parts.push_back(write(item));
    return join(parts, separator);
}

std::string_view facetSymbol(std::string_view name)
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> symbols{
        {{"minInclusive", ">="}, {"minExclusive", ">"}, {"maxInclusive", "<="}, {"maxExclusive", "<"}}};
    for (const auto& [facet, symbol] : symbols)
        if (facet == name)
            return symbol;
    return name;
}

} // namespace

Manchester::Manchester(const ExprPool& pool, const Names& names)
    : m_pool(pool), m_terms(names.ontology().terms()), m_name([&names](TermId term) {
          const bool builtIn = names.ontology().entities.is(term, Use::BuiltIn);
          // Lists pass over a label in a foreign language, and so does this.
          std::string label = builtIn ? std::string() : names.label(term);
          if (!names.display(term).starts_with(label))
              label.clear();
          if (label.empty())
              return prefixedName(*names.ontology().graph, term);
          return label.find_first_of(" (){}[],") == std::string::npos ? label : '\'' + label + '\'';
      })
{
}

Manchester::Manchester(const ExprPool& pool, const TermTable& terms)
    : m_pool(pool),
      m_terms(terms),
      m_name([&terms](TermId term) { return terms.isBlank(term) ? "[]" : terms.nTriples(term); })
{
}

std::string Manchester::role(Role role) const
{
    return (role.isInverse() ? "inverse " : "") + m_name(role.property());
}

std::string Manchester::operand(ExprId id) const
{
    const Expr& inner = m_pool[id];
    return inner.operands.empty() && !inner.isRestriction() && !inner.component ? expression(id)
                                                                                : '(' + expression(id) + ')';
}

std::string Manchester::expression(ExprId id) const
{
    const Expr& e = m_pool[id];
    if (e.isRestriction())
        return restriction(e);
    switch (e.kind) {
    case ExprKind::And: return joined(e.operands, " and ", [this](ExprId part) { return operand(part); });
    case ExprKind::Or: return joined(e.operands, " or ", [this](ExprId part) { return operand(part); });
    case ExprKind::Not:
    case ExprKind::DataNot: return "not " + operand(e.filler());
    case ExprKind::OneOf: return '{' + joined(e.terms, ", ", m_name) + '}';
    case ExprKind::Datatype: return datatype(e);
    case ExprKind::Component: return component(e);
    case ExprKind::Auxiliary: return "[]";
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Some:
    case ExprKind::Only:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly: break;
    }
    return m_name(e.term);
}

std::string Manchester::restriction(const Expr& expression) const
{
    const std::string start = role(expression.role);
    const auto counted = [&](std::string_view word) {
        const ExprId filler = expression.filler();
        return start + std::string(word) + std::to_string(expression.count) +
               (filler == ExprPool::anything ? "" : ' ' + operand(filler));
    };
    switch (expression.kind) {
    case ExprKind::Some:
        return expression.filler() == ExprPool::anything ? start + " min 1"
                                                         : start + " some " + operand(expression.filler());
    case ExprKind::Only: return start + " only " + operand(expression.filler());
    case ExprKind::Value: return start + " value " + m_name(expression.term);
    case ExprKind::Min: return counted(" min ");
    case ExprKind::Max: return counted(" max ");
    case ExprKind::Exactly: return counted(" exactly ");
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::And:
    case ExprKind::Or:
    case ExprKind::Not:
    case ExprKind::OneOf:
    case ExprKind::Self:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    return start + " Self";
}

std::string Manchester::datatype(const Expr& expression) const
{
    std::vector<std::string> facets;
    for (std::size_t i = 0; i < expression.terms.size(); i += 2)
        facets.push_back(std::string(facetSymbol(localName(m_terms.text(expression.terms[i])))) + ' ' +
                         m_name(expression.terms[i + 1]));
    return m_name(expression.term) + (facets.empty() ? "" : '[' + join(facets, ", ") + ']');
}

std::string Manchester::atoms(const Rule& rule, std::span<const RuleAtom> atoms) const
{
    const auto argument = [&](TermId term) {
        return contains(rule.variables, term) ? '?' + std::string(localName(m_terms.text(term))) : m_name(term);
    };
    return joined(atoms, ", ", [&](const RuleAtom& atom) {
        const std::string arguments = '(' + joined(atom.arguments, ", ", argument) + ')';
        switch (atom.kind) {
        case RuleAtom::Kind::Class: return operand(atom.type) + arguments;
        case RuleAtom::Kind::Property: return role(atom.role) + arguments;
        case RuleAtom::Kind::Same: return "SameAs" + arguments;
        case RuleAtom::Kind::Different: return "DifferentFrom" + arguments;
        case RuleAtom::Kind::BuiltIn: break;
        }
        return std::string(localName(m_terms.text(atom.function))) + arguments;
    });
}

std::string Manchester::axiom(const Axiom& axiom) const
{
    const auto writeRole = [this](Role one) { return role(one); };
    const auto writeClass = [this](ExprId id) { return expression(id); };
    const auto classes = [&](std::string_view between) { return joined(axiom.classes, between, writeClass); };
    const auto roles = [&](std::string_view between) { return joined(axiom.roles, between, writeRole); };
    const auto terms = [&](std::string_view between) { return joined(axiom.terms, between, m_name); };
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
        return joined(std::span(axiom.roles).first(axiom.roles.size() - 1), " o ", writeRole) + " SubPropertyOf " +
               role(axiom.roles.back());
    case AxiomKind::EquivalentProperties: return roles(" EquivalentTo ");
    case AxiomKind::InverseProperties: return roles(" InverseOf ");
    case AxiomKind::DisjointProperties:
        return axiom.roles.size() == 2 ? roles(" DisjointWith ") : "DisjointProperties: " + roles(", ");
    case AxiomKind::Domain: return roles("") + " Domain " + classes("");
    case AxiomKind::Range: return roles("") + " Range " + classes("");
    case AxiomKind::Functional: return "Functional: " + roles("");
    case AxiomKind::InverseFunctional: return "InverseFunctional: " + roles("");
    case AxiomKind::Transitive: return "Transitive: " + roles("");
    case AxiomKind::Symmetric: return "Symmetric: " + roles("");
    case AxiomKind::Asymmetric: return "Asymmetric: " + roles("");
    case AxiomKind::Reflexive: return "Reflexive: " + roles("");
    case AxiomKind::Irreflexive: return "Irreflexive: " + roles("");
    case AxiomKind::HasKey: return classes("") + " HasKey " + roles(", ");
    case AxiomKind::ClassAssertion: return terms("") + " Type " + classes("");
    case AxiomKind::PropertyAssertion: return terms(' ' + roles("") + ' ');
    case AxiomKind::NegativeAssertion: return "not (" + terms(' ' + roles("") + ' ') + ')';
    case AxiomKind::SameIndividual: return terms(" SameAs ");
    case AxiomKind::DifferentIndividuals:
        return axiom.terms.size() == 2 ? terms(" DifferentFrom ") : "DifferentIndividuals: " + terms(", ");
    case AxiomKind::Rule:
        return "Rule: " + atoms(*axiom.rule, axiom.rule->body) + " -> " + atoms(*axiom.rule, axiom.rule->head);
    case AxiomKind::Declaration: break;
    }
    return {};
}

} // namespace ontogauge::owl
