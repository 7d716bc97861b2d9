#pragma once

#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/turtle_piece.h"

namespace ontogauge::rdf {

/// Adds the parsed pieces of one document to a graph, in order. It holds the state that spans pieces: the prefixes, the
/// base IRI and the blank node labels.
class TurtleAssembler {
public:
    TurtleAssembler(GraphBuilder& graph, std::string base, const Job& job)
        : m_graph(graph), m_blanks(graph.terms()), m_base(std::move(base)), m_job(job)
    {
    }

    /// Where the next piece must begin.
    [[nodiscard]] const TurtlePosition& position() const { return m_position; }
    /// Whether a speculative parse, which assumed that the document began with this piece, gave the same result as a
    /// parse from `position()` would.
    [[nodiscard]] bool fits(const TurtlePiece& guess) const;
    /// Adds the piece's statements to the graph. Throws TurtleFault for the first error in the piece.
    void add(const TurtlePiece& piece);

private:
    TermId resolve(const TurtlePiece& piece, const PieceTerms::Term& term);
    std::string_view expand(const TurtlePiece& piece, std::string_view name);
    std::string_view decoded(std::string_view text);
    void advance(const TurtlePiece& piece);

    GraphBuilder& m_graph;
    BlankNodes m_blanks;
    std::string m_base;
    const Job& m_job;
    NameMap<std::string> m_prefixes;
    TurtlePosition m_position;
    std::vector<TermId> m_ids; ///< Maps the current piece's term numbers to the graph's term ids.
    std::string m_expanded;
    std::string m_decoded;
};

} // namespace ontogauge::rdf
