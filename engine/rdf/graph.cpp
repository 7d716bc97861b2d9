#include "engine/rdf/graph.h"

#include "engine/base/containers.h"

#include <cctype>
#include <numeric>

namespace ontogauge {
namespace {

/// A stable counting sort.
void distribute(const std::vector<Triple>& from, std::vector<Triple>& to, TermId Triple::*key, std::uint32_t terms)
{
    std::vector<TripleId> next(terms + 1);
    for (const Triple& triple : from)
        ++next[triple.*key + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const Triple& triple : from)
        to[next[triple.*key]++] = triple;
}

void sortTriples(std::vector<Triple>& triples, std::uint32_t terms)
{
    std::vector<Triple> bySubject(triples.size());
    distribute(triples, bySubject, &Triple::subject, terms);
    distribute(bySubject, triples, &Triple::predicate, terms);
    for (auto first = triples.begin(); first != triples.end();) {
        const auto last = std::find_if(first, triples.end(), [&](const Triple& triple) {
            return triple.subject != first->subject || triple.predicate != first->predicate;
        });
        std::sort(first, last,
                  [](const Triple& a, const Triple& b) { return pack(a.object, a.place) < pack(b.object, b.place); });
        first = last;
    }
}

} // namespace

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
    for (const Triple& triple : m_triples) {
        if (m_predicates.empty() || m_predicates.back() != triple.predicate) {
            m_predicates.push_back(triple.predicate);
            m_predicateStarts.push_back(idOf(triple));
        }
    }
    m_predicateStarts.push_back(size32(m_triples));
}

void Graph::remove(std::span<const TripleId> ids)
{
    std::vector<bool> gone(m_triples.size());
    for (const TripleId id : ids)
        gone[id] = true;
    std::erase_if(m_repeats, [&](const Triple& t) { return gone[find(t.subject, t.predicate, t.object)]; });
    std::vector<Place> places(m_subjectPlaces.size());
    std::size_t kept = 0;
    for (std::size_t id = 0; id < gone.size(); ++id) {
        if (gone[id])
            continue;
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
    return {file.path, place - file.before};
}

Diagnostic Graph::diagnostic(Diagnostic::Level level, Place place, std::string message) const
{
    Location location = locate(place);
    return {.level = level, .file = std::move(location.file), .line = location.line, .message = std::move(message)};
}

void GraphBuilder::beginFile(std::string path)
{
    m_graph.m_files.push_back({std::move(path), m_lastPlace});
}

void GraphBuilder::addPrefix(std::string_view name, std::string_view space)
{
    const auto same = [&](const Prefix& prefix) { return prefix.name == name && prefix.space == space; };
    if (std::ranges::none_of(m_graph.m_prefixes, same))
        m_graph.m_prefixes.push_back({std::string(name), std::string(space)});
}

void GraphBuilder::add(TermId subject, TermId predicate, TermId object, std::uint32_t line, std::uint32_t subjectLine)
{
    const Place before = m_graph.m_files.back().before;
    const Place place = before + std::max(line, 1U);
    const Place subjectPlace = before + std::max(subjectLine, 1U);
    m_lastPlace = std::max({m_lastPlace, place, subjectPlace});
    m_graph.m_triples.push_back({subject, predicate, object, place});

    std::vector<Place>& places = m_graph.m_subjectPlaces;
    if (subject >= places.size())
        places.resize(subject + subject / 4 + 1);
    if (places[subject] == 0 || subjectPlace < places[subject])
        places[subject] = subjectPlace;
}

void GraphBuilder::aliasNamespace(std::string_view variant, std::string_view space)
{
    IdMap<TermId, TermId> aliases;
    for (TermId term = 0, end = terms().size(); term < end; ++term) {
        const std::string_view text = terms().text(term);
        if (terms().isIri(term) && text.size() > variant.size() && text.starts_with(variant) &&
            std::isalpha(static_cast<unsigned char>(text[variant.size()])) != 0)
            aliases[term] = terms().iri(std::string(space).append(text.substr(variant.size())));
    }
    if (aliases.empty())
        return;
    m_graph.m_subjectPlaces.resize(std::max<std::size_t>(m_graph.m_subjectPlaces.size(), terms().size()));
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
    const std::span<const Triple> all = m_graph.m_triples;
    const auto first = std::ranges::partition_point(all, [&](const Triple& triple) { return triple.place <= before; });
    for (const Triple& triple : std::span(first, all.end()))
        if (triple.predicate < end)
            visit(triple, triple.place - before);
}

Graph GraphBuilder::finish() &&
{
    std::vector<Triple>& triples = m_graph.m_triples;
    sortTriples(triples, terms().size());
    std::size_t kept = 0;
    for (const Triple triple : triples) {
        const Triple& last = triples[std::max<std::size_t>(kept, 1) - 1];
        if (kept == 0 || triple.object != last.object || triple.subject != last.subject ||
            triple.predicate != last.predicate)
            triples[kept++] = triple;
        else if (m_graph.fileOf(triple.place) != m_graph.fileOf(last.place))
            m_graph.m_repeats.push_back(triple);
    }
    triples.resize(kept);
    m_graph.indexPredicates();
    return std::move(m_graph);
}

} // namespace ontogauge
