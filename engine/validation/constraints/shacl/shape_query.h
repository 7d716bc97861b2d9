#pragma once

#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

/// A path in SPARQL's syntax, with each property as `name` writes it.
[[nodiscard]] std::string sparqlPath(const Path& path, const std::function<std::string(TermId)>& name);

/// Parses the object of an `sh:select`, `sh:ask` or `sh:construct`, which must be a query of that form. `path` replaces
/// `$PATH`. It may use the prefixes that `sh:prefixes` leads to and, failing those, any that the files declare. Throws
/// InputError.
[[nodiscard]] ShapeQuery readShapeQuery(const Graph& graph, const Triple& written, std::vector<std::string> prebound,
                                        const Path& path = {});

/// Parses a query that is written in a literal at `place`, and may use the files' prefixes. Throws InputError.
[[nodiscard]] query::Query parseLiteralQuery(const Graph& graph, std::string_view text, Place place,
                                             std::vector<Prefix> prefixes = {}, std::vector<std::string> prebound = {});

/// Gives an error in a query the line of the file on which that part of the query is, as far as that is known. The
/// query's literal begins at `place`.
[[nodiscard]] Diagnostic placedInFile(const Graph& graph, Place place, Diagnostic error);

} // namespace ontogauge::validation
