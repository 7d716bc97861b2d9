#pragma once

#include "engine/validation/packs/own_terms.h"

#include <QStringList>

// How names should be spelt, for the checks and their fixes.
namespace ontogauge::validation {

/// The words of a local name, each in the case that it has there. Empty for an opaque id.
[[nodiscard]] QStringList wordsOfName(std::string_view local);

/// For each own term whose local name is not in the commonest style of its kind: the name in that style.
[[nodiscard]] IdMap<TermId, std::string> conventionalNames(const Ontology& ontology, const OwnTerms& own);

/// The term of RDF, RDFS, OWL, XSD or SKOS that a misspelt IRI probably stands for; empty if none is close.
[[nodiscard]] std::string standardTermLike(std::string_view iri);

} // namespace ontogauge::validation
