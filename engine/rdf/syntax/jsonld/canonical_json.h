#pragma once

#include "engine/rdf/syntax/jsonld/json_document.h"

namespace ontogauge::rdf::jsonld {

/// The canonical `xsd:integer` for a JSON number, or an empty string if it has a fraction or is 10^21 or more.
[[nodiscard]] std::string canonicalInteger(std::string_view number);

/// The `xsd:double` for a JSON number as JSON-LD spells it, with at most 16 digits: `1.5E0`.
[[nodiscard]] std::string canonicalDouble(std::string_view number);

/// A value in the JSON Canonicalization Scheme, RFC 8785, which is the lexical form of an `rdf:JSON` literal.
[[nodiscard]] std::string canonicalJson(const JsonDocument& document, const JsonValue& value);

} // namespace ontogauge::rdf::jsonld
