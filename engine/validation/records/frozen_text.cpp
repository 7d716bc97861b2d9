#include "engine/validation/records/frozen_text.h"

#include <QCryptographicHash>

#include "engine/base/text.h"

namespace ontogauge::validation {
namespace {

// By Order and by Function.
constexpr std::array<std::string_view, 6> frozenOrders{"<", "<=", "=", "!=", ">=", ">"};
constexpr std::array<std::string_view, 17> frozenFunctions{
    "+",      "-",       "*",   "/",   "STRLEN", "CONCAT", "UCASE", "LCASE", "STRBEFORE", "STRAFTER", "ENCODE_FOR_URI",
    "SUBSTR", "REPLACE", "SUM", "AVG", "MIN",    "MAX"};

std::string_view facetSymbol(std::string_view name)
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> symbols{
        {{"minInclusive", ">="}, {"minExclusive", ">"}, {"maxInclusive", "<="}, {"maxExclusive", "<"}}};
    for (const auto& [facet, symbol] : symbols)
        if (facet == name)
            return symbol;
    return name;
}

std::string frozenQuotes(std::string_view text)
{
    std::string quoted = "\"";
    for (const char c : text)
        quoted += c == '"' ? "\\\"" : c == '\n' ? "\\n" : std::string(1, c);
    return quoted + '"';
}

std::string withSingleSpaces(std::string_view text)
{
    std::string line;
    bool afterSpace = false;
    for (const char c : text) {
        const bool isSpace = static_cast<unsigned char>(c) <= ' ' || c == '\x7f';
        if (!isSpace)
            line.append(afterSpace && !line.empty() ? " " : "").push_back(c);
        afterSpace = isSpace;
    }
    return line;
}

std::string idOfContent(std::string_view mode, const std::string& content)
{
    constexpr int digits = 16;
    const std::string hashed = std::string(mode) + '\t' + content;
    const QByteArray hash = QCryptographicHash::hash(QByteArrayView(hashed), QCryptographicHash::Sha256);
    return "urn:ontogauge:constraint:" + hash.toHex().left(digits).toStdString();
}

} // namespace

std::string FrozenText::constraintId(std::string_view mode, ExprId condition, ExprId conclusion) const
{
    const auto side = [this](ExprId id) {
        std::vector<std::string> parts;
        for (const ExprId part : m_pool[id].kind == ExprKind::And ? m_pool[id].operands : std::vector{id})
            parts.push_back(expression(part));
        std::ranges::sort(parts);
        return join(parts, "\n");
    };
    return idOfContent(mode, side(condition) + '\t' + side(conclusion));
}

std::string FrozenText::constraintId(std::string_view mode, const Axiom& axiom) const
{
    return idOfContent(mode, this->axiom(axiom));
}

std::string FrozenText::name(TermId term) const
{
    return m_terms.isBlank(term) ? "[]" : m_terms.nTriples(term);
}

std::string FrozenText::names(std::span<const TermId> terms, std::string_view separator) const
{
    return joined(terms, separator, [this](TermId term) { return name(term); });
}

std::string FrozenText::role(Role role) const
{
    return (role.isInverse() ? "inverse " : "") + name(role.property());
}

std::string FrozenText::operand(ExprId id) const
{
    const Expr& inner = m_pool[id];
    return inner.operands.empty() && !inner.isRestriction() && !inner.component ? expression(id)
                                                                                : '(' + expression(id) + ')';
}

std::string FrozenText::expression(ExprId id) const
{
    const Expr& e = m_pool[id];
    const auto operands = [&](std::string_view separator) {
        return joined(e.operands, separator, [this](ExprId part) { return operand(part); });
    };
    const auto counted = [&](const std::string& word) {
        return role(e.role) + word + std::to_string(e.count) +
               (e.filler() == ExprPool::anything ? "" : ' ' + operand(e.filler()));
    };
    switch (e.kind) {
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class: return name(e.term);
    case ExprKind::And: return operands(" and ");
    case ExprKind::Or: return operands(" or ");
    case ExprKind::Not:
    case ExprKind::DataNot: return "not " + operand(e.filler());
    case ExprKind::OneOf: return '{' + names(e.terms, ", ") + '}';
    case ExprKind::Some:
        return role(e.role) + (e.filler() == ExprPool::anything ? " min 1" : " some " + operand(e.filler()));
    case ExprKind::Only: return role(e.role) + " only " + operand(e.filler());
    case ExprKind::Value: return role(e.role) + " value " + name(e.term);
    case ExprKind::Self: return role(e.role) + " Self";
    case ExprKind::Min: return counted(" min ");
    case ExprKind::Max: return counted(" max ");
    case ExprKind::Exactly: return counted(" exactly ");
    case ExprKind::Datatype: return datatype(e);
    case ExprKind::Component: return component(e);
    case ExprKind::Auxiliary: break;
    }
    return "[]";
}

std::string FrozenText::datatype(const Expr& expression) const
{
    std::vector<std::string> facets;
    for (std::size_t i = 0; i < expression.terms.size(); i += 2)
        facets.push_back(std::string(facetSymbol(localName(m_terms.text(expression.terms[i])))) + ' ' +
                         name(expression.terms[i + 1]));
    return name(expression.term) + (facets.empty() ? "" : '[' + join(facets, ", ") + ']');
}

