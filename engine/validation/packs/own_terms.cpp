#include "engine/validation/packs/own_terms.h"

#include "engine/rdf/graph/vocabulary.h"

#include <map>

namespace ontogauge::validation {
namespace {

constexpr std::string_view oboSpace = "http://purl.obolibrary.org/obo/";

std::string_view withoutEnding(std::string_view iri)
{
    iri = iri.substr(0, iri.find_last_not_of("#/") + 1);
    for (const std::string_view suffix : {".owl", ".ttl", ".rdf", ".obo"})
        if (iri.ends_with(suffix))
            iri.remove_suffix(suffix.size());
    return iri;
}

bool belongsTo(std::string_view space, std::string_view ontology)
{
    ontology = withoutEnding(ontology);
    if (space.starts_with(oboSpace) && space.ends_with('_') && ontology.starts_with(oboSpace)) {
        const std::string_view name = ontology.substr(0, ontology.find_first_of("/-", oboSpace.size()));
        const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
        return std::ranges::equal(space.substr(0, space.size() - 1), name, {}, lower, lower);
    }
    return withoutEnding(space) == ontology ||
           (space.starts_with(ontology) && contains(std::string_view("#/:"), space[ontology.size()]));
}

bool isTerm(const Ontology& ontology, TermId term)
{
    return ontology.terms().isIri(term) &&
           (ontology.entities.is(term, Use::Class) || ontology.entities.is(term, Use::Property));
}

} // namespace

OwnTerms::OwnTerms(const Ontology& ontology, std::size_t fileCount) : m_ontology(ontology)
{
    findHeaders();
    findOwnFiles(fileCount);
    for (std::size_t file = 0; file < m_headers.size(); ++file)
        if (m_ownFiles[file] && m_headers[file] != noTerm)
            m_ontologies.push_back(m_headers[file]);
    for (const Triple& triple : graph().with(OWL::deprecated))
        if (const std::string_view text = graph().terms().text(triple.object); text == "true" || text == "1")
            m_deprecated.insert(triple.subject);
    for (const Triple& triple : graph().with(RDF::type))
        if (triple.object == OWL::DeprecatedClass || triple.object == OWL::DeprecatedProperty)
            m_deprecated.insert(triple.subject);

    // Files can share a namespace, so a term is also judged by where it is described.
    std::vector<bool> inOwnFile(graph().terms().size());
    std::vector<bool> describedHere(graph().terms().size());
    for (const std::span<const Triple> triples : {graph().triples(), graph().repeats()})
        for (const Triple& triple : triples)
            if (isInOwnFile(triple))
                describedHere[triple.subject] = inOwnFile[triple.predicate] = inOwnFile[triple.object] = true;
    const std::vector<std::string_view> spaces = findOwnSpaces();
    for (TermId term = 0; term < inOwnFile.size(); ++term) {
        const bool onlyUsed = inOwnFile[term] && graph().subjectPlace(term) == 0;
        if (!(describedHere[term] || onlyUsed) || !isTerm(ontology, term) || m_deprecated.contains(term) ||
            !contains(spaces, spaceOf(term)))
            continue;
        m_used.push_back(term);
        if (!onlyUsed)
            m_described.push_back(term);
    }
}

void OwnTerms::findOwnFiles(std::size_t fileCount)
{
    const TermTable& terms = graph().terms();
    m_ownFiles.resize(graph().files().size());
    std::fill_n(m_ownFiles.begin(), std::min(fileCount, m_ownFiles.size()), true);
    std::map<std::string_view, std::size_t> fileByIri;
    for (std::size_t file = 0; file < m_headers.size(); ++file)
        if (m_headers[file] != noTerm)
            fileByIri[withoutEnding(terms.text(m_headers[file]))] = file;
    for (const Triple& triple : graph().with(OWL::versionIRI))
        fileByIri[withoutEnding(terms.text(triple.object))] = graph().fileOf(triple.place);
    std::vector<std::vector<std::size_t>> imported(m_ownFiles.size());
    for (const Triple& triple : graph().with(OWL::imports))
        if (const auto found = fileByIri.find(withoutEnding(terms.text(triple.object))); found != fileByIri.end())
            imported[graph().fileOf(triple.place)].push_back(found->second);
    const auto leadsTo = [&](std::size_t from, std::size_t to) {
        std::vector<std::size_t> reached{from};
        for (std::size_t i = 0; i < reached.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
            for (const std::size_t next : imported[reached[i]])
                if (!contains(reached, next))
                    reached.push_back(next);
        return contains(reached, to);
    };
    // Files that import each other are both the user's own.
    for (std::size_t file = 0; file < imported.size(); ++file)
        for (const std::size_t other : imported[file])
            m_ownFiles[other] = m_ownFiles[other] && leadsTo(other, file);
}

/// Finds each file's ontology header. A file may also declare ontologies that it imports or replaces, so this picks the
/// `owl:Ontology` with the most triples in that file.
void OwnTerms::findHeaders()
{
    std::map<std::size_t, std::pair<std::ptrdiff_t, TermId>> byFile;
    for (const std::span<const Triple> triples : {graph().with(RDF::type), graph().repeats()}) {
        for (const Triple& triple : triples) {
            if (triple.predicate != RDF::type || triple.object != OWL::Ontology)
                continue;
            const std::size_t file = graph().fileOf(triple.place);
            const std::ptrdiff_t said = std::ranges::count_if(graph().about(triple.subject), [&](TripleId id) {
                return graph().fileOf(m_ontology.placeOf(id)) == file;
            });
            auto& best = byFile.try_emplace(file, said, triple.subject).first->second;
            if (said > best.first || (said == best.first && graph().terms().less(triple.subject, best.second)))
                best = {said, triple.subject};
        }
    }
    m_headers.assign(graph().files().size(), noTerm);
    for (const auto& [file, best] : byFile)
        m_headers[file] = best.second;
}

std::vector<std::string_view> OwnTerms::findOwnSpaces() const
{
    // By file and namespace: the terms with a triple other than rdf:type, and the terms with any triple.
    using Counts = std::pair<IdSet<TermId>, IdSet<TermId>>;
    std::vector<std::map<std::string_view, Counts>> byFile(m_ownFiles.size());
    for (const Triple& triple : graph().triples()) {
        if (!isTerm(m_ontology, triple.subject) || !isInOwnFile(triple))
            continue;
        Counts& counts = byFile[graph().fileOf(triple.place)][spaceOf(triple.subject)];
        if (m_ontology.entities.isAnnotation(triple.subject))
            continue;
        counts.second.insert(triple.subject);
        if (triple.predicate != RDF::type)
            counts.first.insert(triple.subject);
    }
    std::vector<std::string_view> own;
    for (std::size_t file = 0; file < byFile.size(); ++file) {
        const std::size_t before = own.size();
        for (const auto& entry : byFile[file])
            if (m_headers[file] != noTerm && belongsTo(entry.first, graph().terms().text(m_headers[file])))
                own.push_back(entry.first);
        const auto size = [](const auto& entry) {
            return std::pair(entry.second.first.size(), entry.second.second.size());
        };
        const auto most = std::ranges::max_element(byFile[file], {}, size);
        if (own.size() == before && most != byFile[file].end() && size(*most).second != 0)
            own.push_back(most->first);
    }
    return own;
}

bool OwnTerms::isInOwnFile(const Triple& triple) const
{
    return m_ownFiles[graph().fileOf(triple.place)];
}

std::string_view OwnTerms::spaceOf(TermId term) const
{
    const std::string_view iri = graph().terms().text(term);
    const auto start = static_cast<std::size_t>(localName(iri).data() - iri.data());
    const std::size_t mark = iri.rfind('_');
    return iri.substr(0, iri.substr(0, start) == oboSpace && mark != std::string_view::npos ? mark + 1 : start);
}

std::vector<TermId> termsAmong(const TermTable& terms, std::initializer_list<std::string_view> iris)
{
    std::vector<TermId> found;
    for (const std::string_view iri : iris)
        if (const TermId term = terms.findIri(iri); term != noTerm)
            found.push_back(term);
    return found;
}

IdSet<TermId> reachedBy(const Graph& graph, TermId link, std::vector<TermId> from, bool backward)
{
    IdMap<TermId, std::vector<TermId>> sources;
    for (const Triple& triple : backward ? graph.with(link) : std::span<const Triple>())
        sources[triple.object].push_back(triple.subject);
    IdSet<TermId> reached;
    while (!from.empty()) {
        const TermId term = from.back();
        from.pop_back();
        if (!reached.insert(term).second)
            continue;
        append(from, listAt(sources, term));
        for (const Triple& triple : backward ? std::span<const Triple>() : graph.with(term, link))
            from.push_back(triple.object);
    }
    return reached;
}

} // namespace ontogauge::validation
