#include "engine/owl/syntax/editing/axiom_places.h"

#include "engine/owl/syntax/editing/axiom_list.h"

namespace ontogauge::owl::editing {
namespace {

using Zone = Listing::Zone;

/// The rank of a kind of axiom in the order in which Protégé writes them.
int rankOfKeyword(std::string_view keyword)
{
    static const std::map<std::string_view, int> ranks = [] {
        std::map<std::string_view, int> byName;
        for (const std::string_view name : namesIn(
                 "EquivalentClasses SubClassOf DisjointClasses DisjointUnion ClassAssertion SameIndividual "
                 "DifferentIndividuals ObjectPropertyAssertion NegativeObjectPropertyAssertion DataPropertyAssertion "
                 "NegativeDataPropertyAssertion EquivalentObjectProperties SubObjectPropertyOf InverseObjectProperties "
                 "FunctionalObjectProperty InverseFunctionalObjectProperty SymmetricObjectProperty "
                 "AsymmetricObjectProperty TransitiveObjectProperty ReflexiveObjectProperty IrreflexiveObjectProperty "
                 "ObjectPropertyDomain ObjectPropertyRange DisjointObjectProperties ObjectPropertyChain "
                 "EquivalentDataProperties SubDataPropertyOf FunctionalDataProperty DataPropertyDomain "
                 "DataPropertyRange DisjointDataProperties HasKey DLSafeRule AnnotationAssertion "
                 "SubAnnotationPropertyOf AnnotationPropertyRange AnnotationPropertyDomain DatatypeDefinition "))
            byName.emplace(name, static_cast<int>(byName.size()));
        return byName;
    }();
    const auto found = ranks.find(keyword);
    return found == ranks.end() ? 0 : found->second;
}

} // namespace

Listing::Listing(std::string_view keyword, const IdTriple& main, const TermTable& terms)
    : isAnnotation(keyword == "AnnotationAssertion")
{
    constexpr std::array<TermId, 6> declared{OWL::Class,           OWL::ObjectProperty,     OWL::DatatypeProperty,
                                             OWL::NamedIndividual, OWL::AnnotationProperty, RDFS::Datatype};
    constexpr std::array<std::string_view, 4> zones{"Ontology", "Import", "Annotation", "Declaration"};
    // Names come before expressions.
    constexpr std::string_view afterAnyName = "\xff";
    zone = static_cast<Zone>(std::ranges::find(zones, keyword) - zones.begin());
    const bool isChain = main.predicate == OWL::propertyChainAxiom;
    if (zone == Zone::Declaration)
        rank = static_cast<int>(std::ranges::find(declared, main.object) - declared.begin());
    else if (zone == Zone::Axiom)
        rank = rankOfKeyword(isChain ? "ObjectPropertyChain" : keyword);
    if (main.subject == noTerm)
        return;
    if (zone >= Zone::Declaration && !isChain && terms.isIri(main.subject))
        subject = terms.text(main.subject);
    predicate = terms.text(main.predicate);
    object = terms.isBlank(main.object) ? afterAnyName : terms.text(main.object);
}

AxiomPlaces::AxiomPlaces(const AxiomChanges& changes, const Banners& banners, bool prefersKinds)
{
    const WrittenOntology& document = changes.document();
    for (const Part& part : document.parts()) {
        Listing& listing = m_listings.emplace_back(keywordOfPart(document.textOf(part.span)),
                                                   document.namedTriple(part), document.terms());
        if (listing.zone == Zone::Axiom && !banners.isEmpty())
            listing.subject = banners.entityOf(size32(m_listings) - 1);
        else
            listing.subject = changes.renamed(listing.subject);
    }
    learnGrouping(document, !banners.isEmpty(), prefersKinds);
    for (PartId part = 0; part < m_listings.size(); ++part) {
        const Listing& listing = m_listings[part];
        m_lastOfZones[listing.zone] = part;
        if (listing.zone == Zone::Declaration)
            m_declarations.insert_or_assign(listing.subject, Place{part, false});
        const bool isInGroup = listing.zone == Zone::Axiom && !listing.subject.empty();
        if (isInGroup) {
            m_groups[listing.subject].add({rankInGroup(listing), listing.predicate, listing.object, {}}, part);
            m_ranksOfSubjects.emplace(listing.subject, listing.rank);
            m_lastWithSubject = part;
        }
        if (!isInGroup || m_byKind)
            m_zones[listing.zone].add(keyInZone(listing), part);
    }
}

void AxiomPlaces::learnGrouping(const WrittenOntology& document, bool hasBanners, bool prefersKinds)
{
    // Each counts for something, and against it.
    std::ptrdiff_t byKind = 0;
    std::ptrdiff_t annotationsFirst = 0;
    std::ptrdiff_t followed = 0;
    std::ptrdiff_t separated = 0;
    std::set<int> ranks;
    std::set<std::string_view> subjects;
    const Listing* last = nullptr;
    for (PartId part = 1; part < m_listings.size(); ++part) {
        const Listing& listing = m_listings[part];
        const Listing& above = m_listings[part - 1];
        if (above.zone == Zone::Declaration)
            followed += listing.zone == Zone::Axiom && listing.subject == above.subject ? 2 : -1;
        if (above.zone == Zone::Axiom && listing.subject != above.subject) {
            const TextSpan gap{document.parts()[part - 1].span.end, document.parts()[part].span.begin};
            separated += gap.begin < gap.end && std::ranges::count(document.textOf(gap), '\n') > 1 ? 1 : -1;
        }
        if (listing.zone != Zone::Axiom || listing.subject.empty())
            continue;
        // A kind or a subject that comes back shows that the axioms are not grouped by it.
        if (last != nullptr) {
            byKind -= last->rank != listing.rank && ranks.contains(listing.rank) ? 1 : 0;
            byKind += last->subject != listing.subject && subjects.contains(listing.subject) ? 1 : 0;
        }
        ranks.insert(listing.rank);
        subjects.insert(listing.subject);
        if (last != nullptr && last->subject == listing.subject && last->isAnnotation != listing.isAnnotation)
            annotationsFirst += last->isAnnotation ? 1 : -1;
        last = &listing;
    }
    m_followDeclarations = !hasBanners && followed > 0;
    m_byKind = !hasBanners && !m_followDeclarations && (byKind == 0 ? prefersKinds : byKind > 0);
    m_annotationsFirst = !m_byKind && annotationsFirst >= 0;
    m_separatesSubjects = !m_byKind && !hasBanners && separated > 0;
}

int AxiomPlaces::rankInGroup(const Listing& listing) const
{
    return listing.isAnnotation && m_annotationsFirst ? -1 : listing.rank;
}

Ordering::Key AxiomPlaces::keyInZone(const Listing& listing)
{
    // Only the kind counts for an axiom without a subject, which comes after those that have one.
    if (listing.zone == Zone::Axiom && listing.subject.empty())
        return {listing.rank, "\xff", {}, {}};
    return {listing.rank, listing.subject, listing.predicate, listing.object};
}

AxiomPlaces::Place AxiomPlaces::placeInZone(const Listing& listing)
{
    if (const auto zone = m_zones.find(listing.zone); zone != m_zones.end())
        return zone->second.placeFor(keyInZone(listing));
    return {listing.zone == Zone::Axiom ? m_listings.size() - 1
                                        : std::prev(m_lastOfZones.lower_bound(listing.zone))->second,
            false};
}

AxiomPlaces::Place AxiomPlaces::placeFor(const Listing& listing)
{
    if (listing.zone == Zone::Declaration) {
        Place place = placeInZone(listing);
        while (m_followDeclarations && !place.isBefore && place.neighbour + 1 < m_listings.size() &&
               m_listings[place.neighbour + 1].subject == m_listings[place.neighbour].subject)
            ++place.neighbour;
        m_declarations.insert_or_assign(listing.subject, place);
        return place;
    }
    if (listing.zone != Zone::Axiom || listing.subject.empty())
        return placeInZone(listing);
    if (const auto group = m_groups.find(listing.subject);
        group != m_groups.end() && (!m_byKind || m_ranksOfSubjects.contains({listing.subject, listing.rank})))
        return group->second.placeFor({rankInGroup(listing), listing.predicate, listing.object, {}});
    if (const auto declared = m_declarations.find(listing.subject);
        m_followDeclarations && declared != m_declarations.end())
        return declared->second;
    return m_byKind ? placeInZone(listing) : Place{m_lastWithSubject.value_or(size32(m_listings) - 1), false};
}

} // namespace ontogauge::owl::editing
