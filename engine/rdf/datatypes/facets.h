#pragma once

#include "engine/rdf/datatypes/formula.h"

namespace ontogauge::rdf::xsd {

/// Returns the values that satisfy the facet `iri` with the value `limit`, across all datatypes that it applies to. The
/// result is valid only when intersected with `base`, the values being restricted. Throws FacetError for an unknown
/// facet or a bad limit, or if `base` is not empty and the facet applies to none of its values.
[[nodiscard]] Formula facetFormula(std::string_view iri, const Value& limit, const Region& base);

/// The prefixed name of a facet, for messages: `xsd:minLength`.
[[nodiscard]] std::string facetName(std::string_view iri);

} // namespace ontogauge::rdf::xsd
