#include "engine/rdf/datatypes/pattern.h"
#include "engine/rdf/datatypes/value_set.h"
#include "engine/rdf/graph/vocabulary.h"
#include "tests/fuzz/targets.h"

#include <QString>

#include <optional>

namespace ontogauge::testing::fuzz {
namespace {

std::string_view takeUpTo(char separator, std::string_view& text)
{
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

std::string datatypeIri(std::string_view name)
{
    for (const std::string_view space : {RDF::space, OWL::space})
        if (std::string iri = std::string(space).append(name); xsd::isKnownDatatype(iri))
            return iri;
    return std::string(XSD::space).append(name);
}

/// From `datatype lexical`.
std::optional<xsd::Value> valueIn(std::string_view line)
{
    const std::string datatype = datatypeIri(takeUpTo(' ', line));
    return xsd::Value::parse({line, datatype, datatype == std::string(RDF::space) + "langString" ? "en" : ""});
}

} // namespace

/// The first line is a datatype and a lexical form. Each further line is a facet, and its limit in the same way.
bool fuzzXsd(std::string_view bytes)
{
    // The readers give only UTF-8.
    const std::string text = QString::fromUtf8(bytes.data(), std::ssize(bytes)).toStdString();
    std::string_view lines = text;
    std::string_view first = takeUpTo('\n', lines);
    const std::optional<xsd::Value> value = valueIn(first);
    if (!value)
        return false;
    xsd::ValueSet set = xsd::ValueSet::ofDatatype(datatypeIri(takeUpTo(' ', first)));
    require(set.contains(*value), "A datatype holds its literals.");
    for (int count = 0; count < 3 && !lines.empty(); ++count) {
        std::string_view line = takeUpTo('\n', lines);
        const std::string_view facet = takeUpTo(' ', line);
        const std::optional<xsd::Value> limit = valueIn(line);
        if (!limit)
            return false;
        require(std::is_lt(value->compare(*limit)) == std::is_gt(limit->compare(*value)),
                "The order is antisymmetric.");
        require((value->key() == limit->key()) == xsd::ValueSet::of(*limit).contains(*value),
                "Keys tell values apart.");
        try {
            if (facet == "regex")
                std::ignore = xsd::Pattern(line, line.size() % 2 == 0 ? "" : "isx").replaced(text, "$1");
            else
                set = set.restricted(std::string(facet == "langRange" ? RDF::space : XSD::space).append(facet), *limit);
            std::ignore = set.contains(*value);
        } catch (const xsd::FacetError&) {
            return false;
        } catch (const xsd::StepLimitError&) {
            return false;
        }
    }
    require(set.contains(*value) != set.complement().contains(*value), "A value is in a set or in its complement.");
    require(!set.contains(*value) || set.sizeAtMost() > 0, "A set with a value is not empty.");
    return true;
}

} // namespace ontogauge::testing::fuzz
