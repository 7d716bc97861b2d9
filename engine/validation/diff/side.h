#pragma once

#include "engine/validation/diff/axiom_set.h"
#include "engine/validation/diff/difference.h"

namespace ontogauge::validation {

/// One of the two versions while they are compared, with what the stages of `compareVersions` share.
struct Side {
    Side(const Version& shown, const Version& opposite, bool isNewer, const Job& job);

    /// The term of the other side's graph with the same IRI, or `noTerm`.
    [[nodiscard]] TermId counterpart(TermId term) const { return m_counterparts[term]; }
    /// Whether the term is the subject of a statement. Like the tests that follow, it is false for `noTerm`.
    [[nodiscard]] bool describes(TermId term) const { return term != noTerm && graph.subjectPlace(term) != 0; }
    [[nodiscard]] bool is(TermId term, Use use) const { return term != noTerm && entities.is(term, use); }
    /// Whether the term is an entity of this version: declared as one, or used as one.
    [[nodiscard]] bool uses(TermId term) const;
    /// Whether the other side lacks a term, or only still refers to or annotates one that this side declares.
    [[nodiscard]] bool isOnlyHere(TermId term) const;
    /// The kinds of entity that a term is declared as. `Unknown` stands for `rdf:Property`.
    [[nodiscard]] std::vector<EntityKind> declaredKinds(TermId term) const;
    /// The declared kinds or, failing those, the ones that its use implies.
    [[nodiscard]] std::vector<EntityKind> kindsOf(TermId term) const;
    /// Whether the project, and not one of its imports, defines a term or an individual.
    [[nodiscard]] bool owns(TermId term) const;
    [[nodiscard]] bool isInconsistent() const { return !std::ranges::all_of(review.clashes, &ClashReport::isOfClass); }
    [[nodiscard]] NamedTerm named(TermId term) const { return {terms.id(term), model.names->display(term)}; }
    /// The change that brought or took the logical content of a statement. Nothing if both sides have that.
    [[nodiscard]] std::optional<ChangeIndex> changeOf(TripleId statement) const;

    const Version& version;
    const Review& review;
    const Model& model;
    const Graph& graph;
    const TermTable& terms;
    const Entities& entities;
    const bool isNew;
    const AxiomSet axioms;
    const Side* other = nullptr;
    /// By `AxiomSet::Entry::hash`: the axioms that the other side lacks even without their annotations.
    IdMap<std::uint64_t, ChangeIndex> changes;

private:
    std::vector<TermId> m_counterparts;
};

/// The kind of entity that a triple declares, which is `Unknown` for `rdf:Property`. Nothing for any other triple.
[[nodiscard]] std::optional<EntityKind> declarationIn(const Triple& triple);

} // namespace ontogauge::validation
