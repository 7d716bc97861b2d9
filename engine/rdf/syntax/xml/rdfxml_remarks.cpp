#include "engine/rdf/syntax/xml/rdfxml_remarks.h"

#include "engine/base/shortened.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/xml/rdfxml_keywords.h"

namespace ontogauge::rdf::rdfxml {
namespace {

constexpr std::size_t longestQuote = 100;

XmlRemark readAsWritten(std::string problem)
{
    return {std::move(problem), Text::tr("It is read as written, but other tools may refuse it.").str(), true};
}

XmlRemark leftOut(std::string problem)
{
    return {std::move(problem), Text::tr("The attribute is left out.").str(), true, Diagnostic::Level::NotChecked};
}

} // namespace

XmlRemark notInIri(char character)
{
    return readAsWritten(notInIriMessage(character));
}

XmlRemark notAName(const XmlName& attribute, std::string_view value)
{
    return readAsWritten(Text::tr("The value of %1 must be an XML name, which “%2” is not. Begin it with a letter or "
                                  "_, and go on with letters, digits, - or _.")
                             .with(attribute.qualified, shortened(value, longestQuote)));
}

XmlRemark repeatedId(std::string_view iri)
{
    return readAsWritten(Text::tr("An earlier rdf:ID stands for <%1> too. To say more about it, use rdf:about.")
                             .with(shortened(iri, longestQuote)));
}

XmlRemark unprefixedAttribute(const XmlName& attribute)
{
    return {Text::tr("The attribute %1 has no prefix, and is read as rdf:%1. Write it so.").with(attribute.local)};
}

XmlRemark attributeWithoutNamespace(const XmlName& attribute)
{
    return leftOut(Text::tr("The attribute %1 has no namespace. Give it a prefix.").with(attribute.qualified));
}

XmlRemark unknownName(const XmlName& name)
{
    const std::string_view meant = closestRdfName(name.local);
    const Text problem = meant.empty() ? Text::tr("RDF does not define %1. Check its prefix and its spelling.")
                                       : Text::tr("RDF does not define %1. Did you mean rdf:%2?");
    return {problem.with(name.qualified, meant)};
}

XmlRemark notANode(const XmlName& element)
{
    return readAsWritten(Text::tr("%1 stands where a node belongs. Put rdf:Description or the name of a class here.")
                             .with(element.qualified));
}

XmlRemark notAProperty(const XmlName& element)
{
    return readAsWritten(Text::tr("%1 stands where a property belongs. Put a property element around it, or close the "
                                  "element before it.")
                             .with(element.qualified));
}

XmlRemark notAnAttribute(const XmlName& attribute)
{
    return leftOut(Text::tr("%1 cannot be an attribute. Write it as an element.").with(attribute.qualified));
}

XmlRemark notOnRoot(const XmlName& attribute)
{
    return {Text::tr("The attribute %1 means nothing on rdf:RDF, and is left out. Move it to a node, or remove it.")
                .with(attribute.qualified)};
}

XmlRemark notOnNode(const XmlName& attribute)
{
    return leftOut(Text::tr("%1 belongs on a property, but this element is a node. A node is named with rdf:about; "
                            "nodes and properties must alternate.")
                       .with(attribute.qualified));
}

XmlRemark notOnProperty(const XmlName& attribute)
{
    return leftOut(Text::tr("%1 belongs on a node, but this element is a property. A property points to its value "
                            "with rdf:resource; nodes and properties must alternate.")
                       .with(attribute.qualified));
}

XmlRemark notBeside(const XmlName& attribute, const XmlName& other)
{
    return leftOut(
        Text::tr("%1 cannot stand beside %2. Remove one of them.").with(attribute.qualified, other.qualified));
}

XmlRemark notBesideContent(const XmlName& attribute)
{
    return leftOut(Text::tr("A property element with content cannot have the attribute %1. Make the value a node, and "
                            "move the attribute there.")
                       .with(attribute.qualified));
}

XmlRemark datatypeOfNode()
{
    return {Text::tr("The value of this property is not a literal, so its rdf:datatype is left out. Remove it.").str()};
}

XmlRemark languageBesideDatatype()
{
    return {Text::tr("A literal cannot have both a datatype and a language. Where it has both, the language is left "
                     "out.")
                .str()};
}

XmlRemark underscoreInLanguage(std::string_view written, std::string_view meant)
{
    return {Text::tr("A language tag has hyphens, not underscores. Write %2 for %1.")
                .with(shortened(written, longestQuote), shortened(meant, longestQuote)),
            Text::tr("It is read that way.").str(), true};
}

XmlRemark unescapedMarkup()
{
    return {Text::tr("A property with rdf:datatype can hold only text. For an XML literal, write "
                     "rdf:parseType=\"Literal\" in its place.")
                .str(),
            Text::tr("It is read that way.").str(), true};
}

XmlRemark secondNode()
{
    return {Text::tr("The property around this node has a value already. Repeat the property for each value, or give "
                     "it rdf:parseType=\"Collection\" for a list.")
                .str(),
            Text::tr("Each node is read as a value of its own.").str(), true};
}

XmlRemark unknownParseType(std::string_view value)
{
    return {Text::tr("The rdf:parseType “%1” is not known, so the content is read as an XML literal. Write Literal, "
                     "Resource or Collection.")
                .with(shortened(value, longestQuote))};
}

XmlRemark bagId(const XmlName& attribute)
{
    return {Text::tr("%1 is no longer part of RDF. It is read as a bag of reified statements. Remove it unless you "
                     "need those.")
                .with(attribute.qualified)};
}

XmlRemark rdf12Feature(std::string_view written)
{
    return {.problem = Text::tr("%1 is RDF 1.2, which is not read in RDF/XML, so what it states is left out. Convert "
                                "the file to Turtle to keep it.")
                           .with(written),
            .level = Diagnostic::Level::NotChecked};
}

} // namespace ontogauge::rdf::rdfxml
