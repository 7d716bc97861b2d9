#include "engine/rdf/query/prepared_query.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/query/evaluation/graph_forms.h"
#include "engine/rdf/query/evaluation/pipeline.h"
#include "engine/rdf/query/evaluation/row_set.h"
#include "engine/rdf/query/plan/scopes.h"

namespace ontogauge::rdf::query {
namespace {

/// The dataset that the query's FROM and FROM NAMED pick from the named graphs of `all`, or else `all` itself.
Dataset graphsFor(const Query& query, const Dataset& all)
{
    if (query.from.empty() && query.fromNamed.empty())
        return all;
    const auto find = [&](const std::string& iri) {
        const auto graph = std::ranges::find(all.named, iri, &Dataset::NamedGraph::iri);
        if (graph == all.named.end())
            throw NotRunnable(
                Diagnostic{.file = query.file,
                           .message = Text::tr("The query reads the graph <%1>, which was not given.").with(iri)});
        return graph->triples;
    };
    std::vector<TripleIndex::Shared> merged;
    std::ranges::transform(query.from, std::back_inserter(merged), find);
    Dataset picked{all.terms, TripleIndex::unionOf(std::move(merged))};
    for (const std::string& iri : std::set(query.fromNamed.begin(), query.fromNamed.end()))
        picked.named.push_back({iri, find(iri)});
    return picked;
}

/// Gives each name a variable, and separates the query's scopes with those as the global ones.
std::vector<Variable> declarePrebound(Query& query, std::span<const std::string> names)
{
    std::vector<Variable> variables;
    for (const std::string& name : names) {
        if (query.find(name) == noVariable)
            query.variables.push_back(name);
        variables.push_back(query.find(name));
    }
    separateScopes(query, VariableSet(variables));
    return variables;
}

} // namespace

class PreparedQuery::Runner {
public:
    Runner(Query parsed, Session& shared, std::span<const std::string> names)
        : query(std::move(parsed)),
          session(shared),
          graphs(graphsFor(query, session.dataset)),
          prebound(declarePrebound(query, names)),
          form(normalFormOf(query, session)),
          m_expressions(session, query.base, query.file),
          m_planner(form, session, graphs.named),
          m_frame{session, m_expressions},
          m_pipeline(m_frame, query, form, m_planner, graphs.named),
          m_defaultGraph{graphs.defaultGraph.get()},
          m_end(operatorOf([this] { return (*m_sink)(m_frame.row); }))
    {
        for (const Variable column : query.columns)
            columns.push_back(query.variables[column]);
        start(VariableSet(prebound));
    }

    /// Gives `sink` each solution, as a row of all the variables.
    void solve(Row values, const RowSink& sink)
    {
        Operator& first = start(boundBy(values));
        m_frame.row.assign(form.variableCount, noTerm);
        m_frame.isPinned.assign(form.variableCount, false);
        for (std::size_t i = 0; i < std::min(values.size(), prebound.size()); ++i) {
            m_frame.row[prebound[i]] = values[i];
            m_frame.isPinned[prebound[i]] = values[i] != noTerm;
        }
        ++m_frame.runs;
        m_sink = &sink;
        session.budget.tick();
        first.run();
    }

    [[nodiscard]] double costWith(Row values) { return planFor(boundBy(values))->cost; }

    Query query;
    Session& session;
    Dataset graphs;
    std::vector<Variable> prebound;
    NormalForm form;
    std::vector<std::string> columns;

private:
    [[nodiscard]] VariableSet boundBy(Row values) const
    {
        VariableSet bound;
        for (std::size_t i = 0; i < std::min(values.size(), prebound.size()); ++i)
            bound.add(values[i] != noTerm ? prebound[i] : noVariable);
        return bound;
    }

    std::shared_ptr<const Plan> planFor(const VariableSet& bound)
    {
        return m_planner.plan(form.root, {m_defaultGraph.triples, bound, bound, true});
    }

    /// The first operator of the plan for these pre-bound variables.
    Operator& start(const VariableSet& bound)
    {
        Operator*& first = m_starts[bound];
        if (first == nullptr)
            first = &m_pipeline.build(*planFor(bound), m_defaultGraph, *m_end);
        return *first;
    }

    Expressions m_expressions;
    Planner m_planner;
    Frame m_frame;
    Pipeline m_pipeline;
    ActiveGraph m_defaultGraph;
    const RowSink* m_sink = nullptr;
    OperatorPointer m_end;
    std::map<VariableSet, Operator*> m_starts;
};

PreparedQuery::PreparedQuery(const Query& query, Session& session, std::span<const std::string> prebound)
    : m_runner(std::make_unique<Runner>(query, session, prebound))
{
}

PreparedQuery::PreparedQuery(PreparedQuery&& other) noexcept = default;
PreparedQuery& PreparedQuery::operator=(PreparedQuery&& other) noexcept = default;
PreparedQuery::~PreparedQuery() = default;

std::span<const std::string> PreparedQuery::columns() const
{
    return m_runner->columns;
}

void PreparedQuery::select(const RowSink& sink, Row values)
{
    std::vector<TermId> cells;
    m_runner->solve(values, [&](Row solution) {
        project(solution, m_runner->query.columns, cells);
        return sink(cells);
    });
}

bool PreparedQuery::ask(Row values)
{
    bool hasSolution = false;
    m_runner->solve(values, [&](Row /*solution*/) {
        hasSolution = true;
        return false;
    });
    return hasSolution;
}

void PreparedQuery::construct(const TripleSink& sink, Row values)
{
    const SolutionSource solve = [&](const RowSink& take) { m_runner->solve(values, take); };
    if (m_runner->query.form == Query::Form::Describe)
        describeResources(m_runner->query, m_runner->session, *m_runner->graphs.defaultGraph, solve, sink);
    else
        fillTemplate(m_runner->query, m_runner->session, solve, sink);
}

void PreparedQuery::selectForEach(Row firsts, Row others, const std::function<bool(TermId first, Row row)>& sink)
{
    if (firsts.empty())
        return;
    const Variable first = m_runner->prebound.front();
    std::vector<TermId> values{firsts.front()};
    append(values, others);
    const double costOfEach = (1 + m_runner->costWith(values)) * static_cast<double>(firsts.size());
    std::vector<TermId> cells;
    bool wantsMore = true;
    const RowSink pass = [&](Row solution) {
        project(solution, m_runner->query.columns, cells);
        return wantsMore = sink(solution[first], cells);
    };
    values.front() = noTerm;
    if (firsts.size() > 1 && prebindingOnlySelects(m_runner->form.root, first) &&
        m_runner->costWith(values) < costOfEach) {
        const IdSet<TermId> wanted(firsts.begin(), firsts.end());
        return m_runner->solve(values,
                               [&](Row solution) { return !wanted.contains(solution[first]) || pass(solution); });
    }
    for (std::size_t i = 0; i < firsts.size() && wantsMore; ++i) {
        values.front() = firsts[i];
        m_runner->solve(values, pass);
    }
}

} // namespace ontogauge::rdf::query
