#include "engine/rdf/syntax/iri.h"

#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"

#include <algorithm>
#include <array>

namespace ontogauge::rdf {
namespace {

/// Each part keeps its delimiter, so that an absent one differs from an empty one.
struct IriParts {
    std::string_view scheme;
    std::string_view authority;
    std::string_view path;
    std::string_view query;
    std::string_view fragment;
};

IriParts split(std::string_view iri)
{
    const auto take = [&iri](std::size_t size) {
        const std::string_view part = iri.substr(0, size);
        iri.remove_prefix(part.size());
        return part;
    };
    IriParts parts;
    parts.scheme = take(hasScheme(iri) ? iri.find(':') + 1 : 0);
    parts.authority = take(iri.starts_with("//") ? iri.find_first_of("/?#", 2) : 0);
    parts.path = take(iri.find_first_of("?#"));
    parts.query = take(iri.find('#'));
    parts.fragment = iri;
    return parts;
}

std::string withoutDotSegments(std::string_view path)
{
    const bool rooted = path.starts_with('/');
    std::string kept(rooted ? "/" : "");
    path.remove_prefix(kept.size());
    while (!path.empty()) {
        const std::string_view name = path.substr(0, path.find('/'));
        const std::string_view segment = path.substr(0, name.size() + 1);
        if (name == ".." && kept.size() > (rooted ? 1 : 0))
            kept.resize(kept.size() == 1 ? 0 : kept.rfind('/', kept.size() - 2) + 1);
        else if (name != "." && name != "..")
            kept += segment;
        path.remove_prefix(segment.size());
    }
    return kept;
}

} // namespace

bool hasScheme(std::string_view iri)
{
    const auto* const end = std::ranges::find_if_not(
        iri, [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '+' || c == '-' || c == '.'; });
    return end != iri.end() && *end == ':' && isAsciiLetter(iri.front());
}

std::string resolveIri(std::string_view base, std::string_view reference)
{
    if (hasScheme(reference))
        return std::string(reference);
    const IriParts from = split(base);
    const IriParts to = split(reference);
    std::string iri(from.scheme);
    iri += to.authority.empty() ? from.authority : to.authority;
    if (!to.authority.empty() || to.path.starts_with('/')) {
        iri += withoutDotSegments(to.path);
    } else if (to.path.empty()) {
        iri.append(from.path).append(to.query.empty() ? from.query : "");
    } else {
        const bool atRoot = !from.authority.empty() && from.path.empty();
        iri += withoutDotSegments(std::string(atRoot ? "/" : from.path.substr(0, from.path.rfind('/') + 1)) += to.path);
    }
    return iri.append(to.query).append(to.fragment);
}

std::string_view wellKnownNamespace(std::string_view prefix)
{
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 14> others{{
        {"afn", "http://jena.apache.org/ARQ/function#"},
        {"dc", "http://purl.org/dc/elements/1.1/"},
        {"dcat", "http://www.w3.org/ns/dcat#"},
        {"dct", "http://purl.org/dc/terms/"},
        {"dcterms", "http://purl.org/dc/terms/"},
        {"fn", "http://www.w3.org/2005/xpath-functions#"},
        {"foaf", "http://xmlns.com/foaf/0.1/"},
        {"math", "http://www.w3.org/2005/xpath-functions/math#"},
        {"obo", "http://purl.obolibrary.org/obo/"},
        {"og", ogSpace},
        {"prov", "http://www.w3.org/ns/prov#"},
        {"schema", "https://schema.org/"},
        {"sosa", "http://www.w3.org/ns/sosa/"},
        {"swrlb", swrlbSpace},
    }};
    for (const Vocabulary& vocabulary : vocabularies())
        if (vocabulary.prefix == prefix)
            return vocabulary.space;
    for (const auto& [name, space] : others)
        if (name == prefix)
            return space;
    return {};
}

std::string notInIriMessage(char character)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    const auto byte = static_cast<unsigned char>(character);
    const std::string encoded{'%', digits[byte >> 4U], digits[byte & 15U]};
    if (character == ' ')
        return Text::tr("An IRI cannot hold a space. Remove it, or write %1 in its place.").with(encoded);
    return Text::tr("An IRI cannot hold this character. Remove it, or write %1 in its place.").with(encoded);
}

} // namespace ontogauge::rdf
