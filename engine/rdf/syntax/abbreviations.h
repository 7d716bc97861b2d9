#pragma once

#include "engine/rdf/graph/graph.h"

namespace ontogauge::rdf {

// When a term may be written in a short form of Turtle.

/// Only ASCII names that need no escapes are shortened, which every reader of Turtle takes.
[[nodiscard]] bool isPlainName(std::string_view name);
[[nodiscard]] bool isWritable(const Prefix& prefix);
/// Whether the lexical form, without quotes, reads back with this datatype.
[[nodiscard]] bool standsBare(std::string_view lexical, std::string_view datatype);

} // namespace ontogauge::rdf
