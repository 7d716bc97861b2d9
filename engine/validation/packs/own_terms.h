#pragma once

#include "engine/validation/packs/own_namespaces.h"

namespace ontogauge::validation {

/// Separates the classes and properties that a project defines from those that it borrows. Immutable.
class OwnTerms {
public:
    /// `chosen` is `Conventions::own`.
    OwnTerms(std::shared_ptr<const Ontology> ontology, const FileLayout& layout, std::span<const std::string> chosen,
             Diagnostics& warnings);

    /// The own terms that are not deprecated. Sorted, like the two that follow.
    [[nodiscard]] std::span<const TermId> judged() const { return m_judged; }
    /// Those of `judged` that are the subject of a statement. The others are only used.
    [[nodiscard]] std::span<const TermId> described() const { return m_described; }
    [[nodiscard]] std::span<const TermId> deprecated() const { return m_deprecated; }
    [[nodiscard]] bool isJudged(TermId term) const { return std::ranges::binary_search(m_judged, term); }
    [[nodiscard]] bool isDescribed(TermId term) const { return std::ranges::binary_search(m_described, term); }
    /// Whether the term is the project's own, deprecated or not.
    [[nodiscard]] bool isOwn(TermId term) const { return m_homes.contains(term); }
    /// Whether anything, of whatever kind or owner, is marked as deprecated.
    [[nodiscard]] bool isDeprecated(TermId term) const { return m_anyDeprecated.contains(term); }
    [[nodiscard]] bool hasDeprecated() const { return !m_anyDeprecated.empty(); }
    /// The number of classes and properties that are not judged, as they are borrowed or deprecated.
    [[nodiscard]] std::size_t leftOut() const { return m_leftOut; }
    /// The namespaces of the own terms, the one with the most terms first.
    [[nodiscard]] const std::vector<std::string>& namespaces() const { return m_namespaces; }
    [[nodiscard]] bool isInOwnNamespace(TermId term) const;

    /// Where an own term is described most fully; 0 for any other.
    [[nodiscard]] Place homeOf(TermId term) const;
    [[nodiscard]] bool isOwnFile(std::size_t file) const;
    [[nodiscard]] bool isOwnPlace(Place place) const { return place != 0 && isOwnFile(graph().fileOf(place)); }
    /// Where the project itself makes this statement of the graph; 0 if only borrowed files do.
    [[nodiscard]] Place placeOf(const Triple& triple) const;
    [[nodiscard]] bool states(const Triple& triple) const { return placeOf(triple) != 0; }
    /// Whether a borrowed file describes the term.
    [[nodiscard]] bool isDescribedByOthers(TermId term) const;
    /// By TermId: whether it comes from a borrowed file. It does if it is the subject of more statements there than in
    /// the other files, which often declare it again; or if it is never a subject, and only borrowed files mention it.
    /// For an individual, every import counts as borrowed, the project's own modules too.
    [[nodiscard]] std::vector<bool> findImported() const;

    /// The given files, and then the imported ones.
    [[nodiscard]] std::span<const FileCensus> files() const { return m_census; }
    [[nodiscard]] std::span<const FileCensus> givenFiles() const { return files().first(m_given); }

private:
    [[nodiscard]] const Graph& graph() const { return *m_ontology->graph; }
    void findDeprecated();
    void findHomes(bool isChosen);
    void addOnlyUsed();
    void sortTerms();

    std::shared_ptr<const Ontology> m_ontology;
    std::vector<FileCensus> m_census;
    std::size_t m_given;
    Ownership m_ownership;
    IdMap<TermId, Place> m_homes;        ///< Of every own term.
    IdMap<TripleId, Place> m_ownRepeats; ///< The statements that a borrowed file makes before an own one does.
    IdSet<TermId> m_anyDeprecated;
    std::vector<TermId> m_judged;
    std::vector<TermId> m_described;
    std::vector<TermId> m_deprecated;
    std::vector<std::string> m_namespaces;
    std::size_t m_leftOut = 0;
};

} // namespace ontogauge::validation
