#include "engine/validation/check/sparql/solutions.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/validation/check/sparql/node_expressions.h"

namespace ontogauge::validation {
namespace {

/// The pre-bound variables of a query, and their values.
struct Prebinding {
    /// Only those that the query uses are added.
    void addShared(query::Session& session, const QueryComponent& component)
    {
        const auto add = [&](const std::string& name, const auto& value) {
            if (component.query.parsed->find(name) != query::noVariable) {
                names.push_back(name);
                values.push_back(value());
            }
        };
        add("currentShape", [&] { return component.shape(); });
        add("shapesGraph", [&] { return session.terms.iri(shapesGraphIri); });
        for (const ShapeParameter& parameter : component.parameters)
            if (parameter.value != noTerm)
                add(parameter.name, [&] { return parameter.value; });
    }

    std::vector<std::string> names;
    Nodes values;
};

bool isTrueLiteral(const TermTable& terms, TermId term)
{
    return term != noTerm && terms.isLiteral(term) && terms.datatype(term) == XSD::boolean &&
           (terms.text(term) == "true" || terms.text(term) == "1");
}

class SolutionFinder {
public:
    SolutionFinder(const Matcher& matcher, Reading reading, query::Session& session, const QueryComponent& component)
        : m_matcher(matcher), m_reading(reading), m_session(session), m_component(component), m_memory(session.budget)
    {
    }

    std::vector<Solutions> find(const Nodes& nodes) &&
    {
        switch (m_component.kind) {
        case QueryComponent::Kind::Sparql:
        case QueryComponent::Kind::Select: select(nodes); break;
        case QueryComponent::Kind::Ask: ask(nodes); break;
        case QueryComponent::Kind::Expression: evaluate(nodes); break;
        case QueryComponent::Kind::Target: break;
        }
        const auto columns = std::make_shared<const std::vector<std::string>>(std::move(m_columns));
        std::vector<Solutions> found;
        for (auto& [focus, rows] : m_rows) {
            std::ranges::sort(rows, [this](const Nodes& a, const Nodes& b) {
                return std::ranges::lexicographical_compare(a, b, [this](TermId x, TermId y) { return less(x, y); });
            });
            Solutions& solutions = found.emplace_back(&m_component, focus, columns);
            for (const Nodes& row : rows)
                std::ranges::transform(row, std::back_inserter(solutions.rows.emplace_back()),
                                       [this](TermId term) { return kept(term); });
        }
        return found;
    }

private:
    [[nodiscard]] bool less(TermId a, TermId b) const
    {
        return a != b && b != noTerm && (a == noTerm || m_session.terms.table().less(a, b));
    }

    /// Returns a term of the session in a form that outlives it.
    SolutionTerm kept(TermId term)
    {
        m_session.budget.tick();
        if (term == noTerm || term < m_matcher.closure().terms().size())
            return {term};
        std::shared_ptr<const Node>& node = m_computed[term];
        if (!node)
            node = std::make_shared<const Node>(Node::of(m_session.terms.table(), term));
        return {noTerm, node};
    }

    void add(TermId focus, query::Row row)
    {
        m_memory.add((row.size() + 4) * sizeof(SolutionTerm));
        m_rows[focus].emplace_back(row.begin(), row.end());
    }

    void select(const Nodes& nodes)
    {
        Prebinding bound{.names = {"this"}};
        bound.addShared(m_session, m_component);
        query::PreparedQuery prepared(*m_component.query.parsed, m_session, bound.names);
        append(m_columns, prepared.columns());
        const auto failure = static_cast<std::size_t>(std::ranges::find(m_columns, "failure") - m_columns.begin());
        prepared.selectForEach(nodes, bound.values, [&](TermId focus, query::Row row) {
            if (failure < row.size() && isTrueLiteral(m_session.terms.table(), row[failure])) {
                const Graph& graph = *m_matcher.closure().ontology().graph;
                throw InputError(graph.diagnostic(
                    Diagnostic::Level::Error, m_component.query.written.place,
                    Text::tr("This query sets ?failure for %1, which says that it cannot be validated.")
                        .with(prefixedName(graph, focus))));
            }
            add(focus, row);
            return true;
        });
    }

