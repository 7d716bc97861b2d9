#include "engine/validation/packs/namespaces.h"

#include "engine/base/containers.h"
#include "engine/base/source.h"
#include "engine/base/text.h"

namespace ontogauge::validation {
namespace {

/// Redirection services, under which each project has a folder. A longer one comes before its own start.
constexpr auto sharedRoots = std::to_array<std::string_view>(
    {"purl.obolibrary.org/obo/", "purl.org/net/", "purl.org/NET/", "purl.org/", "w3id.org/", "identifiers.org/"});

std::string_view withoutScheme(std::string_view iri)
{
    const std::size_t mark = iri.find("://");
    return mark == std::string_view::npos ? iri : iri.substr(mark + 3);
}

std::string_view withoutEnding(std::string_view iri)
{
    iri = iri.substr(0, iri.find_last_not_of("#/") + 1);
    for (const std::string_view suffix : {".owl", ".ttl", ".rdf", ".obo"})
        if (iri.ends_with(suffix))
            iri.remove_suffix(suffix.size());
    return iri;
}

std::string_view siteOf(std::string_view iri)
{
    iri = withoutScheme(iri);
    for (const std::string_view root : sharedRoots)
        if (iri.starts_with(root))
            return iri.substr(0, iri.find_first_of(root == sharedRoots.front() ? "/#._-" : "/#", root.size()));
    return iri.substr(0, iri.find_first_of("/#"));
}

} // namespace

TermId oboTerm(const TermTable& terms, std::string_view id)
{
    return terms.findIri(std::string(oboSpace).append(id));
}

std::string_view namespaceOf(std::string_view iri)
{
    const auto start = static_cast<std::size_t>(localName(iri).data() - iri.data());
    const std::size_t mark = iri.rfind('_');
    return iri.substr(0, iri.substr(0, start) == oboSpace && mark != std::string_view::npos ? mark + 1 : start);
}

bool liesUnder(std::string_view iri, std::string_view ontology)
{
    ontology = withoutEnding(ontology);
    if (ontology.empty() || !iri.starts_with(ontology))
        return false;
    return iri.size() == ontology.size() || withoutEnding(iri) == ontology ||
           contains(std::string_view("#/:"), iri[ontology.size()]);
}

bool belongsTo(std::string_view space, std::string_view ontology)
{
    if (space.starts_with(oboSpace) && space.ends_with('_') && ontology.starts_with(oboSpace))
        return areOfOneSite(space, ontology);
    return liesUnder(space, ontology);
}

bool liesBesideOrUnder(std::string_view iri, std::string_view ontology)
{
    const std::string_view bare = withoutEnding(ontology);
    const std::string_view parent = bare.substr(0, bare.find_last_of("/:") + 1);
    return liesUnder(iri, ontology) ||
           (!withoutScheme(parent).empty() && !contains(sharedRoots, withoutScheme(parent)) && iri.starts_with(parent));
}

bool isInProjectFolder(std::string_view iri)
{
    return withoutScheme(iri).starts_with("w3id.org/") && siteOf(iri) != withoutScheme(withoutEnding(iri));
}

bool areOfOneSite(std::string_view a, std::string_view b)
{
    return equalsIgnoringCase(siteOf(a), caseFolded(siteOf(b)));
}

bool isWidelyBorrowed(std::string_view space)
{
    return std::ranges::any_of(std::array{"www.w3.org/", "purl.org/dc/", "purl.org/vocab/", "purl.org/pav/",
                                          "xmlns.com/", "schema.org/", "creativecommons.org/", "www.opengis.net/",
                                          "qudt.org/", "purl.obolibrary.org/", "www.geneontology.org/formats/"},
                               [&](std::string_view start) { return withoutScheme(space).starts_with(start); });
}

} // namespace ontogauge::validation
