// Grouping, SELECT expressions and solution modifiers, translated as SPARQL 1.1 §18.2.4 and §18.2.5 say.

#include "engine/base/containers.h"
#include "engine/rdf/query/parser/building.h"
#include "engine/rdf/query/parser/query_parser.h"

namespace ontogauge::rdf::query {
namespace {

/// Visits the lookups of an expression, apart from those in the pattern of an EXISTS.
template <typename SomeExpression, typename Visit>
void forEachLookup(SomeExpression& expression, const Visit& visit)
{
    if (expression.kind == Expression::Kind::Lookup)
        visit(expression);
    for (auto& argument : expression.arguments)
        forEachLookup(argument, visit);
}

} // namespace

GraphPattern QueryParser::modified(GraphPattern pattern, Selection& selection)
{
    const bool isGrouped = !selection.keys.empty() || !selection.aggregates.empty();
    if (isGrouped)
        pattern = grouped(std::move(pattern), selection);
    Variables inScope = building::inScope(pattern);
    if (selection.values)
        inScope.insert(selection.values->variables.begin(), selection.values->variables.end());
    checkColumns(selection, std::move(inScope), isGrouped);

    // In SPARQL, HAVING comes before the expressions of SELECT. Jena lets it see their values.
    std::size_t seenByHaving = 0;
    for (std::size_t i = 0; i < selection.columns.size(); ++i)
        if (selection.columns[i].expression && selection.inHaving.contains(selection.columns[i].variable))
            seenByHaving = i + 1;
    const auto bindColumns = [&](std::span<Column> columns) {
        for (Column& column : columns)
            if (column.expression)
                pattern = building::extend(std::move(pattern), column.variable, std::move(*column.expression));
    };
    bindColumns(std::span(selection.columns).first(seenByHaving));
    pattern = building::filter(std::move(pattern), std::move(selection.having));
    if (selection.values)
        pattern = building::join(std::move(pattern), std::move(*selection.values));
    bindColumns(std::span(selection.columns).subspan(seenByHaving));

    if (!selection.order.empty()) {
        pattern = building::over(GraphPattern::Kind::OrderBy, std::move(pattern));
        pattern.order = std::move(selection.order);
    }
    if (selection.isSelect) {
        std::vector<Variable> projected = selection.star ? namedIn(pattern) : std::vector<Variable>();
        Variables seen;
        for (const Column& column : selection.columns)
            if (seen.insert(column.variable).second)
                projected.push_back(column.variable);
        pattern = building::over(GraphPattern::Kind::Project, std::move(pattern));
        pattern.variables = std::move(projected);
    }
    if (selection.isDistinct)
        pattern = building::over(GraphPattern::Kind::Distinct, std::move(pattern));
    if (selection.offset || selection.limit) {
        pattern = building::over(GraphPattern::Kind::Slice, std::move(pattern));
        pattern.offset = selection.offset.value_or(0);
        pattern.limit = selection.limit;
    }
    return pattern;
}

GraphPattern QueryParser::grouped(GraphPattern pattern, Selection& selection)
{
    Variables ungrouped = building::inScope(pattern);
    Variables keys;
    // A key that takes the name of a variable of the pattern gets it only after the aggregates have read that one.
    std::vector<std::pair<Variable, Variable>> renamed;
    for (Column& key : selection.keys) {
        Variable bound = key.variable;
        if (key.expression) {
            if (keys.contains(bound))
                fail(key.name, Text::tr("GROUP BY has this variable twice.").str());
            if (ungrouped.contains(bound))
                bound = renamed.emplace_back(key.variable, unnamedVariable()).second;
            pattern = building::extend(std::move(pattern), bound, std::move(*key.expression));
        }
        keys.insert(bound);
        ungrouped.erase(key.variable);
    }
    for (const auto& [name, key] : renamed)
        keys.erase(name);

    // Any other variable in HAVING or ORDER BY stands for a sample of its values (§18.2.4.1).
    for (const Column& column : selection.columns)
        ungrouped.erase(column.variable);
    std::map<Variable, Variable> samples;
    const auto sample = [&](Expression& lookup) {
        if (!ungrouped.contains(lookup.variable))
            return;
        const auto [entry, isNew] = samples.try_emplace(lookup.variable);
        if (isNew) {
            entry->second = unnamedVariable();
            Aggregate& added = selection.aggregates.emplace_back();
            added.kind = Aggregate::Kind::Sample;
            added.argument = lookup;
            added.result = entry->second;
        }
        lookup.variable = entry->second;
    };
    for (Expression& condition : selection.having)
        forEachLookup(condition, sample);
    for (OrderCondition& condition : selection.order)
        forEachLookup(condition.expression, sample);
    // So does one in the CONCAT that words a check's message, where any member of the group serves as an example.
    for (Column& column : selection.columns)
        if (column.expression && column.expression->kind == Expression::Kind::Call &&
            column.expression->function == Function::Concat && !selection.keys.empty())
            forEachLookup(*column.expression, sample);

    pattern = building::over(GraphPattern::Kind::Group, std::move(pattern));
    pattern.variables.assign(keys.begin(), keys.end());
    pattern.aggregates = std::move(selection.aggregates);
    const Position at = pattern.position;
    for (const auto& [name, key] : renamed)
        pattern = building::extend(std::move(pattern), name, building::lookup(key, at));
    return pattern;
}

void QueryParser::checkColumns(const Selection& selection, Variables inScope, bool isGrouped) const
{
    // Jena takes the star for the keys.
    if (isGrouped && selection.star && (options().isStrict || selection.keys.empty()))
        fail(*selection.star, Text::tr("A query that groups cannot select *. Name the variables.").str());
    for (const Column& column : selection.columns) {
        const auto checkGrouped = [&](Variable used) {
            if (isGrouped && !inScope.contains(used) && !contains(options().prebound, m_query.variables[used]))
                fail(column.start, Text::tr("?%1 has no single value in a group. Add it to GROUP BY, or put it in an "
                                            "aggregate such as SAMPLE.")
                                       .with(m_query.variables[used]));
        };
        if (column.expression)
            forEachLookup(*column.expression, [&](const Expression& lookup) { checkGrouped(lookup.variable); });
        else
            checkGrouped(column.variable);
        if (!inScope.insert(column.variable).second && column.expression)
            fail(column.name,
                 Text::tr("?%1 already has a value here, so it cannot be given another. Choose a new name.")
                     .with(m_query.variables[column.variable]));
    }
}

/// In the order in which the query first mentions them.
std::vector<Variable> QueryParser::namedIn(const GraphPattern& pattern) const
{
    std::vector<Variable> named;
    for (const Variable variable : building::inScope(pattern))
        if (m_query.isNamed(variable))
            named.push_back(variable);
    return named;
}

} // namespace ontogauge::rdf::query
