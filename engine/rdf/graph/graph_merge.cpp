#include "engine/rdf/graph/graph_merge.h"

#include "engine/base/containers.h"
#include "engine/base/parallel.h"
#include "engine/rdf/graph/quoted_terms.h"
#include "engine/rdf/graph/triple_sort.h"

namespace ontogauge::rdf {

class GraphMerge {
public:
    GraphMerge(const Graph& old, const Graph& fresh) : m_old(old), m_fresh(fresh) {}

    std::optional<Graph> run(std::span<const std::optional<std::size_t>> origins) &&
    {
        if (!placeFiles(origins))
            return std::nullopt;
        for (const std::vector<Triple>* triples : {&m_old.m_repeats, &m_old.m_removed})
            for (Triple triple : *triples)
                if (triple.place = movedOld(triple.place); triple.place != 0)
                    m_extras.push_back(triple);
        parallelInvoke({[this] { m_graph.m_terms = m_old.m_terms; }, [this] { findKeptUses(); }});
        takeTerms();
        for (const std::span<const Triple> triples : {m_fresh.triples(), m_fresh.repeats()})
            for (const auto& [subject, predicate, object, place] : triples)
                m_extras.push_back({m_ids[subject], m_ids[predicate], m_ids[object], movedFresh(place)});
        std::ranges::sort(m_extras, comesBefore);
        bool placed = false;
        parallelInvoke({[this] { mergeTriples(); },
                        [&] {
                            retireTerms();
                            placed = placeSubjects();
                        }});
        if (!placed)
            return std::nullopt;
        m_graph.indexPredicates();
        m_graph.gatherPrefixes();
        return std::move(m_graph);
    }

private:
    /// The range of places of a file that is copied from the old graph, and where it starts in the new one.
    struct Kept {
        Place before;
        Place size;
        Place newBefore;
    };

    static Place linesOf(const Graph& graph, std::size_t file)
    {
        return (file + 1 < graph.m_files.size() ? graph.m_files[file + 1].before : graph.m_lastPlace) -
               graph.m_files[file].before;
    }

    /// Assigns each file its range of places in the new graph. Returns false if the kept files have changed their
    /// order.
    bool placeFiles(std::span<const std::optional<std::size_t>> origins)
    {
        for (std::size_t file = 0; file < origins.size(); ++file) {
            const Graph& source = origins[file] ? m_old : m_fresh;
            const std::size_t index = origins[file].value_or(file);
            m_graph.m_files.emplace_back(source.m_files[index]).before = m_graph.m_lastPlace;
            if (origins[file] && linesOf(source, index) != 0)
                m_kept.push_back({source.m_files[index].before, linesOf(source, index), m_graph.m_lastPlace});
            m_graph.m_lastPlace += linesOf(source, index);
        }
        return std::ranges::adjacent_find(m_kept, std::greater_equal(), &Kept::before) == m_kept.end();
    }

    /// Maps a place of the old graph to the new one. Returns 0 if its file is not kept.
    [[nodiscard]] Place movedOld(Place place) const
    {
        // Only large files are kept, so they are few.
        for (const Kept& file : m_kept)
            if (place - file.before - 1 < file.size)
                return place - file.before + file.newBefore;
        return 0;
    }

    [[nodiscard]] Place movedFresh(Place place) const
    {
        const std::size_t file = m_fresh.fileOf(place);
        return place - m_fresh.m_files[file].before + m_graph.m_files[file].before;
    }

    void findKeptUses()
    {
        m_isUsed.resize(m_old.terms().size());
        m_firstKept.resize(m_old.terms().size());
        const auto note = [this](const Triple& triple, Place place) {
            if (place == 0)
                return;
            m_isUsed[triple.subject] = m_isUsed[triple.predicate] = m_isUsed[triple.object] = 1;
            Place& first = m_firstKept[triple.subject];
            first = first == 0 ? place : std::min(first, place);
        };
        for (const Triple& triple : m_old.m_triples)
            note(triple, movedOld(triple.place));
        for (const Triple& triple : m_extras)
            note(triple, triple.place);
        flagQuotedParts(m_old.terms(), m_isUsed);
    }

    void takeTerms()
    {
        for (TermId term = 0; term < m_fresh.terms().size(); ++term)
            m_ids.push_back(takeTerm(term));
    }

    /// Returns the new id of a term of the fresh graph. Those with lower ids have been taken.
    TermId takeTerm(TermId term)
    {
        const TermTable& from = m_fresh.terms();
        TermTable& terms = m_graph.m_terms;
        const std::string_view text = from.text(term);
        switch (from.kind(term)) {
        case TermKind::Iri: return terms.iri(text);
        case TermKind::Blank: return blankFor(text);
        case TermKind::Literal:
            return from.tag(term).empty() ? terms.literal(text, m_ids.at(from.datatype(term)))
                                          : terms.taggedLiteral(text, from.tag(term));
        case TermKind::TripleTerm: break;
        }
        const auto [subject, predicate, object] = from.parts(term);
        return terms.tripleTerm({m_ids.at(subject), m_ids.at(predicate), m_ids.at(object)});
    }

