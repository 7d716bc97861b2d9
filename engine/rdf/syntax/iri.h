#pragma once

#include <string>
#include <string_view>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf {

[[nodiscard]] bool hasScheme(std::string_view iri);

/// Resolves a relative reference as RFC 3986 does. An IRI with a scheme stays as it is written.
[[nodiscard]] std::string resolveIri(std::string_view base, std::string_view reference);

/// The namespace for which a prefix commonly stands, or nothing.
[[nodiscard]] std::string_view wellKnownNamespace(std::string_view prefix);

/// Says why an IRI cannot hold this ASCII character, and what to write.
[[nodiscard]] std::string notInIriMessage(char character);

} // namespace ontogauge::rdf
