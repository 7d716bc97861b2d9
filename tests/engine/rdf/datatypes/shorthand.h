#pragma once

#include "engine/rdf/datatypes/value.h"
#include "tests/support/layer.h"

namespace ontogauge::testing {

/// `owl:real`, `rdf:HTML`, `rdfs:Literal`, `my:type`, or with no prefix a name in XSD.
inline std::string iriOf(std::string_view name)
{
    const std::size_t colon = name.find(':');
    const std::string_view prefix = name.substr(0, colon + 1);
    std::string iri = prefix.empty() ? "http://www.w3.org/2001/XMLSchema#" : "http://example.org/";
    if (prefix == "owl:")
        iri = "http://www.w3.org/2002/07/owl#";
    else if (prefix == "rdf:")
        iri = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    else if (prefix == "rdfs:")
        iri = "http://www.w3.org/2000/01/rdf-schema#";
    return iri.append(name.substr(colon + 1));
}

/// A datatype or `@language`, one space, and the lexical form: `int 42`, `@en cat`.
inline std::optional<xsd::Value> parsed(std::string_view literal)
{
    const std::string_view type = literal.substr(0, literal.find(' '));
    const std::string_view lexical = literal.substr(type.size() + 1);
    if (type.starts_with('@'))
        return xsd::Value::parse({lexical, iriOf("rdf:langString"), type.substr(1)});
    return xsd::Value::parse({lexical, iriOf(type)});
}

/// Throws if the literal is ill-formed.
inline xsd::Value valueOf(std::string_view literal)
{
    return parsed(literal).value();
}

} // namespace ontogauge::testing
