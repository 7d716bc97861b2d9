#pragma once

#include <cstdint>
#include <limits>
#include <string_view>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf {

/// An IRI, a blank node, a literal or a triple term: an index into a TermTable.
using TermId = std::uint32_t;
inline constexpr TermId noTerm = std::numeric_limits<TermId>::max();

/// A triple term is RDF 1.2's `<<( s p o )>>`: a triple that is mentioned, not asserted. It is only ever an object.
enum class TermKind : std::uint8_t { Iri, Blank, Literal, TripleTerm };

/// The base direction that ends a tag such as `ar--rtl`: `ltr`, `rtl`, or empty if there is none.
[[nodiscard]] constexpr std::string_view directionIn(std::string_view tag)
{
    return tag.ends_with("--ltr") || tag.ends_with("--rtl") ? tag.substr(tag.size() - 3) : std::string_view();
}

/// A tag without its base direction: `ar` for `ar--rtl`.
[[nodiscard]] constexpr std::string_view languageIn(std::string_view tag)
{
    return directionIn(tag).empty() ? tag : tag.substr(0, tag.size() - 5);
}

} // namespace ontogauge::rdf
