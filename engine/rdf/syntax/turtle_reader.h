#pragma once

#include "engine/base/file_bytes.h"
#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/turtle_piece.h"

namespace ontogauge::rdf {

/// Reads Turtle, TriG, N-Triples or N-Quads, and returns the features that tell which of them the text is in. A text
/// just outside the grammar is read with a warning (see `Looseness`), unless the user has `named` its syntax.
TurtleFeatures readTurtleFamily(const FileReading& reading, std::optional<Syntax> named = {});
/// Like `readTurtleFamily`, but streams `file`, with only a few pieces in memory at a time; `reading.source` has no
/// text. Returns nothing, with the graph as it was, if the file needs decoding or has an error or a warning, as those
/// need the whole text.
[[nodiscard]] std::optional<TurtleFeatures> streamTurtleFamily(const FileReading& reading, const FileRanges& file);

} // namespace ontogauge::rdf
