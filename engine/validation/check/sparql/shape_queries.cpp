#include "engine/validation/check/sparql/shape_queries.h"

#include "engine/base/text.h"
#include "engine/validation/check/node_test.h"
#include "engine/validation/check/sparql/shape_functions.h"
#include "engine/validation/constraints/shacl/shape_query.h"

namespace ontogauge::validation {

ShapeQueries::ShapeQueries(std::shared_ptr<const Model> model, Options options, const Job& job)
    : m_model(std::move(model)), m_options(std::move(options)), m_job{.stop = job.stop}
{
}

const ShapeQueries& ShapeQueries::of(const Matcher& matcher)
{
    if (!matcher.queries())
        throw query::NotRunnable(Text::tr("Queries cannot be run here.").str());
    return *matcher.queries();
}

void ShapeQueries::releaseJob()
{
    m_job = {};
}

Diagnostics ShapeQueries::warnings() const
{
    const std::scoped_lock lock(m_mutex);
    return m_warnings;
}

View ShapeQueries::viewFor(const QueryComponent* component, Reading reading) const
{
    if (component == nullptr || !m_options.followsReading || reading == Reading::Asserted)
        return m_options.view;
    return reading == Reading::Prescriptive || reading == Reading::StatedValue ? View::Stated : View::Inferred;
}

ShapeQueries::Answers& ShapeQueries::answersOf(const Expr& e, Reading reading) const
{
    const std::scoped_lock lock(m_mutex);
    return m_answers[{&e, reading == Reading::StatedValue ? Reading::Prescriptive : reading}];
}

/// Shapes see what their rules added, which of the views only the inferred one has.
query::Dataset ShapeQueries::datasetFor(View view) const
{
    query::Dataset dataset = m_options.dataset(view);
    const std::vector<Triple>& facts = m_model->ontology->ruleFacts;
    if (facts.empty() || view != View::Asserted)
        return dataset;
    const std::scoped_lock lock(m_mutex);
    if (!m_withRuleFacts)
        m_withRuleFacts = query::TripleIndex::unionOf({dataset.defaultGraph, query::TripleIndex::of(facts)});
    dataset.defaultGraph = m_withRuleFacts;
    return dataset;
}

/// The files of shapes if the shape is in one, and otherwise the ordinary files.
query::TripleIndex::Shared ShapeQueries::shapesGraphOf(TermId shape) const
{
    const FileLayout& layout = m_model->layout;
    const std::shared_ptr<const Graph>& graph = m_model->ontology->graph;
    const bool isApart = graph->fileOf(graph->subjectPlace(shape)) >= layout.firstShapes;
    const std::scoped_lock lock(m_mutex);
    query::TripleIndex::Shared& index = m_shapesGraphs[isApart];
    if (!index)
        index = isApart ? query::TripleIndex::of(graph, layout.firstShapes, layout.firstQuery)
                        : query::TripleIndex::of(graph, 0, layout.firstPattern);
    return index;
}

void ShapeQueries::withSession(View view, const ShapeQuery& query, TermId shape, Place place,
                               const std::function<void(query::Session&)>& work) const
{
    const Graph& graph = m_model->graph();
    const auto placed = [&](const InputError& error) {
        Diagnostic said = error.errors().front();
        if (said.line == 0) {
            const Location at = graph.locate(place);
            said.file = at.file;
            said.line = at.line;
        } else if (const Location start = graph.locate(query.written.place);
                   said.file == start.file && said.line >= start.line &&
                   said.line - start.line <= std::ranges::count(query.text, '\n')) {
            said = placedInFile(graph, query.written.place, std::move(said));
        }
        return said;
    };
    query::Dataset dataset = datasetFor(view);
    if (shape != noTerm && query.parsed && query.parsed->find("shapesGraph") != query::noVariable)
        dataset.named.push_back({std::string(shapesGraphIri), shapesGraphOf(shape)});
    try {
        query::Session session(std::move(dataset), m_options.limits, m_job);
        session.now = m_options.now;
        const ShapeFunctions functions(*m_model, session);
        work(session);
    } catch (const query::NotRunnable& error) {
        throw query::NotRunnable(placed(error));
    } catch (const query::LimitReached& error) {
        throw query::LimitReached(placed(error));
    }
}

/// An RDF-CV constraint may be meant for a store that accepts more than SPARQL, so one that cannot be parsed is only
/// not checked.
ShapeQuery ShapeQueries::freeQuery(const Expr& e) const
{
    const auto user = std::ranges::find_if(m_model->constraints, [&](const Constraint& constraint) {
        return constraint.isFromRdfCv() && !constraint.axiom && &m_model->expressions()[constraint.conclusion] == &e;
    });
    const Graph& graph = m_model->graph();
    if (user == m_model->constraints.end())
        throw query::NotRunnable(Text::tr("Queries cannot be run here.").str());
    ShapeQuery query{.written = graph.triples()[user->source], .text = e.component->texts.front()};
    for (const TripleId id : graph.about(query.written.subject))
        if (graph.terms().text(graph.triples()[id].object) == query.text)
            query.written = graph.triples()[id];
    try {
        query.parsed = std::make_shared<const query::Query>(parseLiteralQuery(graph, query.text, query.written.place));
    } catch (const InputError& error) {
        throw query::NotRunnable(error.errors());
    }
    if (query.parsed->form != query::Query::Form::Select || query.parsed->columns.empty())
        throw query::NotRunnable(graph.diagnostic(Diagnostic::Level::Error, query.written.place,
                                                  Text::tr("Its query must be a SELECT with a variable.").str()));
    return query;
}

const Nodes& ShapeQueries::selected(const Matcher& matcher, const Expr& e, Reading reading) const
{
    Answers& answers = answersOf(e, reading);
    const std::scoped_lock lock(answers.mutex);
    if (answers.selected)
        return *answers.selected;
    const QueryComponent* const target = m_model->sparql->find(e);
    const ShapeQuery query = target != nullptr ? target->query : freeQuery(e);
    Nodes nodes;
    const auto run = [&](query::Session& session) {
        nodes = selectNodes(session, *query.parsed, target);
        const auto unknown = std::ranges::lower_bound(nodes, m_model->graph().terms().size());
        std::vector<std::string> names;
        for (auto node = unknown; target != nullptr && node != nodes.end(); ++node)
            names.push_back(session.terms.table().nTriples(*node));
        nodes.erase(unknown, nodes.end());
        if (names.empty())
            return;
        std::ranges::sort(names);
        const std::scoped_lock guard(m_mutex);
        m_warnings.push_back(m_model->graph().diagnostic(
            Diagnostic::Level::NotChecked, query.written.place,
            Text::tr("This target selects %1, which no file mentions, and which {was|were} not checked.", nullptr,
                     std::ssize(names))
                .with(listed(names))));
    };
    withSession(viewFor(target, reading), query, target != nullptr ? target->shape() : noTerm, query.written.place,
                run);
    for (TermId& node : nodes)
        node = matcher.nodeFor(node, reading);
    sortIds(nodes);
    return *(answers.selected = std::move(nodes));
}

ShapeQueries::SolutionsByFocus ShapeQueries::solve(const Matcher& matcher, const Expr& e, Reading reading,
                                                   const Nodes& nodes) const
{
    const QueryComponent& component = *m_model->sparql->find(e);
    Answers& answers = answersOf(e, reading);
    SolutionsByFocus found;
    Nodes unasked;
    {
        const std::scoped_lock lock(answers.mutex);
        for (const TermId node : nodes) {
            if (const auto known = answers.solutions.find(node); known == answers.solutions.end())
                unasked.push_back(node);
            else if (known->second)
                found.emplace(node, known->second);
        }
    }
    if (unasked.empty())
        return found;
    const Place place = component.query.parsed ? component.query.written.place : component.use.place;
    withSession(viewFor(&component, reading), component.query, component.shape(), place, [&](query::Session& session) {
        for (Solutions& solutions : findSolutions(matcher, reading, session, component, unasked)) {
            const TermId focus = solutions.focus;
            found.emplace(focus, std::make_shared<const Solutions>(std::move(solutions)));
        }
    });
    // The shape of a filter may be recursive, and then its verdicts rest on assumptions.
    if (!e.operands.empty())
        return found;
    const std::scoped_lock lock(answers.mutex);
    answers.solutions.reserve(answers.solutions.size() + unasked.size());
    for (const TermId node : unasked)
        answers.solutions.try_emplace(node, found.contains(node) ? found.at(node) : nullptr);
    return found;
}

Nodes ShapeQueries::select(const Matcher& matcher, const Expr& e, Reading reading, const Nodes& among) const
{
    const QueryComponent* const component = m_model->sparql->find(e);
    if (component == nullptr || component->kind == QueryComponent::Kind::Target) {
        const Nodes& nodes = selected(matcher, e, reading);
        return filtered(among,
                        [&](TermId node) { return std::ranges::binary_search(nodes, node) == (component != nullptr); });
    }
    const SolutionsByFocus failing = solve(matcher, e, reading, among);
    return filtered(among, [&](TermId node) { return !failing.contains(node); });
}

std::shared_ptr<const Solutions> ShapeQueries::solutions(const Matcher& matcher, const Expr& e, Reading reading,
                                                         TermId focus) const
{
    const QueryComponent* const component = m_model->sparql->find(e);
    if (component == nullptr || component->kind == QueryComponent::Kind::Target)
        return nullptr;
    const SolutionsByFocus found = solve(matcher, e, reading, {focus});
    return found.empty() ? nullptr : found.begin()->second;
}

Diagnostic notRunWarning(const query::NotRunnable& error, std::string_view sentence)
{
    Diagnostic warning = error.errors().front();
    warning.level = Diagnostic::Level::NotChecked;
    warning.message = std::string(sentence) + ' ' + warning.message;
    return warning;
}

} // namespace ontogauge::validation
