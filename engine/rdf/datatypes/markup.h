#pragma once

#include "engine/rdf/datatypes/value_data.h"

namespace ontogauge::rdf::xsd {

/// Parses an rdf:XMLLiteral, which must be well-balanced XML content. Forms that differ only in attribute order,
/// quotes, empty tags, character references, CDATA sections or where a namespace is declared have the same value.
[[nodiscard]] Parsed parseXml(std::string_view text);
/// Parses an rdf:JSON literal. Forms that differ only in white space, escapes or member order have the same value.
[[nodiscard]] Parsed parseJson(std::string_view text);

} // namespace ontogauge::rdf::xsd
