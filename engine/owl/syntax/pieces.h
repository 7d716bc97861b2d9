#pragma once

#include "engine/owl/syntax/ontology_builder.h"
#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl::parsing {

/// A stretch of a file that is a sequence of items, such as axioms, frames or stanzas, for one thread to parse.
struct Piece {
    /// The file, with its own offsets and lines. Its text may be cut short, but only well after `end`.
    SourceText& source;
    OntologyBuilder& builder;
    Position begin; ///< Where the first item begins, unless the cut before it was wrong.
    std::size_t end;
};

/// What `parseInPieces` needs of a syntax.
struct PieceSyntax {
    /// Returns the offset in `text` at which an item probably begins, or `npos`. `text` starts anywhere in the file. A
    /// wrong answer, such as one inside a string, only costs time.
    std::function<std::size_t(std::string_view text)> findCut;
    /// Parses each item that begins before `piece.end`, whole, and returns the offset of the next: the same byte that
    /// `findCut` would choose for it, or the size of the text. It returns an offset before `piece.end` to stop at
    /// something that the caller must parse itself, such as the end of the ontology or a further prefix.
    ///
    /// It is called on several threads at once, and its work may be thrown away, so it must change nothing but
    /// `piece.source` and `piece.builder`. It reports an error by throwing InputError.
    std::function<std::size_t(const Piece& piece)> parse;
};

/// Parses the items from offset `begin` on, on all cores, and reports progress. Returns the offset at which
/// `syntax.parse` stopped, or the size of the text. The graph, the warnings and any error are those of one call of
/// `syntax.parse` for all the text. `source` is the text of the file that `builder` is for.
std::size_t parseInPieces(SourceText& source, OntologyBuilder& builder, std::size_t begin, const PieceSyntax& syntax);

} // namespace ontogauge::owl::parsing
