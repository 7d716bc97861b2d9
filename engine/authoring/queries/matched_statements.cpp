#include "engine/authoring/queries/matched_statements.h"

#include "engine/authoring/queries/path_steps.h"
#include "engine/base/containers.h"
#include "engine/rdf/query/prepared_query.h"

#include <numeric>

namespace ontogauge::authoring {
namespace {

using query::GraphPattern;
using query::Variable;

/// Follows a solution down through the algebra, and gathers the triples that it matches.
class Witness {
public:
    /// The value of each variable, or `noTerm`.
    using Solution = std::vector<TermId>;

    Witness(const query::Query& query, query::Session& session) : m_query(query), m_session(session) {}

    /// Adds the triples of a solution of `pattern` that agrees with `known`. False if there is none.
    bool explain(const GraphPattern& pattern, const Solution& known)
    {
        switch (pattern.kind) {
        case Kind::Slice:
        case Kind::Distinct:
        case Kind::OrderBy: return explain(pattern.operands.front(), known);
        case Kind::Project: return explain(pattern.operands.front(), only(pattern.variables, known));
        case Kind::Extend: {
            // What is computed again may differ, as RAND() does, so the value itself is the last resort.
            Solution rest = known;
            rest[pattern.variables.front()] = noTerm;
            return solve(pattern, known, 1) || explain(pattern.operands.front(), rest);
        }
        case Kind::Basic:
        case Kind::Path:
        case Kind::Values:
        case Kind::Join:
        case Kind::Union:
        case Kind::LeftJoin:
        case Kind::Minus:
        case Kind::Filter:
        case Kind::Graph:
        case Kind::Group: break;
        }
        return solve(pattern, known, 1);
    }

    [[nodiscard]] MatchedStatements result() const
    {
        MatchedStatements matched{.isPartial = m_isPartial};
        std::set<TermTable::Parts> seen;
        for (const TermTable::Parts& triple : m_triples)
            if (seen.insert(triple).second)
                matched.statements.push_back(Statement::of(m_session.terms.table(), {triple[0], triple[1], triple[2]}));
        return matched;
    }

private:
    using Kind = GraphPattern::Kind;

    static constexpr std::size_t mostMembers = 100;

    [[nodiscard]] static Solution only(std::span<const Variable> variables, const Solution& solution)
    {
        Solution part(solution.size(), noTerm);
        for (const Variable variable : variables)
            part[variable] = solution[variable];
        return part;
    }

    /// A query for all the variables of `pattern`.
    [[nodiscard]] query::Query selectAll(GraphPattern pattern) const
    {
        query::Query all = m_query;
        all.form = query::Query::Form::Select;
        all.columns.resize(all.variables.size());
        std::iota(all.columns.begin(), all.columns.end(), Variable{0});
        all.pattern = GraphPattern{.kind = Kind::Project, .variables = all.columns};
        all.pattern.operands.push_back(std::move(pattern));
        return all;
    }

    /// Follows up to `most` solutions of `pattern` in which the variables of `known` have those values, and the others
    /// of `exact` have none.
    bool solve(const GraphPattern& pattern, const Solution& known, std::size_t most,
               std::span<const Variable> exact = {})
    {
        GraphPattern values{.kind = Kind::Values};
        std::vector<std::optional<Node>>& given = values.rows.emplace_back();
        for (Variable variable = 0; variable < known.size(); ++variable) {
            if (known[variable] != noTerm) {
                values.variables.push_back(variable);
                given.emplace_back(Node::of(m_session.terms.table(), known[variable]));
            }
        }
        GraphPattern join{.kind = Kind::Join};
        join.operands = {std::move(values), pattern};
        std::vector<Solution> solutions;
        query::PreparedQuery(selectAll(std::move(join)), m_session).select([&](query::Row row) {
            if (std::ranges::all_of(exact, [&](Variable variable) { return row[variable] == known[variable]; }))
                solutions.emplace_back(row.begin(), row.end());
            return solutions.size() < most + (most > 1 ? 1 : 0);
        });
        m_isPartial = m_isPartial || solutions.size() > most;
        solutions.resize(std::min(solutions.size(), most));
        for (const Solution& solution : solutions)
            follow(pattern, solution);
        return !solutions.empty();
    }

    /// Adds the triples of `pattern` in a solution that is known to be one of the whole. Adds none, and returns false,
    /// if this part has no share in it.
    bool follow(const GraphPattern& pattern, const Solution& solution)
    {
        const std::size_t before = m_triples.size();
        const bool holds = followParts(pattern, solution);
        if (!holds)
            m_triples.resize(before);
        return holds;
    }

