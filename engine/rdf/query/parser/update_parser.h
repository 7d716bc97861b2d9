#pragma once

#include "engine/base/diagnostic.h"
#include "engine/rdf/query/parser/parser.h"

namespace ontogauge::rdf::query {

/// One operation of SPARQL 1.1 Update, in the general form `DELETE { … } INSERT { … } WHERE { … }`.
struct UpdateOperation {
    /// A SELECT whose columns are the variables of the templates. For INSERT DATA and DELETE DATA it has one empty row.
    Query where;
    std::vector<TriplePattern> deleted;
    std::vector<TriplePattern> inserted; ///< Each solution gets new nodes for its blank nodes.
    Position position;
    bool isData = false; ///< INSERT DATA or DELETE DATA.
};

/// Parses INSERT DATA, DELETE DATA, DELETE WHERE and DELETE/INSERT … WHERE, with semicolons between them. Throws
/// InputError, with the place, for a syntax error or for anything that names a graph.
[[nodiscard]] std::vector<UpdateOperation> parseUpdate(std::string_view text, const ParseOptions& options,
                                                       Diagnostics& warnings);

} // namespace ontogauge::rdf::query
