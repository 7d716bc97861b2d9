#pragma once

#include "engine/owl/load/source_reader.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Reads the SPARQL files of `Sources::queryPaths` and `Sources::queryProfile`. Each supplier adds one file to a graph,
/// as the statements of a saved query check. Throws InputError if a file or the profile cannot be read.
[[nodiscard]] std::vector<DataSupplier> readQueryFiles(const Sources& sources, Diagnostics& warnings, const Job& job);

} // namespace ontogauge::validation
