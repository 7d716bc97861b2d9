#pragma once

#include "engine/rdf/syntax/rdf_writer.h"

namespace ontogauge::rdf::query {

/// Appends a term as Turtle writes it, on one line and without tabs. An IRI takes the first of `prefixes` that fits.
void appendTurtleTerm(std::string& out, const TermView& term, std::span<const Prefix> prefixes = {});

} // namespace ontogauge::rdf::query
