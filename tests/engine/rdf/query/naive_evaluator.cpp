#include "tests/engine/rdf/query/naive_evaluator.h"

#include "engine/base/containers.h"
#include "engine/rdf/query/expressions/expressions.h"
#include "engine/rdf/query/parser/building.h"

namespace ontogauge::testing {
namespace {

using query::GraphPattern;
using query::PropertyPath;
using query::Variable;
using SolutionBag = std::vector<Solution>;
using PathEnds = std::vector<std::pair<TermId, TermId>>;

std::optional<Solution> mergedSolution(Solution left, const Solution& right)
{
    for (std::size_t i = 0; i < left.size(); ++i) {
        if (left[i] != noTerm && right[i] != noTerm && left[i] != right[i])
            return std::nullopt;
        left[i] = std::min(left[i], right[i]);
    }
    return left;
}

SolutionBag joinedBags(const SolutionBag& left, const SolutionBag& right)
{
    SolutionBag both;
    for (const Solution& one : left)
        for (const Solution& other : right)
            if (std::optional<Solution> merged = mergedSolution(one, other))
                both.push_back(std::move(*merged));
    return both;
}

PathEnds composedEnds(const PathEnds& first, const PathEnds& second)
{
    PathEnds ends;
    for (const auto& [from, middle] : first)
        for (const auto& [start, to] : second)
            if (middle == start)
                ends.emplace_back(from, to);
    return ends;
}

/// Evaluates patterns in one graph, with some variables substituted.
struct NaiveEvaluation {
    const query::Query& parsed;
    query::Session& session;
    query::Expressions& expressions;
    const PlainGraphs& graphs;
    const Solution& prebound;
    TermId graph;
    Solution substituted;

    /// The nodes inside a path, and the blank nodes of a pattern, are no part of a solution.
    [[nodiscard]] Solution namedPartOf(Solution solution) const
    {
        for (Variable variable = 0; variable < solution.size(); ++variable)
            if (!parsed.isNamed(variable))
                solution[variable] = noTerm;
        return solution;
    }

    [[nodiscard]] SolutionBag of(const GraphPattern& pattern) const
    {
        using Kind = GraphPattern::Kind;
        if (pattern.kind == Kind::Project)
            return projected(pattern);
        if (pattern.kind == Kind::Graph)
            return inGraphs(pattern);
        SolutionBag bag = pattern.operands.empty() ? SolutionBag{substituted} : of(pattern.operands.front());
        for (const GraphPattern& operand : pattern.operands | std::views::drop(1)) {
            const SolutionBag right = of(operand);
            if (pattern.kind == Kind::Union)
                append(bag, right);
            else
                bag = pattern.kind == Kind::Join       ? joinedBags(bag, right)
                      : pattern.kind == Kind::LeftJoin ? leftJoined(bag, right, pattern)
                                                       : subtracted(bag, right, pattern);
        }
        if (pattern.operands.empty())
            return pattern.kind == Kind::Values ? joinedBags(bag, listed(pattern)) : matched(pattern);
        if (pattern.kind == Kind::Filter)
            std::erase_if(bag, [&](const Solution& solution) { return !passes(pattern, solution); });
        if (pattern.kind == Kind::Extend)
            return extended(bag, pattern);
        if (pattern.kind == Kind::Group)
            return grouped(bag, pattern);
        if (pattern.kind == Kind::OrderBy)
            std::ranges::stable_sort(bag,
                                     [&](const Solution& a, const Solution& b) { return precedes(pattern, a, b); });
        std::set<Solution> seen;
        std::uint64_t number = 0;
        std::erase_if(bag, [&](const Solution& solution) {
            ++number;
            return pattern.kind == Kind::Distinct
                       ? !seen.insert(solution).second
                       : number <= pattern.offset || number - pattern.offset > pattern.limit.value_or(number);
        });
        return bag;
    }

    [[nodiscard]] Solution binding(Variable variable, TermId value) const
    {
        Solution solution(substituted.size(), noTerm);
        solution[variable] = value;
        return solution;
    }

    /// The one solution that makes `term` equal to `value`, or none.
    [[nodiscard]] SolutionBag equating(const query::PatternTerm& term, TermId value) const
    {
        if (const Variable* const variable = std::get_if<Variable>(&term))
            return joinedBags({substituted}, {binding(*variable, value)});
        return session.terms.add(std::get<Node>(term)) == value ? SolutionBag{substituted} : SolutionBag();
    }

