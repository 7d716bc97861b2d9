#pragma once

#include "engine/io/file_bytes.h"
#include "engine/io/reader.h"
#include "engine/io/reading.h"

namespace ontogauge {

/// Reads Turtle, TriG, N-Triples or N-Quads: only the syntax of the options if they give one, or else any of them,
/// with a warning if the name of the file promises another.
void readTurtleFamily(const FileReading& reading, const ReadOptions& options);

/// As `readTurtleFamily`, from a file of which only a few pieces are in memory at a time; the source has no text.
/// False, with the graph as it was, if the file needs decoding or a diagnostic: both take the whole text.
[[nodiscard]] bool streamTurtleFamily(const FileReading& reading, const FileRanges& file, const ReadOptions& options);

/// The simplest of the four syntaxes that a text is in. Throws InputError if it is in none.
[[nodiscard]] Syntax turtleSyntaxOf(const Source& source);

} // namespace ontogauge