std::string FrozenText::atoms(const Rule& rule, std::span<const RuleAtom> atoms) const
{
    const auto argument = [&](TermId term) {
        return contains(rule.variables, term) ? '?' + std::string(localName(m_terms.text(term))) : name(term);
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

std::string FrozenText::axiom(const Axiom& axiom) const
{
    const auto writeRole = [this](Role one) { return role(one); };
    const auto writeClass = [this](ExprId id) { return expression(id); };
    const auto classes = [&](std::string_view between) { return joined(axiom.classes, between, writeClass); };
    const auto roles = [&](std::string_view between) { return joined(axiom.roles, between, writeRole); };
    const auto terms = [&](std::string_view between) { return names(axiom.terms, between); };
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

std::string FrozenText::path(const Path& path) const
{
    if (path.isStep())
        return (path.role.isInverse() ? "^" : "") + name(path.role.property());
    std::vector<std::string> parts;
    parts.reserve(path.parts.size());
    for (const Path& part : path.parts)
        parts.push_back(part.parts.size() > 1 ? '(' + this->path(part) + ')' : this->path(part));
    switch (path.kind) {
    case Path::Kind::ZeroOrMore: return parts.front() + '*';
    case Path::Kind::OneOrMore: return parts.front() + '+';
    case Path::Kind::ZeroOrOne: return parts.front() + '?';
    case Path::Kind::Step:
    case Path::Kind::Sequence:
    case Path::Kind::Alternative: break;
    }
    return parts.empty() ? "Self" : join(parts, path.kind == Path::Kind::Sequence ? "/" : "|");
}

std::string FrozenText::component(const Expr& expression) const
{
    using Kind = Component::Kind;
    const Component& component = *expression.component;
    const auto each = [](const auto& items, const auto& write) {
        std::vector<std::string> parts;
        parts.reserve(items.size());
        for (const auto& item : items)
            parts.push_back(write(item));
        return parts;
    };
    const std::vector<std::string> paths = each(component.paths, [this](const Path& one) { return path(one); });
    const std::vector<std::string> texts = each(component.texts, frozenQuotes);
    std::string terms = names(expression.terms, ", ");
    const std::string operands = join(each(expression.operands, [this](ExprId id) { return operand(id); }), ", ");
    const std::string sign(frozenOrders.at(static_cast<std::size_t>(component.order)));
    const std::string function(frozenFunctions.at(static_cast<std::size_t>(component.function)));
    const std::string count = std::to_string(component.count);
    switch (component.kind) {
    case Kind::TermKind: {
        std::vector<std::string> kinds;
        for (const auto& [kind, word] : {std::pair(TermKind::Iri, "IRI"), std::pair(TermKind::Blank, "blank node"),
                                         std::pair(TermKind::Literal, "literal")})
            if ((component.count & bitOf(kind)) != 0)
                kinds.emplace_back(word);
        return join(kinds, " or ");
    }
    case Kind::Is: return '{' + terms + '}';
    case Kind::Datatype: return "datatype " + terms;
    case Kind::Bound: return sign + ' ' + withSingleSpaces(component.texts.front());
    case Kind::Length: return "length " + sign + ' ' + count;
    case Kind::Pattern: return "matches " + texts[0] + (component.texts[1].empty() ? "" : " flags " + texts[1]);
    case Kind::Language: return "language " + join(texts, ", ");
    case Kind::Trimmed: return "trimmed";
    case Kind::NoMarkup: return "no markup";
    case Kind::ClosedMarkup: return "closed markup";
    case Kind::Identifier: return "valid IRI";
    case Kind::Instance: return terms;
    case Kind::Properties: return "only properties {" + terms + '}';
    case Kind::Classes: return "only classes {" + terms + '}';
    case Kind::Declared: return "only declared terms";
    case Kind::Repeats: return join(paths, " does not repeat ");
    case Kind::Compare: return join(paths, ' ' + sign + ' ');
    case Kind::Within: return join(paths, " within ");
    case Kind::Same: return join(paths, " same as ");
    case Kind::Disjoint: return join(paths, " disjoint from ");
    case Kind::UniqueLanguage: return paths[0] + " unique language";
    case Kind::Computed: {
        std::vector<std::string> arguments(paths.begin() + 1, paths.end());
        append(arguments, texts);
        return paths[0] + " = " +
               (isArithmetic(component.function) ? join(arguments, ' ' + function + ' ')
                                                 : function + '(' + join(arguments, ", ") + ')');
    }
    case Kind::Aggregate: return function + '(' + paths[0] + ") = " + withSingleSpaces(component.texts.front());
    case Kind::Key: return "key " + join(paths, ", ") + " in " + operands;
    case Kind::AtLeast:
    case Kind::AtMost:
        return paths[0] + (component.kind == Kind::AtLeast ? " min " : " max ") + count +
               (expression.filler() == ExprPool::anything ? "" : ' ' + operands);
    case Kind::All: return paths[0] + " only " + operands;
    case Kind::ExactlyOne: return "exactly one of " + operands;
    case Kind::Conforms: return "shape " + terms;
    case Kind::Query: break;
    }
    return "SPARQL " + withSingleSpaces(texts.front());
}

} // namespace ontogauge::validation
