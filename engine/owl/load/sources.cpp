#include "engine/owl/load/sources.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/vocabulary.h"

#include <QDir>
#include <QFileInfo>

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

std::string_view bareIri(std::string_view iri)
{
    return iri.substr(0, iri.find_last_not_of("#/") + 1);
}

std::string realPath(const std::string& path)
{
    const QFileInfo info(QString::fromStdString(path));
    const QString real = info.canonicalFilePath();
    return (real.isEmpty() ? QDir::cleanPath(info.absoluteFilePath()) : real).toStdString();
}

} // namespace ontogauge::owl
