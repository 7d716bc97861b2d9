#pragma once

#include "engine/rdf/query/algebra.h"

namespace ontogauge::rdf::query {

struct ParseOptions {
    std::string file;            ///< For diagnostics.
    std::uint32_t firstLine = 1; ///< The line of `file` on which the text begins.
    std::string base;
    /// Prefixes that the query may use without declaring them. Its own declarations take precedence.
    std::vector<Prefix> prefixes;
    /// Accepts only the grammar and the scope rules of SPARQL 1.1. Otherwise it also accepts what Jena does, the
    /// terms and functions of RDF 1.2, and the undeclared prefixes that `wellKnownNamespace` knows.
    bool isStrict = false;
};

/// Parses a query and translates it to the algebra. Throws InputError, with the place, for a syntax error, an update
/// or SERVICE.
[[nodiscard]] Query parseQuery(std::string_view text, const ParseOptions& options = {});

} // namespace ontogauge::rdf::query
