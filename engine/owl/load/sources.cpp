#include "engine/owl/load/sources.h"

#include "engine/base/containers.h"
#include "engine/base/source.h"
#include "engine/owl/load/file_tree.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {

bool Header::is(std::string_view iri) const
{
    const std::string asOwl = iri.ends_with(".obo") ? std::string(iri.substr(0, iri.size() - 3)) + "owl" : "";
    return std::ranges::any_of(names,
                               [&](const std::string& name) { return bareIri(name) == bareIri(iri) || name == asOwl; });
}

bool isBuiltInVocabulary(std::string_view iri)
{
    return std::ranges::any_of(std::array{RDF::space, RDFS::space, OWL::space, XSD::space, SWRL::space, swrlbSpace,
                                          CSTR::space, SUB::space, SH::space},
                               [&](std::string_view space) { return bareIri(space) == bareIri(iri); });
}

std::vector<std::string> allFiles(const Sources& sources)
{
    std::vector<std::string> paths;
    for (const auto list : fileLists)
        append(paths, sources.*list);
    return paths;
}

bool isQueryPath(std::string_view path)
{
    const std::string_view extension = path.substr(std::min(path.rfind('.'), path.size()));
    return equalsIgnoringCase(extension, ".rq") || equalsIgnoringCase(extension, ".sparql");
}

Sources withQueriesApart(Sources sources)
{
    for (const std::string& path : sources.files)
        if (isQueryPath(path) && !contains(sources.queryPaths, path))
            sources.queryPaths.push_back(path);
    std::erase_if(sources.files, isQueryPath);
    return sources;
}

std::string_view bareIri(std::string_view iri)
{
    return iri.substr(0, iri.find_last_not_of("#/") + 1);
}

std::string realPath(const std::string& path)
{
    return currentFiles().canonical(path);
}

} // namespace ontogauge::owl
