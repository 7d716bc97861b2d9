#pragma once

#include "engine/authoring/edit/file_edits.h"
#include "engine/base/source.h"
#include "engine/rdf/query/budget.h"

namespace ontogauge::authoring {

/// How many statements an operation names. What goes along with a removed axiom is not counted.
struct UpdateCounts {
    std::uint32_t line = 0; ///< Where the operation begins.
    std::size_t replaced = 0;
    std::size_t added = 0;
    std::size_t removed = 0;
};

struct UpdateResult {
    std::vector<FileEdit> edits;
    std::vector<UpdateCounts> operations;
};

/// Runs a SPARQL update over the asserted statements of some files and their imports, and works out the edits to the
/// own files. Each operation sees the result of those before it. Nothing is written. `warnings` gets those of reading,
/// and one for each borrowed file that is left unchanged. Throws InputError and Cancelled.
[[nodiscard]] UpdateResult runUpdate(const Source& update, const Sources& sources, const query::Limits& limits,
                                     Diagnostics& warnings, const Job& job = {});

} // namespace ontogauge::authoring
