#include "engine/validation/review/query_data.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/owl/load/linked_files.h"
#include "engine/rdf/query/algebra_walk.h"
#include "engine/validation/check/sparql/shape_rules.h"
#include "engine/validation/check/views.h"
#include "engine/validation/constraints/shacl/rule_reader.h"
#include "engine/validation/records/note_files.h"
#include "engine/validation/records/notes.h"
#include "engine/validation/review/review.h"

#include <QUrl>

namespace ontogauge::validation {
namespace {

using NamedGraph = query::Dataset::NamedGraph;

bool hasGraphPattern(const query::GraphPattern& pattern)
{
    bool found = false;
    const auto note = [&](const query::GraphPattern& part) {
        found = found || part.kind == query::GraphPattern::Kind::Graph;
    };
    query::AlgebraWalk{.onPattern = note}(pattern);
    return found;
}

bool hasOwnDataset(const query::Query& query)
{
    return !query.from.empty() || !query.fromNamed.empty();
}

bool readsNamedGraphs(const query::Query& query)
{
    return hasOwnDataset(query) || hasGraphPattern(query.pattern);
}

/// Graphs that have the same name are one graph.
void mergeNamesakes(std::vector<NamedGraph>& graphs)
{
    std::map<std::string, std::vector<query::TripleIndex::Shared>> byName;
    for (NamedGraph& graph : graphs)
        byName[graph.iri].push_back(std::move(graph.triples));
    graphs.clear();
    for (const auto& [iri, parts] : byName)
        graphs.push_back({iri, parts.size() == 1 ? parts.front() : query::TripleIndex::unionOf(parts)});
}

void warnOfReasoning(const Closure& closure, Diagnostics& warnings)
{
    const auto warn = [&](const Text& text) {
        warnings.push_back({.level = Diagnostic::Level::Warning, .message = text.str()});
    };
    if (!closure.clashes.empty())
        warn(Text::tr("The statements contradict each other, so some inferences may be wrong. A check shows where."));
    if (!closure.partlyUsed.empty())
        warn(Text::tr("Some axioms are used only in part, so some inferences may be missing. A check lists them."));
    if (closure.gaveUp)
        warn(Text::tr("There were too many cases to try them all, so some inferences may be missing. The DL reasoner "
                      "finds them all."));
}

Sources withoutQueryChecks(Sources sources)
{
    sources.queryPaths.clear();
    sources.queryProfile.clear();
    return sources;
}

} // namespace

std::shared_ptr<const Model> loadForQueries(const Request& request, Diagnostics& warnings, const Job& job)
{
    const Sources sources = withoutQueryChecks(request.sources);
    std::shared_ptr<const Model> model = loadModel(sources, warnings, job);
    if (request.rules || asksForRules(model->graph()))
        model = withRulesRun(model, sources, request.limits(), job);
    append(warnings, model->warnings);
    return model;
}

QueryData::QueryData(const Request& request, std::span<const NamedFile> named, std::span<const query::Query> queries,
                     Diagnostics& warnings, const Job& job)
{
    Request reading = request;
    reading.sources = withoutQueryChecks(request.sources);
    reading.sources.keepsGraphNames = std::ranges::any_of(queries, readsNamedGraphs);
    readView(reading, warnings, job);
    readNamed(reading.sources, {named.begin(), named.end()}, queries, warnings, job);
    mergeNamesakes(m_dataset.named);

    for (const query::Query& query : queries) {
        const auto warn = [&](const Text& text) {
            warnings.push_back({.level = Diagnostic::Level::Warning, .file = query.file, .message = text.str()});
        };
        if (hasGraphPattern(query.pattern) && query.fromNamed.empty() &&
            (m_dataset.named.empty() || hasOwnDataset(query)))
            warn(Text::tr("GRAPH matches nothing, as the query has no named graph to read."));
        else if (readsNamedGraphs(query) && request.view() != View::Asserted)
            warn(Text::tr("GRAPH and FROM read statements as they are written, without inferences."));
        if (!query.from.empty() && !request.sources.files.empty() && m_dataset.named.empty())
            warn(Text::tr("FROM takes the place of the files that were given, so those are not queried."));
    }
}

void QueryData::readView(const Request& request, Diagnostics& warnings, const Job& job)
{
    if (request.view() == View::Asserted) {
        SourceGraph read = readSources(withoutNoteFiles(request.sources), {}, warnings, job);
        (void)takeNotes(read.graph, warnings);
        const auto graph = std::make_shared<const Graph>(std::move(read.graph));
        m_dataset = assertedDataset(graph, read.layout);
        takeFiles(*graph, read.layout, warnings);
        return;
    }
    const std::shared_ptr<const Model> model = loadForQueries(request, warnings, job);
    const std::shared_ptr<const Matcher> matcher = reasonOver(*model, request.reasoning, nullptr, job);
    warnOfReasoning(matcher->closure(), warnings);
    m_dataset = datasetOf(request.view(), {matcher, &matcher->closure()}, model->layout);
    takeFiles(model->graph(), model->layout, warnings);
}

void QueryData::takeFiles(const Graph& graph, const FileLayout& layout, Diagnostics& warnings)
{
    append(m_prefixes, graph.prefixes());
    append(m_inputs, inputsOf(graph, layout));
    bool hasWarned = false;
    for (const auto& [name, triples] : graph.namedGraphs()) {
        if (graph.terms().isIri(name))
            m_dataset.named.push_back({std::string(graph.terms().text(name)), query::TripleIndex::of(triples)});
        else if (!triples.empty() && !std::exchange(hasWarned, true))
            warnings.push_back(graph.diagnostic(
                Diagnostic::Level::Warning, triples.front().place,
                Text::tr("GRAPH does not match a graph that has no IRI. Its statements are in the default graph.")
                    .str()));
    }
}

void QueryData::readNamed(const Sources& sources, std::vector<NamedFile> named, std::span<const query::Query> queries,
                          Diagnostics& warnings, const Job& job)
{
    const std::size_t given = named.size();
    const auto addIfLocal = [&](const std::string& iri) {
        const QUrl url(QString::fromStdString(iri));
        if (url.isLocalFile() && url.host().isEmpty() &&
            std::ranges::find(named, iri, &NamedFile::iri) == named.end() &&
            std::ranges::find(m_dataset.named, iri, &NamedGraph::iri) == m_dataset.named.end())
            named.push_back({iri, url.toLocalFile().toStdString()});
    };
    for (const query::Query& query : queries) {
        std::ranges::for_each(query.from, addIfLocal);
        std::ranges::for_each(query.fromNamed, addIfLocal);
    }
    if (named.empty())
        return;

    // Starting from the view's terms gives all the graphs the same ids.
    GraphBuilder builder;
    builder.terms() = *m_dataset.terms;
    for (const NamedFile& file : named) {
        m_inputs.push_back(file.path);
        for (const UsedContext& context : readAlone(sources, file.path, builder, warnings, {}, job).contexts)
            m_inputs.push_back(context.path);
    }
    const auto graph = std::make_shared<const Graph>(std::move(builder).finish(job));
    m_dataset.terms = {graph, &graph->terms()};
    append(m_prefixes, graph->prefixes());
    for (std::size_t i = 0; i < named.size(); ++i)
        (i < given ? m_dataset.named : m_fromFiles).push_back({named[i].iri, query::TripleIndex::of(graph, i, i + 1)});
}

query::Dataset QueryData::datasetFor(const query::Query& query) const
{
    query::Dataset dataset = m_dataset;
    if (hasOwnDataset(query))
        append(dataset.named, m_fromFiles);
    return dataset;
}

} // namespace ontogauge::validation
