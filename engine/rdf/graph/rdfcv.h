#pragma once

#include <array>
#include <string_view>

// Hartmann's RDF Constraints Vocabulary.

#include "engine/rdf/layer.h"

namespace ontogauge::rdf::RDFCV {

/// The namespaces in use for it. All are accepted on input; output uses the first, which is that of Hartmann's thesis.
inline constexpr std::array<std::string_view, 3> spaces{
    "http://www.dr-thomashartmann.de/phd-thesis/rdf-validation/vocabularies/rdf-constraints-vocabulary#",
    "http://RDF-Validation/RDF-Constraints-Vocabulary#", "http://RDF-Constraints-Vocabulary.org/rdfcv#"};

// Some RDF-CV constraints imply these terms without naming them, so the loader interns them in every graph.
inline constexpr std::string_view skosConcept = "http://www.w3.org/2004/02/skos/core#Concept";
inline constexpr std::string_view inScheme = "http://www.w3.org/2004/02/skos/core#inScheme";
inline constexpr std::string_view hasTopConcept = "http://www.w3.org/2004/02/skos/core#hasTopConcept";
inline constexpr std::string_view topConceptOf = "http://www.w3.org/2004/02/skos/core#topConceptOf";
inline constexpr std::string_view memberList = "http://www.w3.org/2004/02/skos/core#memberList";
inline constexpr std::string_view totalDigits = "http://www.w3.org/2001/XMLSchema#totalDigits";
inline constexpr std::string_view fractionDigits = "http://www.w3.org/2001/XMLSchema#fractionDigits";
inline constexpr std::array borrowed{skosConcept, inScheme,    hasTopConcept, topConceptOf,
                                     memberList,  totalDigits, fractionDigits};
inline constexpr std::array<std::string_view, 5> provenance{
    "http://purl.org/dc/terms/provenance", "http://purl.org/dc/terms/source",
    "http://www.w3.org/ns/prov#wasDerivedFrom", "http://www.w3.org/ns/prov#wasGeneratedBy",
    "http://www.w3.org/ns/prov#wasAttributedTo"};

} // namespace ontogauge::rdf::RDFCV
