#pragma once

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/fixes/undeclared_terms.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// What fixes look up in a review. Each index is made when it is first needed.
class FixContext {
public:
    /// How the project writes the labels of one kind of term.
    struct LabelHabit {
        TermId property = RDFS::label;
        std::string language;
        bool startsWithCapital = false;
        bool isAllCapitalised = false; ///< Each word starts with a capital.
    };

    explicit FixContext(const Review& reviewed);

    [[nodiscard]] const Triple& triple(TripleId id) const { return graph.triples()[id]; }
    [[nodiscard]] Node node(TermId term) const { return Node::of(terms, term); }
    /// Whether an edit can remove the statement.
    [[nodiscard]] bool isOwn(TripleId id) const { return id != noTriple && own.states(triple(id)); }
    /// Null for an assertion or an annotation.
    [[nodiscard]] const Axiom* axiomAt(TripleId id);
    /// An axiom or an assertion in Manchester syntax, on one line.
    [[nodiscard]] std::string textOf(TripleId id);
    /// The term whose description shows a statement: its subject or, for a general axiom, the first term in it.
    [[nodiscard]] TermId holderOf(TripleId id) const;
    /// The triples that have an IRI in any position, or as a datatype.
    [[nodiscard]] std::span<const TripleId> usesOf(TermId iri);
    /// The indexes of the files that make a statement.
    [[nodiscard]] std::vector<std::size_t> filesOf(TripleId id);
    /// Those of `filesOf` in which an edit may change it.
    [[nodiscard]] std::vector<std::size_t> ownFilesOf(TripleId id);
    /// Whether whoever loads the first file also gets the second. The files that nothing imports are taken as one
    /// whole.
    [[nodiscard]] bool loads(std::size_t file, std::size_t other);
    [[nodiscard]] bool hasAnnotations(TripleId id);
    /// Whether no chain or transitive property implies it, so that OWL 2 DL allows it in every axiom.
    [[nodiscard]] bool isSimple(TermId property);
    /// Whether OWL 2 DL allows either term in the place of the other, as far as their kinds go.
    [[nodiscard]] bool areOfOneKind(TermId a, TermId b) const;
    /// The one of `properties` that the project uses most; `noTerm` if it uses none.
    [[nodiscard]] TermId commonest(std::span<const TermId> properties);
    [[nodiscard]] const LabelHabit& labelHabitFor(TermId term);
    /// The local name that a term would have in the ontology's usual style; empty if it has that.
    [[nodiscard]] std::string conventionalName(TermId term);
    [[nodiscard]] UndeclaredTerms& undeclared();

    const Review& review;
    const Ontology& ontology;
    const Graph& graph;
    const TermTable& terms;
    const Entities& entities;
    const OwnTerms& own;
    const ManchesterRenderer renderer;

private:
    ChangeBuilder m_annotations;
    std::optional<IdMap<TripleId, AxiomId>> m_axioms;
    std::vector<std::uint32_t> m_useStarts; ///< By term: where its part of `m_uses` begins.
    std::vector<TripleId> m_uses;
    std::optional<IdMap<TripleId, std::vector<std::size_t>>> m_repeats;
    std::map<std::size_t, std::vector<bool>> m_loaded;
    std::optional<IdSet<TermId>> m_composite;
    IdMap<TermId, std::size_t> m_ownUses;
    std::map<Use, LabelHabit> m_labelHabits;
    std::optional<IdMap<TermId, std::string>> m_conventionalNames;
    std::optional<UndeclaredTerms> m_undeclared;
};

} // namespace ontogauge::authoring
