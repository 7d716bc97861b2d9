#pragma once

#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/turtle_piece.h"

namespace ontogauge::rdf {

/// Adds the pieces of one text to a graph, in order. It knows what a piece cannot: prefixes, base and blank nodes.
class TurtleAssembler {
public:
    TurtleAssembler(GraphBuilder& graph, std::string base, const Job& job)
        : m_graph(graph), m_blanks(graph.terms()), m_base(std::move(base)), m_job(job)
    {
    }

    /// Where the next piece must begin.
    [[nodiscard]] const TurtlePosition& position() const { return m_position; }
    /// Whether a piece that was parsed as if the text began with it came out as it would from `position`.
    [[nodiscard]] bool fits(const TurtlePiece& guess) const;
    /// Throws the first TurtleFault of the piece.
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
    std::vector<TermId> m_ids; ///< By the numbers of the current piece's terms.
    std::string m_expanded;
    std::string m_decoded;
};

} // namespace ontogauge::rdf
