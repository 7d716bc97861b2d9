// The part of ExpressionFilters that binds the values for which a test beyond OWL fails.

#include "engine/base/text.h"
#include "engine/sparql/expression_filters.h"
#include "engine/sparql/term_filters.h"

namespace ontogauge::sparql {

std::string ExpressionFilters::faultsOfPair(const std::string& node, const std::string& value, const Test& test,
                                            Reading reading)
{
    const Reading how = test.kind == Test::Kind::Repeats ? Reading::Asserted : reading;
    const auto sharing = [&](std::size_t path) {
        const std::string other = fresh();
        return link(node, test.paths[path], how, other) + filter(inOrder(other, Order::Equal, value));
    };
    const auto lacking = [&](std::size_t from) {
        const std::string values = link(node, test.paths[from], how, value);
        return values + where(negated(exists(node + ' ' + value, values + sharing(1 - from))));
    };
    if (test.kind == Test::Kind::Within)
        return lacking(0);
    if (test.kind == Test::Kind::Same)
        return unionOf({lacking(0), lacking(1)});
    if (test.kind != Test::Kind::Compare)
        return link(node, test.paths[0], how, value) + sharing(1);
    const std::string other = fresh();
    return link(node, test.paths[0], how, value) + link(node, test.paths[1], how, other) +
           filter(negated(inOrder(value, test.order, other)));
}

std::string ExpressionFilters::sharingKey(const std::string& node, const std::string& other,
                                          std::span<const Path> paths, ExprId type, Reading reading)
{
    std::string pattern;
    for (const Path& path : paths) {
        const std::string value = fresh();
        pattern += link(node, path, reading, value) + link(other, path, reading, value);
    }
    return pattern + where(allOf({other + " != " + node, matches(other, type, Matcher::ofAbsence(reading))}));
}

std::string ExpressionFilters::wrongResults(const std::string& node, const std::string& value, const Test& test,
                                            Reading reading)
{
    if (test.function > Function::Multiply)
        return {};
    std::string pattern = link(node, test.paths[0], reading, value);
    std::vector<std::string> arguments;
    for (const Path& path : std::span(test.paths).subspan(1))
        pattern += link(node, path, reading, arguments.emplace_back(fresh()));
    std::vector<std::string> operands = arguments;
    for (const std::string& number : test.texts)
        operands.push_back('(' + number + ')');
    const std::string sign(functionNames.at(static_cast<std::size_t>(test.function)));
    return pattern + filter(negated(isResult(value, arguments, join(operands, ' ' + sign + ' '))));
}

/// Empty if the test has no such pattern.
std::string ExpressionFilters::faults(const std::string& node, const std::string& value, const Expr& e, Reading reading)
{
    const Test& test = *e.test;
    const std::string other = fresh();
    switch (test.kind) {
    case Test::Kind::Properties:
        return node + ' ' + other + ' ' + value + " .\n" + filter(negated(isAmong(m_terms, other, e.terms, false)));
    case Test::Kind::Classes:
        return node + " a " + value + " .\n" +
               filter(
                   allOf({"isIRI(" + value + ')', isOwnTerm(value), negated(isAmong(m_terms, value, e.terms, false))}));
    case Test::Kind::Repeats:
    case Test::Kind::Compare:
    case Test::Kind::Within:
    case Test::Kind::Same:
    case Test::Kind::Disjoint: return test.paths[0].isSelf() ? "" : faultsOfPair(node, value, test, reading);
    case Test::Kind::UniqueLanguage:
        return link(node, test.paths[0], reading, value) + link(node, test.paths[0], reading, other) +
               filter(allOf({"isLiteral(" + value + ')', "isLiteral(" + other + ')', "LANG(" + value + ") != \"\"",
                             "LCASE(LANG(" + value + ")) = LCASE(LANG(" + other + "))",
                             "STR(" + value + ") != STR(" + other + ')'}));
    case Test::Kind::Computed: return wrongResults(node, value, test, reading);
    case Test::Kind::Key: return sharingKey(node, value, test.paths, e.filler(), reading);
    case Test::Kind::All: return values(node, test.paths[0], value, e.filler(), {reading, reading, false});
    case Test::Kind::AtMost:
        return values(node, test.paths[0], value, e.filler(), {reading, Matcher::ofAbsence(reading), true});
    default: return {};
    }
}

} // namespace ontogauge::sparql
