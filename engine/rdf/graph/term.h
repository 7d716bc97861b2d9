#pragma once

#include <cstdint>
#include <limits>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf {

/// An IRI, a blank node or a literal: an index into a TermTable.
using TermId = std::uint32_t;
inline constexpr TermId noTerm = std::numeric_limits<TermId>::max();

enum class TermKind : std::uint8_t { Iri, Blank, Literal };

} // namespace ontogauge::rdf
