#include "engine/owl/syntax/manchester/literals.h"

#include "engine/base/text.h"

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

bool isDigits(std::string_view text)
{
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string_view withoutSign(std::string_view number)
{
    return number.substr(number.starts_with('-') || number.starts_with('+') ? 1 : 0);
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
    const auto typed = [&](TermId datatype) { return Node::literal(word, Node::builtIn(datatype).text); };
    if (word == "true" || word == "false")
        return typed(XSD::boolean);
    const std::string_view number = withoutSign(word);
    const std::size_t exponent = number.find_first_of("eE");
    const std::string_view mantissa = number.substr(0, exponent);
    const std::size_t point = mantissa.find('.');
    if (!isDigits(mantissa.substr(0, point)) ||
        (point != std::string_view::npos && !isDigits(mantissa.substr(point + 1))))
        return std::nullopt;
    if (exponent == std::string_view::npos)
        return typed(point == std::string_view::npos ? XSD::integer : XSD::decimal);
    return isDigits(withoutSign(number.substr(exponent + 1))) ? std::optional(typed(XSD::doubleType)) : std::nullopt;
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
