#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/owl/load/formats.h"
#include "engine/rdf/graph/graph.h"

#include <optional>
#include <string>
#include <string_view>

namespace ontogauge::owl {

struct ReadOptions {
    std::optional<Syntax> syntax; ///< If set, parse strictly as this syntax; otherwise detect it from the content.
    std::string base;             ///< The base IRI. By default the file's own URL.
    std::size_t pieceSize = defaultPieceSize;
    LinkedFiles* linked = nullptr;               ///< See `FileReading`.
    std::vector<SpannedTriple>* spans = nullptr; ///< See `FileReading`.
    Syntax* found = nullptr; ///< If set, gets the syntax of the file, unless that is of the Turtle family.
};

/// Adds the statements of a file, those of named graphs too, to `graph`. A path that starts with `:/` is a Qt
/// resource. Throws InputError if the file cannot be read whole.
void readFile(const std::string& path, GraphBuilder& graph, Diagnostics& warnings, const ReadOptions& options = {},
              const Job& job = {});

/// As `readFile`, for content that is already in memory. `name` stands for the path.
void readContent(const std::string& name, std::string_view content, GraphBuilder& graph, Diagnostics& warnings,
                 const ReadOptions& options = {}, const Job& job = {});

/// Like `recogniseFormat`, but parses a text of the Turtle family to the end to tell which member it is. N-Triples is a
/// subset of the other three, so for such a text the file extension decides. Throws InputError.
[[nodiscard]] const FileFormat& exactFormatOf(const Source& source);

} // namespace ontogauge::owl
