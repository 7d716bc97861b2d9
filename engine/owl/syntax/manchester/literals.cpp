#include "engine/owl/syntax/manchester/literals.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/scanner.h"

namespace ontogauge::owl {
namespace {

std::optional<xsd::Value> parsed(const Node& literal)
{
    if (literal.kind != TermKind::Literal)
        return std::nullopt;
    const TermId implied = literal.language.empty() ? TermId{XSD::string} : TermId{RDF::langString};
    const std::string datatype = literal.datatype.empty() ? Node::builtIn(implied).text : literal.datatype;
    return xsd::Value::parse({literal.text, datatype, literal.language});
}

} // namespace

std::string faultOfLiteral(const Node& literal)
{
    if (literal.kind != TermKind::Literal || parsed(literal))
        return {};
    const std::string_view name = localName(literal.datatype);
    std::string fault = Text::tr("“%1” is not a value of the type %2.").with(literal.text, name);
    if (name != "date" && name != "dateTime")
        return fault;
    return Text::tr("%1 Write one like %2.").with(fault, name == "date" ? "2024-12-31" : "2024-12-31T18:30:00");
}

std::string faultOfFacets(std::string_view datatype, std::span<const FacetRestriction> facets)
{
    if (facets.empty())
        return {};
    // The facets that a user-defined datatype allows depend on its definition, so they are left to validation.
    const bool known = xsd::isKnownDatatype(datatype);
    xsd::ValueSet values = xsd::ValueSet::ofDatatype(datatype);
    for (const FacetRestriction& facet : facets) {
        if (facet.value.kind != TermKind::Literal)
            return Text::tr("A limit takes a number, a date or a text, not a name.").str();
        const std::optional<xsd::Value> limit = parsed(facet.value);
        if (!limit)
            return faultOfLiteral(facet.value);
        try {
            if (known)
                values = values.restricted(facet.iri, *limit);
        } catch (const xsd::FacetError& error) {
            return error.what();
        }
    }
    return {};
}

std::optional<Node> bareLiteral(std::string_view word)
{
    const std::string_view datatype = manchester::bareDatatype(word, manchester::Dialect::Editor);
    return datatype.empty() ? std::nullopt : std::optional(Node::literal(word, datatype));
}

std::string quotedText(std::string_view text, char quote)
{
    std::string quoted(1, quote);
    for (const char c : text) {
        const std::size_t control = std::string_view("\n\r\t").find(c);
        if (c == quote || c == '\\' || control != std::string_view::npos)
            quoted += '\\';
        quoted += control == std::string_view::npos ? c : std::string_view("nrt")[control];
    }
    return quoted + quote;
}

} // namespace ontogauge::owl
