#include "engine/validation/remote/neighbourhood.h"

#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation {

Neighbourhood::Neighbourhood(const Matcher& matcher, const Rewriting& rewriting, StoreAnswers& answers)
    : m_matcher(matcher), m_rewriting(rewriting), m_terms(matcher.closure().terms()), m_answers(answers)
{
}

bool Neighbourhood::canFetch(const ExprPool& pool, ExprId id)
{
    constexpr std::array unbounded{Component::Kind::Conforms, Component::Kind::Query, Component::Kind::Declared};
    bool can = true;
    pool.walk(id, [&](ExprId part) {
        can = can && !(pool[part].component && contains(unbounded, pool[part].component->kind));
    });
    return can;
}

Neighbourhood::Step Neighbourhood::follow(const Reached& from, Direction direction, const Nodes& properties)
{
    Reached ends{.depth = from.depth + 1};
    std::vector<std::string> variables{from.variable(), ends.variable()};
    if (direction == Direction::Incoming)
        std::swap(variables[0], variables[1]);
    const bool isOne = properties.size() == 1;
    const std::string property =
        isOne ? sparql::constant(m_terms, properties.front()) : "?p" + std::to_string(ends.depth);
    ends.pattern = from.pattern.empty() ? "" : sparql::subquery(from.variable(), from.pattern);
    ends.pattern += variables[0] + ' ' + property + ' ' + variables[1] + " .\n";
    if (properties.size() > 1)
        ends.pattern += sparql::filter(sparql::isAmong(m_terms, property, properties, false));
    if (!isOne)
        variables.push_back(property);
    const StoreClient::Rows& rows = m_answers.ask({variables, ends.pattern});
    m_fetched.emplace(&rows, isOne ? properties.front() : noTerm);
    return {std::move(ends), &rows};
}

Neighbourhood::Frontier Neighbourhood::along(const Frontier& from, std::span<const Role> roles)
{
    Frontier reached;
    for (const Direction direction : {Direction::Outgoing, Direction::Incoming}) {
        Nodes properties;
        for (const Role role : roles)
            if (role.isInverse() == (direction == Direction::Incoming) && m_rewriting.isUsed(role.property()))
                properties.push_back(role.property());
        sortUnique(properties);
        if (properties.empty())
            continue;
        for (const Reached& nodes : from)
            if (Step step = follow(nodes, direction, properties); !step.rows->empty())
                reached.insert(std::move(step.ends));
    }
    return reached;
}

Neighbourhood::Frontier Neighbourhood::along(const Frontier& from, const Path& path, Reading reading)
{
    if (from.empty())
        return {};
    Frontier reached = path.kind == Path::Kind::Sequence || sparql::matchesZeroLength(path) ? from : Frontier();
    switch (path.kind) {
    case Path::Kind::Step:
        return reading == Reading::Asserted ? along(from, path.roles())
                                            : along(from, m_rewriting.pathOf(path.role), Reading::Asserted);
    case Path::Kind::Sequence:
        for (const Path& part : path.parts)
            reached = along(reached, part, reading);
        break;
    case Path::Kind::Alternative:
    case Path::Kind::ZeroOrOne:
        if (reading == Reading::Asserted && std::ranges::all_of(path.parts, &Path::isStep))
            reached.merge(along(from, path.roles()));
        else
            for (const Path& part : path.parts)
                reached.merge(along(from, part, reading));
        break;
    case Path::Kind::ZeroOrMore:
    case Path::Kind::OneOrMore:
        // Stores lose rows of repeated paths, so all the statements with these properties are fetched.
        reached.merge(along({Reached()}, path.parts.front(), reading));
    }
    return reached;
}

void Neighbourhood::fetchWitnesses(const Frontier& nodes, ExprId type, Reading reading)
{
    const Rewriting::Witnesses& witnesses = m_rewriting.witnessesOf(type);
    if (!witnesses.classes.empty())
        along(nodes, std::array{Role(RDF::type)});
    if (reading != Reading::Asserted)
        along(nodes, witnesses.roles);
}

