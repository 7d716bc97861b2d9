#pragma once

#include "engine/rdf/datatypes/value_data.h"

namespace ontogauge::rdf::xsd {

/// Balanced XML content. Forms that differ only in attribute order, quotes, empty tags, character references, CDATA
/// sections or where a namespace is declared have the same value.
[[nodiscard]] Parsed parseXml(std::string_view text);
/// Forms that differ only in white space, escapes or the order of members have the same value.
[[nodiscard]] Parsed parseJson(std::string_view text);

} // namespace ontogauge::rdf::xsd
