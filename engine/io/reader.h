#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/rdf/graph.h"

#include <optional>
#include <string>
#include <string_view>

namespace ontogauge {

enum class Syntax : std::uint8_t { Turtle, NTriples, NQuads, TriG, RdfXml, OwlXml, Functional };

/// As `--from` spells it: turtle, ntriples, nquads, trig, rdfxml, owlxml, functional.
[[nodiscard]] std::string_view syntaxName(Syntax syntax);
[[nodiscard]] std::optional<Syntax> syntaxNamed(std::string_view name);

struct ReadOptions {
    std::optional<Syntax> syntax; ///< Read strictly as this; by default it is told from the content.
    std::string base;             ///< By default the file's own URL.
    /// About how many bytes of Turtle or its kin a thread takes at a time. No result depends on it.
    std::size_t pieceSize = std::size_t{1} << 19U;
};

/// Adds the statements of a file, those of named graphs too, to `graph`. A path that starts with `:/` is a Qt
/// resource. Throws InputError if the file cannot be read whole.
void readFile(const std::string& path, GraphBuilder& graph, Diagnostics& warnings, const ReadOptions& options = {},
              const Job& job = {});

/// As `readFile`, for content that is already in memory. `name` stands for the path.
void readContent(const std::string& name, std::string_view content, GraphBuilder& graph, Diagnostics& warnings,
                 const ReadOptions& options = {}, const Job& job = {});

} // namespace ontogauge
