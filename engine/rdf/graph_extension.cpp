#include "engine/rdf/graph_extension.h"

#include "engine/base/containers.h"
#include "engine/rdf/triple_sort.h"

#include <utility>

namespace ontogauge {

GraphExtension::GraphExtension(const Graph& old) : m_old(old)
{
    m_graph.m_terms = old.m_terms;
    m_graph.m_files = old.m_files;
    m_graph.m_prefixes = old.m_prefixes;
    for (std::size_t file = 0; file < old.m_files.size(); ++file)
        m_lines.push_back(oldEnd(file) - old.m_files[file].before);
}

std::size_t GraphExtension::file(const std::string& path)
{
    std::vector<SourceFile>& files = m_graph.m_files;
    const auto index = static_cast<std::size_t>(std::ranges::find(files, path, &SourceFile::path) - files.begin());
    if (index == files.size()) {
        files.push_back({path});
        m_lines.push_back(0);
    }
    return index;
}

void GraphExtension::insertLines(std::size_t file, std::uint32_t after, std::uint32_t count)
{
    if (file >= m_old.m_files.size() || after >= oldEnd(file) - m_old.m_files[file].before)
        return;
    m_gaps.push_back({m_old.m_files[file].before + after, count});
    m_lines[file] += count;
}

void GraphExtension::addPrefix(std::string_view name, std::string_view space)
{
    const auto same = [&](const Prefix& prefix) { return prefix.name == name && prefix.space == space; };
    if (std::ranges::none_of(m_graph.m_prefixes, same))
        m_graph.m_prefixes.push_back({std::string(name), std::string(space)});
}

void GraphExtension::add(TermId subject, TermId predicate, TermId object, std::size_t file, std::uint32_t line,
                         std::uint32_t subjectLine)
{
    m_additions.push_back({{subject, predicate, object, std::max(line, 1U)}, file, std::max(subjectLine, 1U)});
}

ExtendedGraph GraphExtension::finish() &&
{
    placeFiles();
    placeSubjects();
    std::vector<TripleId> added = mergeTriples();
    m_graph.indexPredicates();
    return {std::move(m_graph), std::move(added)};
}

Place GraphExtension::oldEnd(std::size_t file) const
{
    return file + 1 < m_old.m_files.size() ? m_old.m_files[file + 1].before : m_old.m_lastPlace;
}

Place GraphExtension::moved(Place place) const
{
    Place to = place;
    for (const Gap gap : m_gaps)
        to += place > gap.after ? gap.size : 0;
    return to;
}

void GraphExtension::placeFiles()
{
    std::vector<std::uint32_t> lines = m_lines;
    for (const Addition& addition : m_additions)
        lines.at(addition.file) = std::max({lines.at(addition.file), addition.triple.place, addition.subjectLine});
    for (std::size_t file = 0; file < lines.size(); ++file) {
        if (file < m_old.m_files.size() && lines[file] > m_lines[file])
            m_gaps.push_back({oldEnd(file), lines[file] - m_lines[file]});
        m_graph.m_files[file].before = m_graph.m_lastPlace;
        m_graph.m_lastPlace += lines[file];
    }
}

void GraphExtension::placeSubjects()
{
    LargeVector<Place>& places = m_graph.m_subjectPlaces;
    places.resize(terms().size());
    for (TermId term = 0; term < places.size(); ++term)
        places[term] = moved(m_old.subjectPlace(term));
    for (const Addition& addition : m_additions) {
        const Place place = m_graph.m_files[addition.file].before + addition.subjectLine;
        Place& first = places.at(addition.triple.subject);
        first = first == 0 ? place : std::min(first, place);
    }
}

std::vector<TripleId> GraphExtension::mergeTriples()
{
    // Repeats are settled anew, since an addition may come before the place that was first.
    std::vector<Triple> others;
    for (Triple repeat : m_old.m_repeats) {
        repeat.place = moved(repeat.place);
        others.push_back(repeat);
    }
    for (Addition addition : m_additions) {
        addition.triple.place += m_graph.m_files[addition.file].before;
        others.push_back(addition.triple);
    }
    std::ranges::sort(others, comesBefore);

    LargeVector<Triple>& triples = m_graph.m_triples;
    triples.resize(m_old.m_triples.size() + m_additions.size());
    Triple* out = triples.data();
    const Triple* next = m_old.m_triples.data();
    const Triple* const end = next + m_old.m_triples.size();
    const auto copyUpTo = [&](const Triple* stop) {
        out = std::transform(std::exchange(next, stop), stop, out, [this](const Triple& triple) {
            return Triple{triple.subject, triple.predicate, triple.object, moved(triple.place)};
        });
    };
    std::vector<TripleId> added;
    for (auto first = others.begin(), last = first; first != others.end(); first = last) {
        last = std::find_if_not(first, others.end(), [&](const Triple& triple) { return saysTheSame(triple, *first); });
        std::vector<Triple> copies(first, last);
        copyUpTo(std::lower_bound(next, end, Triple{first->subject, first->predicate, first->object, 0}, comesBefore));
        if (next != end && saysTheSame(*next, *first)) {
            copies.push_back(*first);
            copies.back().place = moved((next++)->place);
            std::ranges::sort(copies, comesBefore);
        } else {
            added.push_back(m_graph.idOf(*out));
        }
        *out++ = copies.front();
        for (std::size_t i = 1; i < copies.size(); ++i)
            if (m_graph.fileOf(copies[i].place) != m_graph.fileOf(copies[i - 1].place))
                m_graph.m_repeats.push_back(copies[i]);
    }
    copyUpTo(end);
    triples.resize(static_cast<std::size_t>(out - triples.data()));
    return added;
}

} // namespace ontogauge