    void retireTerms()
    {
        TermTable& terms = m_graph.m_terms;
        for (const TermId term : m_ids)
            if (term < m_isUsed.size())
                m_isUsed[term] = 1;
        // Go backwards: a datatype has a lower id than its literals, so it is marked as used before it is reached.
        for (TermId term = size32(m_isUsed); term-- != 0;) {
            if (m_isUsed[term] == 0)
                terms.retire(term);
            else if (terms.isLiteral(term))
                m_isUsed[terms.datatype(term)] = 1;
        }
    }

    /// Returns the node for a blank node of a re-read file. It reuses an old node with that label that is no longer in
    /// use, so that labels and ids stay stable.
    TermId blankFor(std::string_view label)
    {
        // Undo the suffix `_2`, `_3`, ... that `TermTable::newBlank` adds to a label that is taken.
        if (const std::size_t cut = label.find_last_not_of("0123456789");
            cut != std::string_view::npos && label[cut] == '_' &&
            m_fresh.terms().findBlank(label.substr(0, cut)) != noTerm)
            label = label.substr(0, cut);
        std::string tried(label);
        for (int suffix = 2;; ++suffix) {
            const TermId node = m_graph.m_terms.findBlank(tried);
            if (node == noTerm)
                return m_graph.m_terms.newBlank(tried);
            if (node < m_isUsed.size() && std::exchange(m_isUsed[node], 1) == 0)
                return node;
            tried = std::string(label) + '_' + std::to_string(suffix);
        }
    }

    bool placeSubjects()
    {
        LargeVector<Place>& places = m_graph.m_subjectPlaces;
        places.assign(m_graph.m_terms.size(), 0);
        for (TermId term = 0; term < m_firstKept.size(); ++term)
            if (m_firstKept[term] != 0)
                places[term] = movedOld(m_old.subjectPlace(term));
        for (const auto& [term, place] : m_old.m_removedSubjects)
            places[term] = movedOld(place);
        for (TermId term = 0; term < m_ids.size(); ++term) {
            Place& place = places[m_ids[term]];
            if (const Place own = m_fresh.subjectPlace(term); own != 0)
                place = place == 0 ? movedFresh(own) : std::min(place, movedFresh(own));
        }
        // The old graph records only a subject's first place, so its line in a kept file is unknown if an earlier file
        // described it too.
        for (TermId term = 0; term < m_firstKept.size(); ++term)
            if (m_firstKept[term] != 0 &&
                (places[term] == 0 || (places[term] > m_firstKept[term] &&
                                       m_graph.fileOf(places[term]) != m_graph.fileOf(m_firstKept[term]))))
                return false;
        return true;
    }

    void mergeTriples()
    {
        LargeVector<Triple>& triples = m_graph.m_triples;
        triples.resize(m_old.m_triples.size() + m_extras.size());
        std::size_t count = 0;
        const auto take = [&](const Triple& triple) {
            if (count != 0 && isSameTriple(triple, triples[count - 1]))
                m_graph.m_repeats.push_back(triple);
            else
                triples[count++] = triple;
        };
        auto extra = m_extras.begin();
        for (Triple triple : m_old.m_triples) {
            triple.place = movedOld(triple.place);
            if (triple.place == 0)
                continue;
            if (extra == m_extras.end() || !comesBefore(*extra, triple)) {
                triples[count++] = triple;
                continue;
            }
            for (; extra != m_extras.end() && comesBefore(*extra, triple); ++extra)
                take(*extra);
            take(triple);
        }
        std::for_each(extra, m_extras.end(), take);
        triples.resize(count);
    }

    const Graph& m_old;
    const Graph& m_fresh;
    Graph m_graph;
    std::vector<Kept> m_kept;
    /// The old graph's repeated and removed triples and the fresh graph's, with their new places.
    std::vector<Triple> m_extras;
    std::vector<TermId> m_ids; ///< Maps a term id of the fresh graph to its new id.
    // These two are indexed by the term ids of the old graph.
    std::vector<std::uint8_t> m_isUsed;
    std::vector<Place> m_firstKept; ///< The place of the first kept triple with this subject.
};

std::optional<Graph> mergeGraphs(const Graph& old, const Graph& fresh,
                                 std::span<const std::optional<std::size_t>> origins)
{
    return GraphMerge(old, fresh).run(origins);
}

} // namespace ontogauge::rdf
