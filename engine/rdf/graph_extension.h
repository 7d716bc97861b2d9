#pragma once

#include "engine/rdf/graph.h"

namespace ontogauge {

struct ExtendedGraph {
    Graph graph;
    /// In order, the ids of the statements that the old graph lacks. The others keep their order, so an old id grows
    /// by the number of these that come before it.
    std::vector<TripleId> added;
};

/// Makes a new graph from an old one and a few more terms and statements, for the cost of copying its arrays. The old
/// graph is only read, and must last until `finish`. Its terms keep their ids, and its files their indexes. Places
/// change where a file before them grows.
class GraphExtension {
public:
    explicit GraphExtension(const Graph& old);

    /// The old terms, to which the new ones are added.
    [[nodiscard]] TermTable& terms() { return m_graph.m_terms; }

    /// The index of the file with this path, which is listed last if it is new.
    std::size_t file(const std::string& path);
    /// Moves down by `count` lines what the old graph has after the line `after` of a file. Lines that are added at
    /// the end of a file need no such call.
    void insertLines(std::size_t file, std::uint32_t after, std::uint32_t count);
    void addPrefix(std::string_view name, std::string_view space);
    /// `line` is that of the object, `subjectLine` that of the subject; both count from 1 in the file as it now is.
    void add(TermId subject, TermId predicate, TermId object, std::size_t file, std::uint32_t line,
             std::uint32_t subjectLine);

    [[nodiscard]] ExtendedGraph finish() &&;

private:
    struct Addition {
        Triple triple; ///< Its place is a line.
        std::size_t file;
        std::uint32_t subjectLine;
    };

    /// Old places beyond `after` grow by `size`.
    struct Gap {
        Place after;
        std::uint32_t size;
    };

    [[nodiscard]] Place oldEnd(std::size_t file) const;
    [[nodiscard]] Place moved(Place place) const;
    void placeFiles();
    void placeSubjects();
    [[nodiscard]] std::vector<TripleId> mergeTriples();

    const Graph& m_old;
    Graph m_graph;
    std::vector<Addition> m_additions;
    std::vector<Gap> m_gaps;
    std::vector<std::uint32_t> m_lines; ///< By file, its last line with a statement, once gaps are counted.
};

} // namespace ontogauge
