#pragma once

#include "engine/owl/syntax/editing/succession.h"
#include "engine/owl/syntax/editing/written_ontology.h"

#include <map>

namespace ontogauge::owl::editing {

struct AxiomChange {
    [[nodiscard]] bool isNone() const { return after && after->role == before.role && after->axiom == before.axiom; }

    MappedAxiom before;
    std::optional<MappedAxiom> after; ///< Nothing if the axiom goes.
};

/// What happens to the axioms of one part. It has several if it is an n-ary equivalence, or a clause of OBO.
struct PartChange {
    /// The one axiom of a part that is no clause of OBO.
    [[nodiscard]] MappedAxiom before() const;
    /// What is left of that axiom. An equivalence that loses a pair in its middle falls into two.
    [[nodiscard]] std::vector<MappedAxiom> after() const;

    PartId part;
    std::vector<AxiomChange> axioms;
};

/// The IRIs of an ontology. Either may be empty.
struct OntologyName {
    std::string iri;
    std::string version;

    bool operator==(const OntologyName&) const = default;
};

/// An edit to the statements of an OWL document, as changes to its written axioms. The writers of all four syntaxes
/// start from this. It also tells what will be known of a term after the edit.
class AxiomChanges {
public:
    /// Throws Inexpressible if the statements after the edit are not those of any axioms.
    AxiomChanges(const WrittenOntology& document, const std::set<Statement>& removed, const Statements& added,
                 const Spelling& spelling);

    [[nodiscard]] const WrittenOntology& document() const { return m_document; }
    /// The document's terms, and those of the edit.
    [[nodiscard]] const TermTable& terms() const { return m_terms; }
    /// The parts that change or go, in the order of the text.
    [[nodiscard]] std::span<const PartChange> parts() const { return m_parts; }
    [[nodiscard]] std::span<const MappedAxiom> added() const { return m_newAxioms; }
    [[nodiscard]] const OntologyName& nameBefore() const { return m_nameBefore; }
    [[nodiscard]] const OntologyName& nameAfter() const { return m_nameAfter; }

    /// The IRI that a subject has after the edit.
    [[nodiscard]] std::string_view renamed(std::string_view iri) const;
    /// The IRI that a subject had before it.
    [[nodiscard]] std::string_view formerName(std::string_view iri) const;
    /// The kinds that the open files declare a term to be.
    [[nodiscard]] const std::vector<EntityKind>& kindsOf(const std::string& iri) const { return factsOf(iri).kinds; }
    /// A term's label, by preference one in English or in no language; empty if it has none.
    [[nodiscard]] const std::string& labelOf(const std::string& iri) const { return factsOf(iri).label; }
    /// Whether a property is the predicate of a statement that the edit adds.
    [[nodiscard]] bool isNewlyAsserted(TermId property) const { return m_addedPredicates.contains(property); }
    /// Whether the document has statements about a term, and will have none about it under any name.
    [[nodiscard]] bool isDeleted(std::string_view iri) const;
    [[nodiscard]] bool gainsLabel(TermId term) const;
    /// By the IRI before the edit: each label that changes or goes, with the text to repeat in its place.
    [[nodiscard]] const std::map<std::string, std::map<std::string, std::string>, std::less<>>& labelChanges() const
    {
        return m_labelChanges;
    }
    /// The label to write for an anonymous individual, without `_:`. A new one gets one that the text does not have.
    [[nodiscard]] std::string blankLabel(const Node& node) const;

private:
    struct Facts {
        std::vector<EntityKind> kinds;
        std::string label;
    };

    void readName();
    [[nodiscard]] bool losesAll(TermId subject) const;
    [[nodiscard]] std::set<PartId> touchedParts() const;
    [[nodiscard]] std::vector<MappedAxiom> axiomsIn(std::vector<IdTriple> triples, bool isAfter) const;
    void compare(const std::set<PartId>& touched);
    void findLabelChanges();
    /// The objects of a subject's predicate in this document, after the edit.
    [[nodiscard]] std::vector<TermId> valuesOf(TermId subject, TermId predicate) const;
    [[nodiscard]] const Facts& factsOf(const std::string& iri) const;

    const WrittenOntology& m_document;
    const Spelling& m_spelling;
    TermTable m_terms;
    std::set<IdTriple> m_removed;
    std::vector<IdTriple> m_added;
    std::set<IdTriple> m_addedSet;
    IdSet<TermId> m_addedPredicates;
    TermId m_ontology; ///< After the edit.
    OntologyName m_nameBefore;
    OntologyName m_nameAfter;
    Renames m_renames;
    Renames m_formerNames;
    std::vector<PartChange> m_parts;
    std::vector<MappedAxiom> m_newAxioms;
    std::map<std::string, std::map<std::string, std::string>, std::less<>> m_labelChanges;
    mutable std::map<std::string, Facts, std::less<>> m_facts;
    mutable std::map<std::string, std::string> m_blankLabels;
    mutable std::optional<std::size_t> m_nextBlank;
};

/// Throws the Inexpressible for a statement that the syntax gives by itself, and that an edit removes or changes.
[[noreturn]] void refuseImplied(std::string_view iri);

} // namespace ontogauge::owl::editing
