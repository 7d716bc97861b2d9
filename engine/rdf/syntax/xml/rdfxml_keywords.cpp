#include "engine/rdf/syntax/xml/rdfxml_keywords.h"

#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"

#include <algorithm>

namespace ontogauge::rdf::rdfxml {
namespace {

constexpr std::string_view itsNamespace = "http://www.w3.org/2005/11/its";

const std::map<std::string_view, Keyword>& rdfNames()
{
    static const std::map<std::string_view, Keyword> names = [] {
        std::map<std::string_view, Keyword> all{{"about", Keyword::About},
                                                {"ID", Keyword::Id},
                                                {"nodeID", Keyword::NodeId},
                                                {"resource", Keyword::Resource},
                                                {"datatype", Keyword::Datatype},
                                                {"parseType", Keyword::ParseType},
                                                {"bagID", Keyword::BagId},
                                                {"aboutEach", Keyword::AboutEach},
                                                {"aboutEachPrefix", Keyword::AboutEach},
                                                {"RDF", Keyword::Root},
                                                {"Description", Keyword::Description},
                                                {"li", Keyword::Li},
                                                {"type", Keyword::Type}};
        for (const std::string_view name : namesIn(RDF::names))
            all.emplace(name, Keyword::Ordinary);
        for (const std::string_view name : {"Seq", "Bag", "Alt", "reifies", "dirLangString", "CompoundLiteral"})
            all.emplace(name, Keyword::Ordinary);
        return all;
    }();
    return names;
}

/// Whether the name is one of `rdf:_1`, `rdf:_2` and so on.
bool isMembershipName(std::string_view local)
{
    return local.size() > 1 && local[0] == '_' && local[1] != '0' && std::ranges::all_of(local.substr(1), isAsciiDigit);
}

} // namespace

Keyword keywordOf(const XmlName& name, XmlNames::Of owner)
{
    const bool isAttribute = owner == XmlNames::Of::Attribute;
    const bool isRdf = name.space == RDF::space;
    if (isAttribute) {
        if (name.space == xmlNamespace && (name.local == "base" || name.local == "lang"))
            return name.local == "base" ? Keyword::Base : Keyword::Language;
        if (equalsIgnoringCase(name.qualified.substr(0, 3), "xml") ||
            ((isRdf || name.space == itsNamespace) && name.local == "version"))
            return Keyword::Meaningless;
        if ((isRdf && (name.local == "annotation" || name.local == "annotationNodeID")) ||
            (name.space == itsNamespace && name.local == "dir"))
            return Keyword::Rdf12;
    }
    if (isRdf || (isAttribute && name.prefix.empty()))
        if (const auto found = rdfNames().find(name.local); found != rdfNames().end())
            return found->second;
    if (name.space.empty())
        return Keyword::NoNamespace;
    const bool isDefined = isMembershipName(name.local) || name.local == "language" || name.local == "direction";
    return isRdf && !isDefined ? Keyword::Unknown : Keyword::Ordinary;
}

std::string_view closestRdfName(std::string_view local)
{
    std::vector<std::string_view> names;
    for (const auto& [name, keyword] : rdfNames())
        names.push_back(name);
    return closest(local, names);
}

} // namespace ontogauge::rdf::rdfxml
