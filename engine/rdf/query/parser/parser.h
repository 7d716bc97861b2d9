#pragma once

#include "engine/rdf/query/algebra.h"

namespace ontogauge::rdf::query {

struct ParseOptions {
    std::string file;            ///< For diagnostics.
    std::uint32_t firstLine = 1; ///< The line of `file` on which the text begins.
    std::string base;
    /// Prefixes that the query may use without declaring them. Its own declarations take precedence.
    std::vector<Prefix> prefixes;
    /// The variables that SHACL pre-binds. Each has a single value, so a query that groups may select it.
    std::vector<std::string> prebound;
    /// Refuses what Jena accepts but the W3C's tests forbid: an expression in SELECT without `AS`, and `SELECT *` with
    /// GROUP BY. The other leniencies of docs/queries.md always hold.
    bool isStrict = false;
};

/// Parses a query and translates it to the algebra. Throws InputError, with the place, for a syntax error, an update
/// or SERVICE.
[[nodiscard]] Query parseQuery(std::string_view text, const ParseOptions& options = {});

} // namespace ontogauge::rdf::query
