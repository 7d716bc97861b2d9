#include "engine/validation/packs/own_terms.h"

#include "engine/validation/packs/namespaces.h"

namespace ontogauge::validation {

OwnTerms::OwnTerms(std::shared_ptr<const Ontology> ontology, const FileLayout& layout,
                   std::span<const std::string> chosen, Diagnostics& warnings)
    : m_ontology(std::move(ontology)),
      m_census(takeCensus(*m_ontology, layout)),
      m_given(std::min(layout.firstImported, m_census.size())),
      m_ownership(findOwnership(*m_ontology, m_census, m_given, chosen, warnings))
{
    for (const Triple& repeat : graph().repeats())
        if (const TripleId id = graph().find(repeat.subject, repeat.predicate, repeat.object);
            id != noTriple && isOwnPlace(repeat.place) && !isOwnPlace(m_ontology->placeOf(id)))
            m_ownRepeats.try_emplace(id, repeat.place);
    findDeprecated();
    findHomes(!chosen.empty());
    addOnlyUsed();
    sortTerms();
}

void OwnTerms::findDeprecated()
{
    for (const TermId property : m_ontology->annotations.deprecation)
        for (const Triple& triple : graph().with(property))
            if (m_ontology->annotations.deprecationOf(graph(), triple.subject) != nullptr)
                m_anyDeprecated.insert(triple.subject);
    for (const Triple& triple : graph().with(RDF::type))
        if (triple.object == OWL::DeprecatedClass || triple.object == OWL::DeprecatedProperty)
            m_anyDeprecated.insert(triple.subject);
}

void OwnTerms::findHomes(bool isChosen)
{
    // The OBO format's subsets are annotation properties only by its mapping to OWL.
    const TermId subset = graph().terms().findIri(std::string(oboInOwlSpace).append("SubsetProperty"));
    IdMap<TermId, std::pair<bool, std::uint32_t>> fullest;
    for (std::size_t file = 0; file < m_census.size(); ++file) {
        const Ownership::File kind = m_ownership.files[file];
        for (const FileCensus::Description& said : m_census[file].terms) {
            if ((kind == Ownership::File::Borrowed && !isChosen) || !isInOwnNamespace(said.term) ||
                graph().has(said.term, RDFS::subPropertyOf, subset))
                continue;
            const std::pair fullness(kind != Ownership::File::Borrowed, said.statements);
            if (auto& most = fullest[said.term]; fullness > most) {
                most = fullness;
                const Place first = graph().subjectPlace(said.term);
                m_homes[said.term] = graph().fileOf(first) == file ? first : said.first;
            }
        }
    }
}

void OwnTerms::addOnlyUsed()
{
    IdSet<TermId> undescribed;
    for (TermId term = 0; term < graph().terms().size(); ++term)
        if (isTerm(*m_ontology, term) && graph().subjectPlace(term) == 0 && isInOwnNamespace(term))
            undescribed.insert(term);
    for (const Triple& triple : undescribed.empty() ? std::span<const Triple>() : graph().triples()) {
        for (const TermId term : {triple.predicate, triple.object}) {
            if (!undescribed.contains(term) || !states(triple))
                continue;
            Place& first = m_homes.try_emplace(term, noTerm).first.value();
            first = std::min(first, placeOf(triple));
        }
    }
}

void OwnTerms::sortTerms()
{
    std::map<std::string_view, std::size_t> sizes;
    for (TermId term = 0; term < graph().terms().size(); ++term) {
        if (!isTerm(*m_ontology, term))
            continue;
        m_leftOut += !isOwn(term) || isDeprecated(term) ? 1 : 0;
        if (!isOwn(term))
            continue;
        ++sizes[namespaceOf(graph().terms().text(term))];
        (isDeprecated(term) ? m_deprecated : m_judged).push_back(term);
        if (!isDeprecated(term) && graph().subjectPlace(term) != 0)
            m_described.push_back(term);
    }
    for (const auto& entry : sizes)
        m_namespaces.emplace_back(entry.first);
    std::ranges::stable_sort(m_namespaces, std::greater(), [&](const std::string& space) { return sizes.at(space); });
}

bool OwnTerms::isInOwnNamespace(TermId term) const
{
    return graph().terms().isIri(term) && m_ownership.covers(graph().terms().text(term));
}

Place OwnTerms::homeOf(TermId term) const
{
    const auto found = m_homes.find(term);
    return found == m_homes.end() ? 0 : found->second;
}

bool OwnTerms::isOwnFile(std::size_t file) const
{
    return file < m_census.size() && m_ownership.files[file] == Ownership::File::Own;
}

Place OwnTerms::placeOf(const Triple& triple) const
{
    const std::size_t file = graph().fileOf(triple.place);
    if (isOwnFile(file))
        return triple.place;
    if (const auto repeat = m_ownRepeats.find(graph().idOf(triple)); repeat != m_ownRepeats.end())
        return repeat->second;
    const Place home = homeOf(triple.subject);
    const bool isOfComponent = file < m_census.size() && m_ownership.files[file] == Ownership::File::Component;
    return home != 0 && (isOfComponent || graph().fileOf(home) == file) ? triple.place : 0;
}

bool OwnTerms::isDescribedByOthers(TermId term) const
{
    for (std::size_t file = m_given; file < m_census.size(); ++file)
        if (!isOwnFile(file) &&
            std::ranges::binary_search(m_census[file].terms, term, {}, &FileCensus::Description::term))
            return true;
    return false;
}

std::vector<bool> OwnTerms::findImported() const
{
    std::vector<std::int32_t> lead(graph().terms().size());
    std::vector<bool> mentionedHere(lead.size());
    for (const std::span<const Triple> triples : {graph().triples(), graph().repeats()}) {
        for (const Triple& triple : triples) {
            const std::size_t file = graph().fileOf(triple.place);
            const bool borrowed = file < m_census.size() && !isOwnFile(file);
            // Data that an import brings is imported, whoever's module it is.
            const bool isData =
                file >= m_given && file < m_census.size() && m_ontology->entities.is(triple.subject, Use::Individual);
            lead[triple.subject] += borrowed || isData ? 1 : -1;
            if (!borrowed)
                mentionedHere[triple.predicate] = mentionedHere[triple.object] = true;
        }
    }
    std::vector<bool> imported(lead.size());
    for (TermId term = 0; term < lead.size(); ++term)
        imported[term] = !isOwn(term) && (graph().subjectPlace(term) == 0 ? !mentionedHere[term] : lead[term] > 0);
    return imported;
}

} // namespace ontogauge::validation
