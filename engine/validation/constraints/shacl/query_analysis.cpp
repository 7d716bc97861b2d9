#include "engine/validation/constraints/shacl/query_analysis.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/query/algebra_walk.h"
#include "engine/rdf/query/expressions/expressions.h"

namespace ontogauge::validation {
namespace {

using query::AlgebraWalk;
using PatternKind = query::GraphPattern::Kind;

[[noreturn]] void refusePattern(const query::Query& query, const query::GraphPattern& pattern, std::string message)
{
    throw InputError(Diagnostic{.file = query.file,
                                .line = pattern.position.line,
                                .column = pattern.position.column,
                                .message = std::move(message)});
}

} // namespace

void refuseAssignments(const query::Query& query, std::span<const std::string> prebound)
{
    const auto check = [&](const query::GraphPattern& pattern) {
        if (pattern.kind != PatternKind::Extend)
            return;
        if (const std::string& name = query.variables[pattern.variables.front()]; contains(prebound, name))
            refusePattern(query, pattern,
                          Text::tr("SHACL gives $%1 its value, so the query may not bind it with AS.").with(name));
    };
    AlgebraWalk{.onPattern = check}(query.pattern);
}

void refuseWhatPrebindingForbids(const query::Query& query, std::span<const std::string> prebound)
{
    refuseAssignments(query, prebound);
    const query::GraphPattern* outermost = &query.pattern;
    while (outermost->kind == PatternKind::Slice || outermost->kind == PatternKind::Distinct)
        outermost = &outermost->operands.front();
    const auto check = [&](const query::GraphPattern& pattern) {
        if (pattern.kind == PatternKind::Minus)
            refusePattern(query, pattern,
                          Text::tr("SHACL does not allow MINUS in a constraint. Write FILTER NOT EXISTS.").str());
        if (pattern.kind == PatternKind::Values)
            refusePattern(query, pattern,
                          Text::tr("SHACL does not allow VALUES in a constraint. Write FILTER with IN.").str());
        const bool isSubquery =
            pattern.kind == PatternKind::Project && (&pattern != outermost || query.form != query::Query::Form::Select);
        // An ASK validator may be about $value alone.
        const auto isReturned = [&](std::string_view name) {
            return contains(prebound, name) && contains(pattern.variables, query.find(name));
        };
        if (isSubquery && !isReturned("this") && !isReturned("value"))
            refusePattern(query, pattern, Text::tr("SHACL requires a subquery of a constraint to select $this.").str());
    };
    AlgebraWalk{.onPattern = check}(query.pattern);
}

std::vector<std::string> functionsCalledBy(const query::Query& query)
{
    std::vector<std::string> found;
    const auto note = [&](const query::Expression& expression) {
        if (expression.kind == query::Expression::Kind::Extension)
            found.push_back(expression.term.text);
    };
    AlgebraWalk{.onExpression = note}(query.pattern);
    sortUnique(found);
    return found;
}

bool callsVolatileFunction(const query::Query& query)
{
    bool found = false;
    const auto note = [&](const query::Expression& expression) {
        found = found || (expression.kind == query::Expression::Kind::Call && query::isVolatile(expression));
    };
    AlgebraWalk{.onExpression = note}(query.pattern);
    return found;
}

} // namespace ontogauge::validation