    /// Adds a solution for each value node that fails. Unless `needsFocus`, each is tested only once.
    void testValues(const Nodes& nodes, bool needsFocus, const std::function<bool(TermId focus, TermId value)>& passes)
    {
        m_columns = {"value"};
        IdMap<TermId, bool> known;
        for (const TermId focus : nodes) {
            for (const TermId value : m_matcher.along(m_component.path, Matcher::forUniversal(m_reading), {focus})) {
                m_session.budget.tick();
                if (needsFocus || !known.contains(value))
                    known[value] = passes(focus, value);
                if (!known[value])
                    add(focus, {&value, 1});
            }
        }
    }

    void ask(const Nodes& nodes)
    {
        Prebinding bound{.names = {"this", "value"}, .values = {noTerm, noTerm}};
        bound.addShared(m_session, m_component);
        query::PreparedQuery prepared(*m_component.query.parsed, m_session, bound.names);
        testValues(nodes, m_component.query.parsed->find("this") != query::noVariable, [&](TermId focus, TermId value) {
            bound.values[0] = focus;
            bound.values[1] = value;
            return prepared.ask(bound.values);
        });
    }

    void evaluate(const Nodes& nodes)
    {
        NodeExpressions expressions(m_matcher, m_reading, m_session);
        testValues(nodes, false, [&](TermId, TermId value) {
            const Nodes results = expressions.evaluate(m_component.expression, value);
            return results.size() == 1 && isTrueLiteral(m_session.terms.table(), results.front());
        });
    }

    const Matcher& m_matcher;
    Reading m_reading;
    query::Session& m_session;
    const QueryComponent& m_component;
    query::MemoryCharge m_memory;
    std::vector<std::string> m_columns;
    std::map<TermId, std::vector<Nodes>> m_rows; ///< By focus node.
    IdMap<TermId, std::shared_ptr<const Node>> m_computed;
};

} // namespace

SolutionTerm Solutions::valueOf(std::size_t row, std::string_view variable) const
{
    if (variable == "this")
        return {focus};
    if (variable == "currentShape")
        return {component->shape()};
    if (const auto column = std::ranges::find(*columns, variable); column != columns->end())
        if (const SolutionTerm& term = rows[row][static_cast<std::size_t>(column - columns->begin())]; term.isBound())
            return term;
    if (const auto parameter = std::ranges::find(component->parameters, variable, &ShapeParameter::name);
        parameter != component->parameters.end())
        return {parameter->value};
    // A node shape's one value node is its focus node.
    return {variable == "value" && component->path.isSelf() ? focus : noTerm};
}

std::vector<Solutions> findSolutions(const Matcher& matcher, Reading reading, query::Session& session,
                                     const QueryComponent& component, const Nodes& nodes)
{
    return SolutionFinder(matcher, reading, session, component).find(nodes);
}

Nodes selectNodes(query::Session& session, const query::Query& query, const QueryComponent* target)
{
    Prebinding bound;
    if (target != nullptr)
        bound.addShared(session, *target);
    query::PreparedQuery prepared(query, session, bound.names);
    const std::span<const std::string> columns = prepared.columns();
    const auto column =
        static_cast<std::size_t>(target != nullptr ? std::ranges::find(columns, "this") - columns.begin() : 0);
    IdSet<TermId> found;
    const auto take = [&](query::Row row) {
        if (row[column] != noTerm)
            found.insert(row[column]);
        return true;
    };
    prepared.select(take, bound.values);
    Nodes nodes(found.begin(), found.end());
    sortIds(nodes);
    return nodes;
}

} // namespace ontogauge::validation
