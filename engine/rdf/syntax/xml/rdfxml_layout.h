#pragma once

#include "engine/rdf/syntax/xml/xml_outline.h"

namespace ontogauge::rdf::rdfxml {

/// Where each statement of an RDF/XML text is written.
struct XmlLayout {
    struct Site {
        /// A property element, a member of a collection, or the node element that has the attribute or gives the type.
        std::size_t element = 0;
        const XmlOutline::Attribute* attribute = nullptr;
    };

    XmlOutline outline;
    /// IRIs in variants of the CSTR and SUB namespaces are normalised: see `withUsualNamespace`.
    TextTree tree;
    std::vector<Site> sites;           ///< By value.
    std::vector<std::size_t> elements; ///< By description: a node element, or a property with `rdf:parseType`.
};

/// Takes the statements from `readRdfXml`, and finds the element for each by its span. Throws InputError.
[[nodiscard]] XmlLayout layOutRdfXml(const Source& source, const std::string& base);

} // namespace ontogauge::rdf::rdfxml
