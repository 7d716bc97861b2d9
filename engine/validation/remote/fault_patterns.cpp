// The part of SparqlTranslator that binds the offending values of constraint components.

#include "engine/base/text.h"
#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation::sparql {

std::string SparqlTranslator::faultsOfPair(const std::string& node, const std::string& value,
                                           const Component& component, Reading reading)
{
    const Reading how = component.kind == Component::Kind::Repeats ? Reading::Asserted : reading;
    const auto sharing = [&](std::size_t path) {
        const std::string other = fresh();
        return link(node, component.paths[path], how, other) + filter(inOrder(other, Order::Equal, value));
    };
    const auto lacking = [&](std::size_t from) {
        const std::string values = link(node, component.paths[from], how, value);
        return values + where(negated(exists(node + ' ' + value, values + sharing(1 - from))));
    };
    if (component.kind == Component::Kind::Within)
        return lacking(0);
    if (component.kind == Component::Kind::Same)
        return unionOf({lacking(0), lacking(1)});
    if (component.kind != Component::Kind::Compare)
        return link(node, component.paths[0], how, value) + sharing(1);
    const std::string other = fresh();
    return link(node, component.paths[0], how, value) + link(node, component.paths[1], how, other) +
           filter(negated(inOrder(value, component.order, other)));
}

std::string SparqlTranslator::sharingKey(const std::string& node, const std::string& other, std::span<const Path> paths,
                                         ExprId type, Reading reading)
{
    std::string pattern;
    for (const Path& path : paths) {
        const std::string value = fresh();
        pattern += link(node, path, reading, value) + link(other, path, reading, value);
    }
    return pattern + where(allOf({other + " != " + node, matches(other, type, Matcher::forNegation(reading))}));
}

std::string SparqlTranslator::wrongResults(const std::string& node, const std::string& value,
                                           const Component& component, Reading reading)
{
    if (!isArithmetic(component.function) || component.function == Function::Divide)
        return {};
    std::string pattern = link(node, component.paths[0], reading, value);
    std::vector<std::string> arguments;
    for (const Path& path : std::span(component.paths).subspan(1))
        pattern += link(node, path, reading, arguments.emplace_back(fresh()));
    std::vector<std::string> operands = arguments;
    for (const std::string& number : component.texts)
        operands.push_back('(' + number + ')');
    const std::string sign(functionNames.at(static_cast<std::size_t>(component.function)));
    return pattern + filter(negated(isResult(value, arguments, join(operands, ' ' + sign + ' '))));
}

/// Returns a pattern that binds `value` to the component's offending values; empty if its kind has no such pattern.
std::string SparqlTranslator::faults(const std::string& node, const std::string& value, const Expr& e, Reading reading)
{
    const Component& component = *e.component;
    const std::string other = fresh();
    switch (component.kind) {
    case Component::Kind::Properties:
        return node + ' ' + other + ' ' + value + " .\n" + filter(negated(isAmong(m_terms, other, e.terms, false)));
    case Component::Kind::Classes:
        return node + " a " + value + " .\n" +
               filter(allOf(
                   {"isIRI(" + value + ')', isUserTerm(value), negated(isAmong(m_terms, value, e.terms, false))}));
    case Component::Kind::Repeats:
    case Component::Kind::Compare:
    case Component::Kind::Within:
    case Component::Kind::Same:
    case Component::Kind::Disjoint:
        return component.paths[0].isSelf() ? "" : faultsOfPair(node, value, component, reading);
    case Component::Kind::UniqueLanguage:
        return link(node, component.paths[0], reading, value) + link(node, component.paths[0], reading, other) +
               filter(allOf({"isLiteral(" + value + ')', "isLiteral(" + other + ')', "LANG(" + value + ") != \"\"",
                             "LCASE(LANG(" + value + ")) = LCASE(LANG(" + other + "))",
                             "STR(" + value + ") != STR(" + other + ')'}));
    case Component::Kind::Computed: return wrongResults(node, value, component, reading);
    case Component::Kind::Key: return sharingKey(node, value, component.paths, e.filler(), reading);
    case Component::Kind::All: return values(node, component.paths[0], value, e.filler(), {reading, reading, false});
    case Component::Kind::AtMost:
        return values(node, component.paths[0], value, e.filler(), {reading, Matcher::forNegation(reading), true});
    case Component::Kind::TermKind:
    case Component::Kind::Is:
    case Component::Kind::Datatype:
    case Component::Kind::Bound:
    case Component::Kind::Length:
    case Component::Kind::Pattern:
    case Component::Kind::Language:
    case Component::Kind::Trimmed:
    case Component::Kind::NoMarkup:
    case Component::Kind::ClosedMarkup:
    case Component::Kind::Identifier:
    case Component::Kind::Instance:
    case Component::Kind::Declared:
    case Component::Kind::Aggregate:
    case Component::Kind::AtLeast:
    case Component::Kind::ExactlyOne:
    case Component::Kind::Conforms:
    case Component::Kind::Query: break;
    }
    return {};
}

} // namespace ontogauge::validation::sparql
