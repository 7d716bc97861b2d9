#pragma once

#include "engine/reasoner/builtin/clash.h"
#include "engine/reasoner/builtin/relation.h"
#include "engine/reasoner/builtin/tbox/class_hierarchy.h"

namespace ontogauge::reasoner {

/// What incremental reasoning needs beside the rest of a closure. It is small, as it shares its pairs with the
/// relations.
struct IncrementalBasis {
    std::vector<std::vector<Atom>> auxiliaryTypes;              ///< By type set: the atoms that normalisation added.
    IdMap<std::uint32_t, std::vector<Atom>> unsatisfiableCores; ///< By each type set that has `owl:Nothing`.
    std::map<TermId, PairSet> known;                            ///< As the reasoner stored them.
    std::map<TermId, PairSet> stated;                           ///< Only where they may differ from `known`.
    IdSet<TermId> unstated;                                     ///< See `PropertyAssertions::unstatedProperties`.
};

/// All that a reasoner concluded. Immutable, and safe to read from any thread. Terms that are equal are known by one
/// of them, their representative: the least IRI, or the least literal of that value.
struct Closure {
    [[nodiscard]] const Ontology& ontology() const { return *rules->ontology; }
    [[nodiscard]] const TermTable& terms() const { return rules->terms(); }

    /// The named classes and the queries that hold for a representative, sorted.
    [[nodiscard]] std::span<const ExprId> typesOf(TermId node) const { return typeSets[typeSetOf[node]]; }
    [[nodiscard]] bool isA(TermId node, ExprId type) const { return std::ranges::binary_search(typesOf(node), type); }
    [[nodiscard]] bool isIndividual(TermId node) const { return individuals[node]; }
    /// The other names of a representative.
    [[nodiscard]] std::span<const TermId> aliasesOf(TermId node) const { return listAt(aliases, node); }
    /// Empty if the property has no pair.
    [[nodiscard]] const Relation& known(TermId property) const;
    [[nodiscard]] const Relation& stated(TermId property) const;
    /// Puts distinct terms in the order of `TermTable::less`; in linear time if they are all objects.
    void sortByName(std::vector<TermId>& nodes, const Job& job = {}) const;

    std::shared_ptr<const RuleBase> rules;
    std::vector<TermId> representative; ///< By term.
    IdMap<TermId, std::vector<TermId>> aliases;
    std::vector<bool> individuals;    ///< By term: it is the representative of an individual.
    std::vector<bool> objects;        ///< By term: it is the representative of an individual, a class or a property.
    std::vector<TermId> byName;       ///< Each name of an object, in the order of `TermTable::less`.
    std::vector<std::uint32_t> ranks; ///< By term: its index in `byName`, or `noTerm`.
    std::vector<std::uint32_t> typeSetOf;
    std::vector<std::vector<ExprId>> typeSets;
    std::map<TermId, SharedRelation> knownRelations;
    std::map<TermId, SharedRelation> statedRelations;
    ClassHierarchy hierarchy;
    std::vector<Clash> clashes;
    std::vector<AxiomId> partlyUsed;     ///< The axioms from which inferences may be missing, sorted.
    std::vector<AxiomId> beyondKonclude; ///< For the DL reasoner: the axioms of `findKoncludeShortfall`.
    /// By query: the representatives that may be entailed instances of it, though that was not derived. Sorted.
    std::map<ExprId, std::vector<TermId>> openQueries;
    bool gaveUp = false; ///< Reasoning by cases reached its limit, so inferences may be missing.
    IncrementalBasis basis;
};

/// Runs the built-in reasoner.
[[nodiscard]] std::shared_ptr<const Closure> reason(std::shared_ptr<const RuleBase> rules, const Job& job = {});

/// Incremental reasoning: as `reason`, but it keeps what `previous` concluded and derives only what follows from added
/// assertions, added axioms on classes and individuals, and changed queries. Relations that gain no pair are shared
/// with `previous`.
///
/// It compares the two ontologies itself, so any closure may be offered. Terms are matched by their text, and all but
/// the last few thousand must have kept their ids. The result is null if a full run is needed: for instance if a
/// statement was removed, a property axiom is new, or a clash would need a proof that only a full run gives.
///
/// The verdicts are those of `reason`. `typesOf` may still list an expression that is no longer a query.
[[nodiscard]] std::shared_ptr<const Closure>
reasonIncrementally(const Closure& previous, std::shared_ptr<const RuleBase> rules, const Job& job = {});

} // namespace ontogauge::reasoner
