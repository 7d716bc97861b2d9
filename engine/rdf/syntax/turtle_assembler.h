#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/turtle_piece.h"

namespace ontogauge::rdf {

/// Adds the parsed pieces of one document to a graph, in order. It holds the state that spans pieces: the prefixes, the
/// base IRI and the blank node labels.
class TurtleAssembler {
public:
    explicit TurtleAssembler(const FileReading& reading)
        : m_reading(reading), m_graph(reading.graph), m_blanks(m_graph.terms()), m_base(reading.base)
    {
    }

    /// Where the next piece must begin.
    [[nodiscard]] const TurtlePosition& position() const { return m_position; }
    /// Whether a speculative parse, which assumed that the document began with this piece, gave the same result as a
    /// parse from `position()` would.
    [[nodiscard]] bool fits(const TurtlePiece& guess) const;
    /// Adds the piece's statements to the graph. Throws TurtleFault for the first error in the piece.
    void add(const TurtlePiece& piece);
    /// The offset of the first `<< s p o >>` with no reifier that has the same triple as an earlier one.
    [[nodiscard]] std::optional<std::size_t> firstRepeatedQuote() const { return m_firstRepeatedQuote; }

private:
    TermId resolve(const TurtlePiece& piece, const PieceTerms::Term& term);
    std::string_view expand(const TurtlePiece& piece, std::string_view name);
    std::string declaredIri(const TurtlePiece& piece, std::string_view written);
    std::string_view decoded(std::string_view text);
    void advance(const TurtlePiece& piece);

    const FileReading& m_reading;
    GraphBuilder& m_graph;
    BlankNodes m_blanks;
    std::string m_base;
    NameMap<std::string> m_prefixes;
    TurtlePosition m_position;
    std::vector<TermId> m_ids; ///< Maps the current piece's term numbers to the graph's term ids.
    IdSet<TermId> m_quoted;    ///< The triple terms that have an implicit reifier.
    std::optional<std::size_t> m_firstRepeatedQuote;
    std::string m_expanded;
    std::string m_decoded;
};

} // namespace ontogauge::rdf