    [[nodiscard]] SolutionBag matched(const GraphPattern& pattern) const
    {
        SolutionBag bag{substituted};
        for (const query::TriplePattern& triple : pattern.triples) {
            SolutionBag matches;
            const auto ends = [&](TermId from, TermId to) {
                return joinedBags(equating(triple.subject, from), equating(triple.object, to));
            };
            if (pattern.kind == GraphPattern::Kind::Path) {
                for (const auto& [from, to] : endsOf(pattern.path, nodesFor(triple)))
                    append(matches, ends(from, to));
            } else {
                for (const Triple& fact : graphs.at(graph))
                    append(matches,
                           joinedBags(ends(fact.subject, fact.object), equating(triple.predicate, fact.predicate)));
            }
            bag = joinedBags(bag, matches);
        }
        return bag;
    }

    /// The nodes that an empty path joins to themselves: those of the graph, and the constant ends of the pattern.
    [[nodiscard]] std::set<TermId> nodesFor(const query::TriplePattern& triple) const
    {
        std::set<TermId> nodes;
        for (const Triple& fact : graphs.at(graph))
            nodes.insert({fact.subject, fact.object});
        for (const query::PatternTerm& end : {triple.subject, triple.object})
            nodes.insert(std::holds_alternative<Node>(end) ? session.terms.add(std::get<Node>(end))
                                                           : substituted[std::get<Variable>(end)]);
        nodes.erase(noTerm);
        return nodes;
    }

    [[nodiscard]] PathEnds endsOf(const PropertyPath& path, const std::set<TermId>& nodes) const
    {
        using Kind = PropertyPath::Kind;
        PathEnds ends;
        if (path.operands.empty()) {
            for (const Triple& fact : graphs.at(graph))
                if (contains(path.iris, session.terms.table().text(fact.predicate)) == (path.kind == Kind::Link))
                    ends.emplace_back(fact.subject, fact.object);
            return ends;
        }
        ends = endsOf(path.operands.front(), nodes);
        for (const PropertyPath& operand : path.operands | std::views::drop(1)) {
            if (path.kind == Kind::Sequence)
                ends = composedEnds(ends, endsOf(operand, nodes));
            else
                append(ends, endsOf(operand, nodes));
        }
        for (auto& [from, to] : path.kind == Kind::Inverse ? std::span(ends) : std::span<PathEnds::value_type>())
            std::swap(from, to);
        for (const TermId node :
             path.kind == Kind::ZeroOrOne || path.kind == Kind::ZeroOrMore ? nodes : std::set<TermId>())
            ends.emplace_back(node, node);
        for (std::size_t before = 0; path.kind >= Kind::ZeroOrOne && before != ends.size();) {
            sortUnique(ends);
            before = ends.size();
            if (path.kind != Kind::ZeroOrOne)
                append(ends, composedEnds(ends, ends));
            sortUnique(ends);
        }
        return ends;
    }

    [[nodiscard]] SolutionBag listed(const GraphPattern& values) const
    {
        SolutionBag bag;
        for (const std::vector<std::optional<Node>>& row : values.rows) {
            Solution& solution = bag.emplace_back(substituted.size(), noTerm);
            for (std::size_t i = 0; i < row.size(); ++i)
                solution[values.variables[i]] = row[i] ? session.terms.add(*row[i]) : noTerm;
        }
        return bag;
    }

    [[nodiscard]] std::unique_ptr<query::CompiledExpression> compiled(const query::Expression& expression,
                                                                      const Solution& solution) const
    {
        return expressions.compile(expression, [&](const GraphPattern& inner) {
            return [&] {
                return !NaiveEvaluation{parsed, session, expressions, graphs, prebound, graph, solution}
                            .of(inner)
                            .empty();
            };
        });
    }

    [[nodiscard]] TermId valueOf(const query::Expression& expression, const Solution& solution) const
    {
        return compiled(expression, solution)->value(solution);
    }

    [[nodiscard]] bool passes(const GraphPattern& pattern, const Solution& solution) const
    {
        return std::ranges::all_of(pattern.expressions, [&](const query::Expression& test) {
            return compiled(test, solution)->holds(solution);
        });
    }

