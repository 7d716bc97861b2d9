#include "engine/validation/check/sparql/rule_firing.h"

#include "engine/rdf/graph/stable_ids.h"
#include "engine/validation/check/sparql/node_expressions.h"
#include "engine/validation/check/sparql/solutions.h"

namespace ontogauge::validation {
namespace {

/// Returns a SELECT with the solutions of a CONSTRUCT, which can be run for all focus nodes at once.
query::Query solutionsQuery(query::Query construct)
{
    construct.form = query::Query::Form::Select;
    construct.construct.clear();
    construct.columns.clear();
    for (query::Variable variable = 0; variable < construct.variables.size(); ++variable)
        if (construct.isNamed(variable))
            construct.columns.push_back(variable);
    query::GraphPattern* inner = &construct.pattern;
    if (inner->kind == query::GraphPattern::Kind::Slice)
        inner = &inner->operands.front();
    query::GraphPattern project{.kind = query::GraphPattern::Kind::Project, .variables = construct.columns};
    project.operands.push_back(std::move(*inner));
    *inner = std::move(project);
    return construct;
}

void fireSparqlRule(query::Session& session, const ShapeRule& rule, const Nodes& nodes, const FactSink& sink)
{
    const query::Query& construct = *rule.query.parsed;
    const query::Query select = solutionsQuery(construct);
    std::vector<std::string> names{"this", "currentShape"};
    Nodes shared{rule.use.subject};
    if (construct.find("shapesGraph") != query::noVariable) {
        names.emplace_back("shapesGraph");
        shared.push_back(session.terms.iri(shapesGraphIri));
    }
    Nodes values(construct.variables.size(), noTerm);
    std::string solution; // A digest of `values`, made when a blank node needs it.
    const auto instantiate = [&](const query::PatternTerm& term) {
        if (const query::Variable* const variable = std::get_if<query::Variable>(&term))
            return values[*variable];
        const Node& node = std::get<Node>(term);
        if (!node.isBlank())
            return session.terms.add(node);
        if (solution.empty()) {
            solution = session.terms.table().nTriples(rule.use.object);
            for (const TermId value : values)
                solution.append(" ").append(value == noTerm ? "" : session.terms.table().nTriples(value));
        }
        return session.terms.add(Node::blank("rule" + digestOf(solution + node.text)));
    };
    // The last value is the focus node, which makes a difference even if the query does not name it.
    values.push_back(noTerm);
    const query::Variable self = construct.find("this");
    query::PreparedQuery(select, session, names).selectForEach(nodes, shared, [&](TermId focus, query::Row row) {
        for (std::size_t column = 0; column < row.size(); ++column)
            values[select.columns[column]] = row[column];
        values.back() = focus;
        if (self != query::noVariable)
            values[self] = focus;
        solution.clear();
        for (const query::TriplePattern& pattern : construct.construct)
            sink(instantiate(pattern.subject), instantiate(pattern.predicate), instantiate(pattern.object));
        return true;
    });
}

} // namespace

void fireRule(const Matcher& matcher, query::Session& session, const ShapeRule& rule, const Nodes& nodes,
              const FactSink& sink)
{
    if (rule.query.parsed)
        return fireSparqlRule(session, rule, nodes, sink);
    NodeExpressions expressions(matcher, Reading::Asserted, session);
    for (const TermId focus : nodes) {
        const Nodes subjects = expressions.evaluate(rule.triple[0], focus);
        const Nodes predicates = expressions.evaluate(rule.triple[1], focus);
        const Nodes objects = expressions.evaluate(rule.triple[2], focus);
        for (const TermId subject : subjects)
            for (const TermId predicate : predicates)
                for (const TermId object : objects)
                    sink(subject, predicate, object);
    }
}

} // namespace ontogauge::validation
