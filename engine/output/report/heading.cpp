#include "engine/output/report/heading.h"

#include "engine/authoring/versions/git.h"
#include "engine/base/shortened.h"
#include "engine/base/text.h"

#include <numeric>

namespace ontogauge::output {
namespace {

/// The file itself, and then all that it imports, as indexes into the census.
std::vector<std::size_t> withItsImports(std::span<const FileCensus> census, std::size_t file)
{
    std::vector<std::size_t> reached{file};
    for (std::size_t i = 0; i < reached.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
        for (const std::size_t next : census[reached[i]].imports)
            if (!contains(reached, next))
                reached.push_back(next);
    return reached;
}

/// By file of the census: how many own terms and concepts it defines. A mark such as `sub:MandatoryOutRelationType`,
/// or a shape that is named after its class, defines nothing.
std::vector<std::size_t> definitionsByFile(const Model& model, const std::vector<bool>& hasConstraints)
{
    const std::span<const FileCensus> census = model.own->files();
    std::vector<std::size_t> counts(census.size());
    for (std::size_t file = 0; file < census.size(); ++file)
        for (const FileCensus::Description& said : census[file].terms)
            if (const Place home = model.own->homeOf(said.term);
                home != 0 && model.graph().fileOf(home) == file && (said.isLabelled || !hasConstraints[file]))
                ++counts[file];
    for (const TermId idea : model.concepts->own)
        if (const Place place = model.graph().subjectPlace(idea);
            place != 0 && model.graph().fileOf(place) < counts.size())
            ++counts[model.graph().fileOf(place)];
    return counts;
}

/// The index of the file that is the ontology under review, if there is one.
std::optional<std::size_t> mainFileOf(const Model& model)
{
    const std::span<const FileCensus> census = model.own->files();
    std::vector<bool> hasConstraints(model.graph().files().size());
    for (const std::vector<Constraint>* all : {&model.constraints, &model.switchedOff})
        for (const Constraint& constraint : *all)
            if (constraint.source != noTriple && constraint.origin != Origin::Restriction)
                if (const Place place = model.ontology->placeOf(constraint.source); place != 0)
                    hasConstraints[model.graph().fileOf(place)] = true;
    const std::vector<std::size_t> defined = definitionsByFile(model, hasConstraints);
    const auto isOfConstraints = [&](std::size_t file) { return hasConstraints[file] && defined[file] == 0; };

    std::vector<std::size_t> candidates(model.own->givenFiles().size());
    std::iota(candidates.begin(), candidates.end(), 0);
    for (std::size_t given = 0; given < model.own->givenFiles().size(); ++given)
        if (isOfConstraints(given))
            append(candidates, census[given].imports);
    // A single file is what it is.
    if (candidates.size() > 1)
        std::erase_if(candidates, isOfConstraints);
    std::erase_if(candidates, [&](std::size_t file) { return model.graph().files()[file].isStore; });
    const auto weight = [&](std::size_t file) {
        std::size_t terms = 0;
        for (const std::size_t part : withItsImports(census, file))
            terms += defined[part];
        // Data that imports its ontology reaches as many terms as that does.
        return std::tuple(terms, defined[file], census[file].header != noTerm);
    };
    const auto best = std::ranges::max_element(candidates, {}, weight);
    return best == candidates.end() ? std::nullopt : std::optional(*best);
}

/// The header's value for the first of these properties that it has.
std::string headerValue(const Review& review, TermId header, std::initializer_list<std::string_view> properties)
{
    for (const std::string_view iri : properties)
        if (const TermId property = review.graph().terms().findIri(iri); property != noTerm)
            if (std::string value = oneLine(review.names().text(header, property)); !value.empty())
                return value;
    return {};
}

/// `releases/2025-06-24` for `http://purl.obolibrary.org/obo/ro/releases/2025-06-24/ro.owl`; empty for another form.
std::string dataVersionIn(std::string_view versionIri)
{
    if (!versionIri.starts_with(oboSpace))
        return {};
    const std::size_t first = versionIri.find('/', oboSpace.size());
    const std::size_t last = versionIri.rfind('/');
    return first < last ? std::string(versionIri.substr(first + 1, last - first - 1)) : "";
}

} // namespace

std::string Heading::name() const
{
    return title.empty() ? listed(files, 3) : title;
}

std::string Heading::revisionInWords() const
{
    std::vector<std::string> parts;
    if (!commit.empty())
        parts.push_back(tag.empty() ? commit + " (" + date + ')' : tag + " (" + commit + ", " + date + ')');
    if (isUnsaved || isModified)
        parts.push_back((isUnsaved ? Text::tr("with unsaved edits") : Text::tr("with uncommitted changes")).str());
    return join(parts, ", ");
}

std::vector<Heading::Fact> Heading::facts() const
{
    // Some ontologies keep their whole history in owl:versionInfo.
    constexpr std::size_t longestVersion = 160;
    std::vector<Fact> known{{Text::tr("Ontology").str(), iri},
                            {Text::tr("Version").str(), shortened(version, longestVersion)},
                            {Text::tr("Version IRI").str(), versionIri},
                            {Text::tr("Revision").str(), revisionInWords()},
                            {Text::tr("Files").str(), title.empty() && files.size() <= 3 ? "" : listed(files, 12)}};
    std::erase_if(known, [](const Fact& fact) { return fact.value.empty(); });
    return known;
}

std::string Heading::brief() const
{
    constexpr std::size_t longestPart = 80;
    std::vector<std::string> parts{title.empty() ? iri : shortened(title, longestPart)};
    if (caseFolded(version).starts_with("version"))
        parts.push_back(shortened(version, longestPart));
    else if (!version.empty() || !versionIri.empty())
        parts.push_back(Text::tr("version %1").with(version.empty() ? versionIri : shortened(version, longestPart)));
    parts.push_back(commit.empty() ? revisionInWords() : Text::tr("revision %1").with(revisionInWords()));
    std::erase(parts, "");
    return join(parts, ", ");
}

Heading ontologyHeading(const Review& review)
{
    Heading heading;
    for (const std::string& path : allFiles(review.request.sources))
        heading.files.push_back(oneLine(path.substr(path.rfind('/') + 1)));
    if (heading.files.empty())
        heading.files.push_back(review.request.endpoint.address);
    const std::optional<std::size_t> file = mainFileOf(review.model());
    if (!file)
        return heading;
    heading.path = review.graph().files()[*file].path;
    const FileCensus& census = review.model().own->files()[*file];
    if (census.header == noTerm)
        return heading;
    // The reader of OBO gives this IRI to a file that names no ontology.
    if (census.iri != "http://purl.obolibrary.org/obo/TEMP")
        heading.iri = oneLine(census.iri);
    heading.title = headerValue(review, census.header,
                                {"http://purl.org/dc/terms/title", "http://purl.org/dc/elements/1.1/title",
                                 builtInIri(RDFS::label), builtInIri(SKOS::prefLabel)});
    if (const TermId versionIri = review.graph().value(census.header, OWL::versionIRI); versionIri != noTerm)
        heading.versionIri = oneLine(review.graph().terms().text(versionIri));
    heading.version = headerValue(review, census.header, {builtInIri(OWL::versionInfo), "http://purl.org/pav/version"});
    if (heading.version.empty())
        heading.version = dataVersionIn(heading.versionIri);
    return heading;
}

Heading headingOf(const Review& review, const Job& job)
{
    constexpr std::size_t hashDigits = 7;
    Heading heading = ontologyHeading(review);
    heading.isUnsaved = !review.request.sources.unsaved.empty();
    std::vector<std::string> paths = inputsOf(review.graph(), review.model().layout);
    const auto main = std::ranges::find(paths, heading.path);
    if (main == paths.end())
        return heading;
    std::iter_swap(paths.begin(), main);
    if (const std::optional<CheckedOut> found = checkedOut(paths, job)) {
        heading.commit = found->revision.commit.substr(0, hashDigits);
        if (!found->revision.commit.starts_with(found->revision.name))
            heading.tag = oneLine(found->revision.name);
        heading.date = found->revision.date;
        heading.isModified = found->isModified;
    }
    return heading;
}

} // namespace ontogauge::output
