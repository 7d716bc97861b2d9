#pragma once

#include <string>
#include <string_view>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf {

[[nodiscard]] bool hasScheme(std::string_view iri);

/// Resolves a relative reference as RFC 3986 does. An IRI with a scheme stays as it is written.
[[nodiscard]] std::string resolveIri(std::string_view base, std::string_view reference);

/// The namespace that a prefix such as `foaf` commonly stands for, or an empty string.
[[nodiscard]] std::string_view wellKnownNamespace(std::string_view prefix);

/// The error message for an ASCII character that is not allowed in an IRI. It suggests the percent-encoded form.
[[nodiscard]] std::string notInIriMessage(char character);

} // namespace ontogauge::rdf