    bool followParts(const GraphPattern& pattern, const Solution& solution)
    {
        const auto holds = [&](const GraphPattern& operand) { return follow(operand, solution); };
        switch (pattern.kind) {
        case Kind::Basic: return std::ranges::all_of(pattern.triples, [&](auto& t) { return addTriple(t, solution); });
        case Kind::Path: return addPath(pattern, solution);
        case Kind::Join: return std::ranges::all_of(pattern.operands, holds);
        case Kind::Union: return std::ranges::any_of(pattern.operands, holds);
        case Kind::LeftJoin:
            if (!holds(pattern.operands.front()))
                return false;
            holds(pattern.operands.back());
            return true;
        case Kind::Filter:
        case Kind::Extend:
            if (!holds(pattern.operands.front()))
                return false;
            for (const query::Expression& expression : pattern.expressions)
                followExists(expression, solution);
            return true;
        case Kind::Group:
            solve(pattern.operands.front(), only(pattern.variables, solution), mostMembers, pattern.variables);
            return true;
        case Kind::Project: return explain(pattern, solution);
        case Kind::Minus:
        case Kind::Slice:
        case Kind::Distinct:
        case Kind::OrderBy: return holds(pattern.operands.front());
        case Kind::Values:
        case Kind::Graph: break;
        }
        return true;
    }

    void followExists(const query::Expression& expression, const Solution& solution)
    {
        for (const query::Expression& argument : expression.arguments)
            followExists(argument, solution);
        if (expression.kind != query::Expression::Kind::Exists)
            return;
        std::vector<std::string> names;
        std::vector<TermId> values;
        for (Variable variable = 0; variable < solution.size(); ++variable) {
            if (solution[variable] != noTerm && m_query.isNamed(variable)) {
                names.push_back(m_query.variables[variable]);
                values.push_back(solution[variable]);
            }
        }
        Solution inner;
        const auto take = [&](query::Row row) {
            inner.assign(row.begin(), row.end());
            return false;
        };
        query::PreparedQuery(selectAll(*expression.pattern), m_session, names).select(take, values);
        for (Variable variable = 0; variable < inner.size(); ++variable)
            if (inner[variable] == noTerm)
                inner[variable] = solution[variable];
        if (!inner.empty())
            follow(*expression.pattern, inner);
    }

    [[nodiscard]] TermId valueOf(const query::PatternTerm& term, const Solution& solution)
    {
        const auto* variable = std::get_if<Variable>(&term);
        return variable != nullptr ? solution[*variable] : m_session.terms.add(std::get<Node>(term));
    }

    bool addTriple(const query::TriplePattern& pattern, const Solution& solution)
    {
        const TermTable::Parts triple{valueOf(pattern.subject, solution), valueOf(pattern.predicate, solution),
                                      valueOf(pattern.object, solution)};
        m_triples.push_back(triple);
        return !contains(triple, noTerm) &&
               m_session.dataset.defaultGraph->edges(triple[1]).contains({triple[0], triple[2]});
    }

    bool addPath(const GraphPattern& pattern, const Solution& solution)
    {
        const TermId from = valueOf(pattern.triples.front().subject, solution);
        const TermId to = valueOf(pattern.triples.front().object, solution);
        if (from == noTerm || to == noTerm)
            return false;
        const std::optional<std::vector<TermTable::Parts>> steps = findPathSteps(pattern.path, from, to, m_session);
        if (steps)
            append(m_triples, *steps);
        return steps.has_value();
    }

    const query::Query& m_query;
    query::Session& m_session;
    std::vector<TermTable::Parts> m_triples;
    bool m_isPartial = false;
};

/// Binds the variables of a triple of a CONSTRUCT template so that it gives `triple`. False if it cannot.
bool unify(const query::TriplePattern& pattern, std::span<const TermId> triple, Witness::Solution& known,
           query::QueryTerms& terms)
{
    const auto fits = [&](const query::PatternTerm& term, TermId value) {
        if (const auto* node = std::get_if<Node>(&term))
            return node->isBlank() ? terms.table().isBlank(value) : terms.add(*node) == value;
        const TermId had = std::exchange(known[std::get<Variable>(term)], value);
        return had == noTerm || had == value;
    };
    return fits(pattern.subject, triple[0]) && fits(pattern.predicate, triple[1]) && fits(pattern.object, triple[2]);
}

} // namespace

MatchedStatements findMatchedStatements(const query::Query& query, const ResultRow& row, query::Session& session)
{
    std::vector<TermId> cells;
    for (const std::optional<Node>& cell : row)
        cells.push_back(cell ? session.terms.add(*cell) : noTerm);
    Witness witness(query, session);
    Witness::Solution known(query.variables.size(), noTerm);
    switch (query.form) {
    case query::Query::Form::Select:
        for (std::size_t column = 0; column < cells.size(); ++column)
            known[query.columns[column]] = cells[column];
        witness.explain(query.pattern, known);
        break;
    case query::Query::Form::Ask: witness.explain(query.pattern, known); break;
    case query::Query::Form::Construct:
        for (const query::TriplePattern& pattern : query.construct)
            if (Witness::Solution bound = known;
                unify(pattern, cells, bound, session.terms) && witness.explain(query.pattern, bound))
                break;
        break;
    case query::Query::Form::Describe: return {{Statement::of(session.terms.table(), {cells[0], cells[1], cells[2]})}};
    }
    return witness.result();
}

} // namespace ontogauge::authoring
