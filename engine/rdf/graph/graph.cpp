#include "engine/rdf/graph/graph.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/triple_sort.h"

#include <cctype>

namespace ontogauge::rdf {

std::span<const Triple> Graph::with(TermId predicate) const
{
    const auto found = std::ranges::lower_bound(m_predicates, predicate);
    if (found == m_predicates.end() || *found != predicate)
        return {};
    const auto index = static_cast<std::size_t>(found - m_predicates.begin());
    return triples().subspan(m_predicateStarts[index], m_predicateStarts[index + 1] - m_predicateStarts[index]);
}

std::span<const Triple> Graph::with(TermId subject, TermId predicate) const
{
    const std::span<const Triple> all = with(predicate);
    const auto found = std::ranges::equal_range(all, subject, {}, &Triple::subject);
    return {found.begin(), found.end()};
}

TripleId Graph::find(TermId subject, TermId predicate, TermId object) const
{
    const std::span<const Triple> candidates = with(subject, predicate);
    const auto found = std::ranges::lower_bound(candidates, object, {}, &Triple::object);
    return found != candidates.end() && found->object == object ? idOf(*found) : noTriple;
}

TermId Graph::value(TermId subject, TermId predicate) const
{
    const std::span<const Triple> found = with(subject, predicate);
    return found.empty() ? noTerm : found.front().object;
}

std::vector<TripleId> Graph::about(TermId subject) const
{
    std::vector<TripleId> found;
    if (subjectPlace(subject) == 0)
        return found;
    for (const TermId predicate : m_predicates)
        for (const Triple& triple : with(subject, predicate))
            found.push_back(idOf(triple));
    std::ranges::stable_sort(found, {}, [this](TripleId id) { return m_triples[id].place; });
    return found;
}

void Graph::indexPredicates()
{
    m_predicates.clear();
    m_predicateStarts.clear();
    for (auto first = m_triples.begin(); first != m_triples.end();
         first = std::ranges::upper_bound(first, m_triples.end(), first->predicate, {}, &Triple::predicate)) {
        m_predicates.push_back(first->predicate);
        m_predicateStarts.push_back(idOf(*first));
    }
    m_predicateStarts.push_back(size32(m_triples));
}

void Graph::gatherPrefixes()
{
    std::set<std::pair<std::string_view, std::string_view>> seen;
    for (const SourceFile& file : m_files)
        for (const Prefix& prefix : file.prefixes)
            if (seen.emplace(prefix.name, prefix.space).second)
                m_prefixes.push_back(prefix);
}

void Graph::remove(std::span<const TripleId> ids)
{
    if (ids.empty())
        return;
    std::vector<bool> gone(m_triples.size());
    for (const TripleId id : ids)
        gone[id] = true;
    const auto repeated = std::ranges::stable_partition(
        m_repeats, [&](const Triple& t) { return !gone[find(t.subject, t.predicate, t.object)]; });
    append(m_removed, repeated);
    m_repeats.erase(repeated.begin(), repeated.end());
    LargeVector<Place> places(m_subjectPlaces.size(), 0);
    std::size_t kept = 0;
    for (std::size_t id = 0; id < gone.size(); ++id) {
        if (gone[id]) {
            m_removed.push_back(m_triples[id]);
            m_removedSubjects.emplace_back(m_triples[id].subject, m_subjectPlaces[m_triples[id].subject]);
            continue;
        }
        places[m_triples[id].subject] = m_subjectPlaces[m_triples[id].subject];
        m_triples[kept++] = m_triples[id];
    }
    m_triples.resize(kept);
    m_subjectPlaces = std::move(places);
    indexPredicates();
}

std::size_t Graph::fileOf(Place place) const
{
    return static_cast<std::size_t>(std::ranges::lower_bound(m_files, place, {}, &SourceFile::before) -
                                    m_files.begin()) -
           1;
}

Location Graph::locate(Place place) const
{
    if (place == 0)
        return {};
    const SourceFile& file = m_files[fileOf(place)];
    return {file.path, file.isStore ? 0 : place - file.before};
}

Diagnostic Graph::diagnostic(Diagnostic::Level level, Place place, std::string message) const
{
    Location location = locate(place);
    return {.level = level, .file = std::move(location.file), .line = location.line, .message = std::move(message)};
}

void GraphBuilder::beginFile(std::string path)
{
    m_graph.m_files.push_back({std::move(path), m_graph.m_lastPlace});
    m_before = {terms().size(), m_graph.m_triples.size()};
    m_prefixes.clear();
    enterGraph(noTerm);
}

void GraphBuilder::beginStore(std::string address)
{
    beginFile(std::move(address));
    m_graph.m_files.back().isStore = true;
}

void GraphBuilder::restartFile()
{
    m_graph.m_lastPlace = m_graph.m_files.back().before;
    terms().truncate(m_before.terms);
    m_graph.m_triples.resize(m_before.triples);
    std::erase_if(m_graphRuns, [this](const GraphRun& run) { return run.first >= m_before.triples; });
    enterGraph(noTerm);
    m_graph.m_files.back().prefixes.clear();
    m_prefixes.clear();
    for (Place& place : m_graph.m_subjectPlaces)
        place = place > m_graph.m_lastPlace ? 0 : place;
}

void GraphBuilder::addPrefix(std::string_view name, std::string_view space)
{
    if (m_prefixes.emplace(name, space).second)
        m_graph.m_files.back().prefixes.push_back({std::string(name), std::string(space)});
}

void GraphBuilder::add(TermId subject, TermId predicate, TermId object, std::uint32_t line, std::uint32_t subjectLine)
{
    const Place before = m_graph.m_files.back().before;
    const Place place = before + std::max(line, 1U);
    const Place subjectPlace = before + std::max(subjectLine, 1U);
    m_graph.m_lastPlace = std::max({m_graph.m_lastPlace, place, subjectPlace});
    m_graph.m_triples.push_back({subject, predicate, object, place});

    LargeVector<Place>& places = m_graph.m_subjectPlaces;
    if (subject >= places.size())
        places.resize(subject + subject / 4 + 1, 0);
    if (places[subject] == 0 || subjectPlace < places[subject])
        places[subject] = subjectPlace;
}

TermId GraphBuilder::enterGraph(TermId name)
{
    const TermId before = m_graphRuns.empty() ? noTerm : m_graphRuns.back().name;
    if (m_keepsGraphNames && name != before)
        m_graphRuns.push_back({m_graph.m_triples.size(), name});
    return before;
}

void GraphBuilder::gatherNamedGraphs()
{
    enterGraph(noTerm);
    std::vector<NamedTriples>& graphs = m_graph.m_namedGraphs;
    IdMap<TermId, std::size_t> indices;
    for (std::size_t i = 0; i < m_graphRuns.size(); ++i) {
        const auto [first, name] = m_graphRuns[i];
        if (name == noTerm)
            continue;
        const auto [entry, isNew] = indices.try_emplace(name, graphs.size());
        if (isNew)
            graphs.push_back({name});
        append(graphs[entry->second].triples,
               std::span(m_graph.m_triples).first(m_graphRuns[i + 1].first).subspan(first));
    }
}

void GraphBuilder::aliasNamespace(std::string_view variant, std::string_view space)
{
    IdMap<TermId, TermId> aliases;
    for (TermId term = 0, end = terms().size(); term < end; ++term) {
        const std::string_view text = terms().text(term);
        if (terms().isIri(term) && text.size() > variant.size() && text.starts_with(variant) &&
            std::isalpha(static_cast<unsigned char>(text[variant.size()])) != 0)
            aliases[term] = terms().iri(std::string(space).append(text.substr(variant.size())));
        if (aliases.empty() || !terms().isTripleTerm(term))
            continue;
        TermTable::Parts parts = terms().parts(term);
        for (TermId& part : parts)
            if (const auto found = aliases.find(part); found != aliases.end())
                part = found->second;
        if (parts != terms().parts(term))
            aliases[term] = terms().tripleTerm(parts);
    }
    if (aliases.empty())
        return;
    m_graph.m_subjectPlaces.resize(std::max<std::size_t>(m_graph.m_subjectPlaces.size(), terms().size()), 0);
    for (const auto& [alias, term] : aliases)
        if (m_graph.m_subjectPlaces[term] == 0)
            std::swap(m_graph.m_subjectPlaces[term], m_graph.m_subjectPlaces[alias]);
    for (Triple& triple : m_graph.m_triples)
        for (TermId* term : {&triple.subject, &triple.predicate, &triple.object})
            if (const auto found = aliases.find(*term); found != aliases.end())
                *term = found->second;
}

void GraphBuilder::visitLastFile(TermId end, const std::function<void(const Triple&, std::uint32_t)>& visit) const
{
    const Place before = m_graph.m_files.back().before;
    for (const Triple& triple : std::span(m_graph.m_triples).subspan(m_before.triples))
        if (triple.predicate < end)
            visit(triple, triple.place - before);
}

Graph GraphBuilder::finish(const Job& job) &&
{
    gatherNamedGraphs();
    LargeVector<Triple>& triples = m_graph.m_triples;
    sortTriples(triples, terms().size(), job);
    std::size_t kept = 0;
    Place previous = 0;
    for (const Triple triple : triples) {
        const Triple& last = triples[std::max<std::size_t>(kept, 1) - 1];
        if (kept == 0 || !isSameTriple(triple, last))
            triples[kept++] = triple;
        else if (m_graph.fileOf(triple.place) != m_graph.fileOf(previous))
            m_graph.m_repeats.push_back(triple);
        previous = triple.place;
    }
    triples.resize(kept);
    m_graph.indexPredicates();
    m_graph.gatherPrefixes();
    return std::move(m_graph);
}

} // namespace ontogauge::rdf
