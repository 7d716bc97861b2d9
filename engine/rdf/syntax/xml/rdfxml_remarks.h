#pragma once

#include "engine/rdf/syntax/xml/xml_names.h"
#include "engine/rdf/syntax/xml/xml_remarks.h"

/// The wording of what is doubtful in RDF/XML, or outside its grammar but read by the OWL API.
namespace ontogauge::rdf::rdfxml {

[[nodiscard]] XmlRemark notInIri(char character);
[[nodiscard]] XmlRemark notAName(const XmlName& attribute, std::string_view value);
[[nodiscard]] XmlRemark repeatedId(std::string_view iri);
[[nodiscard]] XmlRemark unprefixedAttribute(const XmlName& attribute);
[[nodiscard]] XmlRemark attributeWithoutNamespace(const XmlName& attribute);
[[nodiscard]] XmlRemark unknownName(const XmlName& name);
[[nodiscard]] XmlRemark notANode(const XmlName& element);
[[nodiscard]] XmlRemark notAProperty(const XmlName& element);
[[nodiscard]] XmlRemark notAnAttribute(const XmlName& attribute);
[[nodiscard]] XmlRemark notOnRoot(const XmlName& attribute);
[[nodiscard]] XmlRemark notOnNode(const XmlName& attribute);
[[nodiscard]] XmlRemark notOnProperty(const XmlName& attribute);
[[nodiscard]] XmlRemark notBeside(const XmlName& attribute, const XmlName& other);
[[nodiscard]] XmlRemark notBesideContent(const XmlName& attribute);
[[nodiscard]] XmlRemark datatypeOfNode();
[[nodiscard]] XmlRemark languageBesideDatatype();
[[nodiscard]] XmlRemark underscoreInLanguage(std::string_view written, std::string_view meant);
[[nodiscard]] XmlRemark unescapedMarkup();
[[nodiscard]] XmlRemark secondNode();
[[nodiscard]] XmlRemark unknownParseType(std::string_view value);
[[nodiscard]] XmlRemark bagId(const XmlName& attribute);
[[nodiscard]] XmlRemark rdf12Feature(std::string_view written);

} // namespace ontogauge::rdf::rdfxml
