#pragma once

#include "engine/rdf/datatypes/formula.h"

namespace ontogauge::rdf::xsd {

/// The values that meet a facet, of every type that it applies to. It is right only within `base`, the values being
/// restricted. Throws FacetError, also if `base` has values and the facet applies to none of them.
[[nodiscard]] Formula facetFormula(std::string_view iri, const Value& limit, const Region& base);

/// The facet as people write it: `xsd:minLength`.
[[nodiscard]] std::string facetName(std::string_view iri);

} // namespace ontogauge::rdf::xsd
