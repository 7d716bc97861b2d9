#pragma once

#include "engine/owl/syntax/editing/banners.h"

namespace ontogauge::owl::editing {

/// What the place of an axiom in a list depends on. Its texts are views of a term table.
struct Listing {
    enum class Zone : std::uint8_t { Name, Import, Annotation, Declaration, Axiom };

    Listing(std::string_view keyword, const IdTriple& main, const TermTable& terms);

    Zone zone = Zone::Axiom;
    int rank = 0;             ///< That of its kind of axiom, or of the kind of entity that it declares.
    std::string_view subject; ///< Empty for an axiom that is about no one entity, such as a rule or a property chain.
    std::string_view predicate;
    std::string_view object;
    bool isAnnotation = false;
};

/// Learns how a list of axioms is ordered, and finds the places of new ones.
class AxiomPlaces {
public:
    using Place = Ordering::Place; ///< Its neighbour is a PartId. The ontology's name counts as a part.

    /// `prefersKinds` decides if the document does not show whether its axioms are grouped by kind or by subject.
    AxiomPlaces(const AxiomChanges& changes, const Banners& banners, bool prefersKinds);

    /// Whether the document has axioms about this subject, other than declarations, that a new one can join.
    [[nodiscard]] bool hasGroup(std::string_view subject) const { return m_groups.contains(subject); }
    /// Whether each entity's axioms follow its declaration, and not a list of all declarations.
    [[nodiscard]] bool followDeclarations() const { return m_followDeclarations; }
    [[nodiscard]] bool groupsByKind() const { return m_byKind; }
    /// Whether a blank line is between the axioms of two subjects.
    [[nodiscard]] bool separatesSubjects() const { return m_separatesSubjects; }
    [[nodiscard]] int rankInGroup(const Listing& listing) const;

    /// Ask for a new entity's declaration before its axioms.
    [[nodiscard]] Place placeFor(const Listing& listing);

private:
    void learnGrouping(const WrittenOntology& document, bool hasBanners, bool prefersKinds);
    [[nodiscard]] static Ordering::Key keyInZone(const Listing& listing);
    [[nodiscard]] Place placeInZone(const Listing& listing);

    std::vector<Listing> m_listings; ///< By PartId.
    std::map<Listing::Zone, Ordering> m_zones;
    std::map<std::string_view, Ordering> m_groups; ///< By subject.
    std::set<std::pair<std::string_view, int>> m_ranksOfSubjects;
    std::map<std::string_view, Place> m_declarations;
    std::map<Listing::Zone, PartId> m_lastOfZones;
    std::optional<PartId> m_lastWithSubject;
    bool m_byKind = false;
    bool m_followDeclarations = false;
    bool m_annotationsFirst = true;
    bool m_separatesSubjects = false;
};

} // namespace ontogauge::owl::editing