    [[nodiscard]] bool precedes(const GraphPattern& pattern, const Solution& a, const Solution& b) const
    {
        for (const query::OrderCondition& condition : pattern.order) {
            const TermId first = valueOf(condition.expression, a);
            if (std::vector values{first, valueOf(condition.expression, b)}; values.front() != values.back()) {
                expressions.sort(values);
                return (values.front() == first) != condition.isDescending;
            }
        }
        return false;
    }

    [[nodiscard]] SolutionBag leftJoined(const SolutionBag& left, const SolutionBag& right,
                                         const GraphPattern& pattern) const
    {
        SolutionBag bag;
        for (const Solution& solution : left) {
            SolutionBag matches = joinedBags({solution}, right);
            std::erase_if(matches, [&](const Solution& match) { return !passes(pattern, match); });
            append(bag, matches.empty() ? SolutionBag{solution} : matches);
        }
        return bag;
    }

    [[nodiscard]] static SolutionBag subtracted(SolutionBag left, const SolutionBag& right, const GraphPattern& pattern)
    {
        std::vector<Variable> shared;
        std::ranges::set_intersection(query::building::inScope(pattern.operands.front()),
                                      query::building::inScope(pattern.operands.back()), std::back_inserter(shared));
        std::erase_if(left, [&](const Solution& one) {
            return std::ranges::any_of(right, [&](const Solution& other) {
                const auto bothBind = [&](Variable variable) {
                    return one[variable] != noTerm && other[variable] != noTerm;
                };
                return mergedSolution(one, other) && std::ranges::any_of(shared, bothBind);
            });
        });
        return left;
    }

    [[nodiscard]] SolutionBag extended(const SolutionBag& bag, const GraphPattern& pattern) const
    {
        SolutionBag result;
        for (const Solution& solution : bag)
            append(result, joinedBags({solution}, {binding(pattern.variables.front(),
                                                           valueOf(pattern.expressions.front(), solution))}));
        return result;
    }

    [[nodiscard]] SolutionBag inGraphs(const GraphPattern& pattern) const
    {
        SolutionBag bag;
        for (const TermId name : graphs | std::views::keys)
            if (name != noTerm)
                append(bag,
                       joinedBags(NaiveEvaluation{parsed, session, expressions, graphs, prebound, name, substituted}.of(
                                      pattern.operands.front()),
                                  equating(pattern.graph, name)));
        return bag;
    }

    [[nodiscard]] static Solution keeping(const Solution& solution, std::span<const Variable> variables,
                                          Solution others)
    {
        for (const Variable variable : variables)
            others[variable] = solution[variable];
        return others;
    }

    [[nodiscard]] SolutionBag projected(const GraphPattern& pattern) const
    {
        const NaiveEvaluation inside{
            parsed, session, expressions, graphs, prebound, graph, keeping(substituted, pattern.variables, prebound)};
        SolutionBag bag = inside.of(pattern.operands.front());
        for (Solution& solution : bag)
            solution = keeping(solution, pattern.variables, substituted);
        return bag;
    }

    [[nodiscard]] SolutionBag grouped(const SolutionBag& bag, const GraphPattern& pattern) const
    {
        std::map<Solution, SolutionBag> groups;
        if (pattern.variables.empty())
            groups[substituted];
        for (const Solution& solution : bag)
            groups[keeping(solution, pattern.variables, substituted)].push_back(solution);
        SolutionBag result;
        for (const auto& [key, members] : groups) {
            Solution& solution = result.emplace_back(key);
            for (const query::Aggregate& aggregate : pattern.aggregates) {
                const std::unique_ptr<query::Accumulator> accumulator = expressions.accumulator(aggregate);
                std::set<Solution> seen;
                for (const Solution& member : members) {
                    const TermId value = aggregate.argument ? valueOf(*aggregate.argument, member) : TermId{RDF::nil};
                    if (seen.insert(aggregate.argument ? Solution{value} : namedPartOf(member)).second ||
                        !aggregate.isDistinct)
                        accumulator->add(0, value);
                }
                solution[aggregate.result] = accumulator->result(0);
            }
        }
        return result;
    }
};

} // namespace

std::vector<Solution> naiveSolutions(const query::Query& parsed, query::Session& session, const PlainGraphs& graphs,
                                     const Solution& prebound)
{
    query::Expressions expressions(session, parsed.base, parsed.file);
    return NaiveEvaluation{parsed, session, expressions, graphs, prebound, noTerm, prebound}.of(parsed.pattern);
}

} // namespace ontogauge::testing