void Neighbourhood::walkComponent(const Frontier& nodes, const Expr& e, Reading reading)
{
    const Component& component = *e.component;
    if (component.kind == Component::Kind::Properties)
        for (const Reached& some : nodes)
            follow(some, Direction::Outgoing, {});
    if (component.kind == Component::Kind::Instance || component.kind == Component::Kind::Classes)
        along(nodes, std::array{Role(RDF::type)});
    Frontier inner = component.paths.empty() ? nodes : Frontier();
    for (const Path& path : component.paths) {
        const Frontier values = along(nodes, path, reading);
        inner.merge(component.kind == Component::Kind::Key ? along(values, path.inverse(), reading) : Frontier(values));
    }
    for (const ExprId operand : e.operands)
        walk(inner, operand, reading);
}

void Neighbourhood::walk(const Frontier& nodes, ExprId id, Reading reading)
{
    const ExprPool& pool = m_matcher.expressions();
    const Expr& e = pool[id];
    if (nodes.empty() || e.isData())
        return;
    if (e.component)
        return walkComponent(nodes, e, reading);
    if (e.kind == ExprKind::Class || e.kind == ExprKind::Thing)
        along(nodes, std::array{Role(RDF::type)});
    fetchWitnesses(nodes, id, reading);
    if (e.isCardinality())
        for (const std::uint32_t count : {e.count, e.count + 1})
            fetchWitnesses(nodes, pool.find(ExprPool::minimum(count, e.role, e.filler())), reading);
    if (e.kind == ExprKind::Class && reading == Reading::Prescriptive) {
        const std::vector<ExprId> definitions = m_matcher.definitions(id, m_unfolding);
        m_unfolding.push_back(id);
        for (const ExprId definition : definitions)
            walk(nodes, definition, reading);
        m_unfolding.pop_back();
    }
    const Frontier inner = e.isRestriction() ? along(nodes, Path::of(e.role), reading) : nodes;
    for (const ExprId operand : e.operands)
        walk(inner, operand, e.isRestriction() ? Matcher::forFiller(reading) : reading);
}

void Neighbourhood::fetchFor(const std::string& pattern, ExprId id, Reading reading)
{
    walk({{pattern}}, id, reading);
}

bool Neighbourhood::fetchBlankChains(Reached nodes, Direction direction)
{
    constexpr unsigned deepest = 4;
    const std::size_t farEnd = direction == Direction::Outgoing ? 1 : 0;
    while (nodes.depth < deepest) {
        nodes.pattern =
            sparql::subquery(nodes.variable(), nodes.pattern) + sparql::filter("isBlank(" + nodes.variable() + ')');
        // What is said of a node also counts for the blank nodes below it.
        if (direction == Direction::Incoming)
            follow(nodes, Direction::Outgoing, {});
        Step step = follow(nodes, direction, {});
        if (std::ranges::none_of(*step.rows, [&](const StoreClient::Row& row) { return row[farEnd].isBlank(); }))
            return true;
        nodes = std::move(step.ends);
    }
    return false;
}

void Neighbourhood::fetchBlankNodes(const std::string& pattern)
{
    if (!fetchBlankChains({pattern}, Direction::Outgoing) || !fetchBlankChains({pattern}, Direction::Incoming))
        m_fetched.emplace(&m_answers.ask({{"?s", "?o", "?p"}, "?s ?p ?o .\nFILTER (isBlank(?s) || isBlank(?o))\n"}),
                          noTerm);
}

bool Neighbourhood::hasBlankNodes() const
{
    return std::ranges::any_of(m_fetched, [](const auto& entry) { return hasBlankNode(*entry.first); });
}

void Neighbourhood::forEach(const std::function<void(const Node&, const Node&, const Node&)>& visit) const
{
    for (const auto& [rows, property] : m_fetched) {
        const Node predicate = property == noTerm ? Node() : Node::of(m_terms, property);
        for (const StoreClient::Row& row : *rows)
            visit(row[0], property == noTerm ? row[2] : predicate, row[1]);
    }
}

} // namespace ontogauge::validation
