#pragma once

#include "engine/base/byte_set.h"
#include "engine/rdf/layer.h"

namespace ontogauge::rdf {

/// The characters that cannot stand unescaped between `<` and `>`: see IRIREF in the Turtle and SPARQL grammars.
inline constexpr ByteSet forbiddenInIri([](unsigned char c) {
    return c <= ' ' || std::string_view("<>\"{}|^`\\").find(static_cast<char>(c)) != std::string_view::npos;
});

[[nodiscard]] constexpr bool hasForbiddenCharacter(std::string_view iri)
{
    return forbiddenInIri.firstIn(iri) != iri.size();
}

} // namespace ontogauge::rdf
