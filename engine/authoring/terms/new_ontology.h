#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/syntax/syntax.h"

#include <array>
#include <string>

namespace ontogauge::authoring {

inline constexpr std::array newOntologySyntaxes{Syntax::Turtle, Syntax::RdfXml, Syntax::Functional, Syntax::OwlXml,
                                                Syntax::Manchester};

struct NewOntology {
    std::string iri;
    std::string title;    ///< May be empty.
    std::string language; ///< Of the title, and so of the labels to come. May be empty.
    Syntax syntax = Syntax::Turtle;
};

/// A document with the header and the usual prefixes. Throws InputError.
[[nodiscard]] std::string newOntologyText(const NewOntology& ontology);

} // namespace ontogauge::authoring
