#include "engine/rdf/query/plan/scopes.h"

#include <map>

namespace ontogauge::rdf::query {
namespace {

/// The variables of a query or of one of its subqueries.
class VariableScope {
public:
    VariableScope(Query& query, const VariableSet& global, VariableScope* outer = nullptr, VariableSet projected = {})
        : m_query(query), m_global(global), m_outer(outer), m_projected(std::move(projected))
    {
    }

    /// `isOutermost` is true for the solution modifiers of the query itself.
    void rename(GraphPattern& pattern, bool isOutermost = false)
    {
        using Kind = GraphPattern::Kind;
        if (pattern.kind == Kind::Project && !isOutermost) {
            VariableScope(m_query, m_global, this, VariableSet(pattern.variables)).rename(pattern.operands.front());
        } else {
            for (GraphPattern& operand : pattern.operands)
                rename(operand, isOutermost && m_query.form == Query::Form::Select &&
                                    (pattern.kind == Kind::Slice || pattern.kind == Kind::Distinct));
        }
        for (Variable& variable : pattern.variables)
            rename(variable);
        for (TriplePattern& triple : pattern.triples)
            for (PatternTerm* term : {&triple.subject, &triple.predicate, &triple.object})
                rename(*term);
        if (pattern.kind == Kind::Graph)
            rename(pattern.graph);
        for (Expression& expression : pattern.expressions)
            rename(expression);
        for (OrderCondition& condition : pattern.order)
            rename(condition.expression);
        for (Aggregate& aggregate : pattern.aggregates) {
            rename(aggregate.result);
            if (aggregate.argument)
                rename(*aggregate.argument);
        }
    }

private:
    void rename(Variable& variable)
    {
        if (m_outer == nullptr || variable == noVariable || m_global.contains(variable))
            return;
        if (m_projected.contains(variable))
            return m_outer->rename(variable);
        const auto [entry, isNew] = m_local.try_emplace(variable, static_cast<Variable>(m_query.variables.size()));
        if (isNew)
            m_query.variables.push_back(m_query.variables[variable]);
        variable = entry->second;
    }

    void rename(PatternTerm& term)
    {
        if (Variable* const variable = std::get_if<Variable>(&term))
            rename(*variable);
    }

    void rename(Expression& expression)
    {
        rename(expression.variable);
        for (Expression& argument : expression.arguments)
            rename(argument);
        if (expression.pattern) {
            auto copy = std::make_shared<GraphPattern>(*expression.pattern);
            rename(*copy);
            expression.pattern = std::move(copy);
        }
    }

    Query& m_query;
    const VariableSet& m_global;
    VariableScope* m_outer;
    VariableSet m_projected;
    std::map<Variable, Variable> m_local;
};

} // namespace

void separateScopes(Query& query, const VariableSet& global)
{
    VariableScope(query, global).rename(query.pattern, query.form == Query::Form::Select);
}

} // namespace ontogauge::rdf::query
