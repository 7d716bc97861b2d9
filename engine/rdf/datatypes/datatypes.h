#pragma once

#include "engine/rdf/datatypes/region.h"

#include <functional>

namespace ontogauge::rdf::xsd {

inline constexpr std::string_view xsdNamespace = "http://www.w3.org/2001/XMLSchema#";
inline constexpr std::string_view rdfNamespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

struct Datatype {
    /// Reads a lexical form. The literal is well-formed only if the result is also among `values`.
    std::function<Parsed(std::string_view)> parse;
    Region values;
};

/// Null if the datatype is unknown.
[[nodiscard]] const Datatype* findDatatype(std::string_view iri);

} // namespace ontogauge::rdf::xsd
