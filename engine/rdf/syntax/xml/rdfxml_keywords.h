#pragma once

#include "engine/rdf/syntax/xml/xml_names.h"

namespace ontogauge::rdf::rdfxml {

/// What the grammar of RDF/XML makes of a name.
enum class Keyword : std::uint8_t {
    // The attributes that say what kind of element they are on.
    About,
    Id,
    NodeId,
    Resource,
    Datatype,
    ParseType,
    BagId,

    AboutEach, ///< Also `rdf:aboutEachPrefix`.
    Root,
    Description,
    Li,
    Type,
    Base,
    Language,
    Rdf12,       ///< An attribute of RDF 1.2, which is not read.
    Meaningless, ///< An attribute that states nothing, such as `xml:space`.
    NoNamespace,
    Unknown, ///< A name in the RDF namespace that RDF does not define.
    Ordinary
};

inline constexpr std::size_t syntaxAttributeCount = static_cast<std::size_t>(Keyword::BagId) + 1;

/// An attribute with no prefix counts as one in the RDF namespace, if RDF has one of that name.
[[nodiscard]] Keyword keywordOf(const XmlName& name, XmlNames::Of owner);

/// The name in the RDF namespace that `local` may be a misspelling of, or an empty string.
[[nodiscard]] std::string_view closestRdfName(std::string_view local);

} // namespace ontogauge::rdf::rdfxml
