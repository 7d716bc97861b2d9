#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/builtin/normalise/role_box.h"
#include "engine/reasoner/builtin/pair_set.h"
#include "engine/reasoner/builtin/reasoner_kind.h"

namespace ontogauge::reasoner {

/// A class expression, which the reasoner treats as a class name that rules tie to its parts.
using Atom = ExprId;

/// The axioms behind a rule: one axiom's id, the index of a list (see `RuleBase::axiomsOf`), or a constant below.
using Provenance = std::uint32_t;
inline constexpr Provenance byDefinition = noTerm;     ///< None: it follows from what the expressions mean.
inline constexpr Provenance byShaclRule = noTerm - 3;  ///< It is among `Ontology::ruleFacts`.
inline constexpr Provenance byPattern = noTerm - 2;    ///< It is among `Ontology::computed`.
inline constexpr Provenance byDlReasoner = noTerm - 1; ///< The DL reasoner said so.

/// What the DL reasoner found, for the built-in one to start from.
struct GivenFacts {
    std::vector<Pair> types;        ///< An individual and an atom.
    std::vector<Pair> subsumptions; ///< Two atoms.
    std::vector<Pair> equalities;
    std::vector<Triple> relations;
};

/// The axioms in normal form, indexed by the atom or role that triggers each rule. Immutable once built.
struct RuleBase {
    /// The trigger ⊑ `atom`.
    struct Consequence {
        Atom atom;
        Provenance provenance;
    };
    /// The trigger and `other` ⊑ `result`.
    struct Conjunction {
        Atom other;
        Atom result;
    };
    /// The trigger ⊑ `role` only `filler`. `role some A ⊑ B` is kept as `A ⊑ inverse role only B`.
    struct ForAll {
        Role role;
        Atom filler;
        Provenance provenance;
    };
    /// The trigger ⊑ `role` min, or max, `count` `filler`.
    struct Count {
        Role role;
        Atom filler = noExpr;
        std::uint32_t count = 0; ///< 0 for no rule.
    };
    /// `goal` holds if `negation` leads to a contradiction.
    struct Refutation {
        Atom negation;
        Atom goal;
    };
    /// The role min `count` `filler` ⊑ `result`.
    struct MinCondition {
        Atom filler;
        std::uint32_t count;
        Atom result;
    };
    /// For a chain of two steps, the role ∘ `back` ⊑ t: a successor that is reached by the role and leads back by
    /// `back` gives `self`, which is `t Self`.
    struct Loop {
        Role back;
        Atom self;
        AxiomId axiom;
    };
    struct DisjointRoles {
        Role other;
        AxiomId axiom;
    };

    /// A query for which the rules may miss an instance.
    struct NonHornQuery {
        Atom atom;
        Atom denial; ///< A Horn conclusion that contradicts it, or `noExpr`.
    };

    struct AtomRules {
        std::vector<Consequence> consequences;
        std::vector<Conjunction> conjunctions; ///< Sorted by `other`.
        std::vector<ForAll> forAlls;
        std::vector<AxiomId> disjointnessAxioms; ///< The disjointness axioms that it is a member of.
        std::vector<Atom> cases;                 ///< The operands of a union, one of which holds.
        std::vector<Refutation> refutations;     ///< Worth trying where this atom holds.
        Count atLeast;
        Count atMost;
        Role self;
        TermId nominal = noTerm;   ///< If the atom is a nominal {a}: the individual a.
        AxiomId axiom = noTerm;    ///< The first that made it a conclusion; none if a query did.
        bool isOnlyQuery = false;  ///< It is a query, and part of no other condition, so nothing follows from it.
        bool isCondition = false;  ///< It has composition rules: see `Normaliser`.
        bool isConclusion = false; ///< It has decomposition rules.
    };

    /// What an auxiliary atom stands for. Incremental reasoning finds the same atom in another rule base by this.
    struct AuxiliaryDefinition {
        enum class Kind : std::uint8_t {
            Universal, ///< `first` has an instance, so everything is a `second`.
            Prefix,    ///< The operands up to `index` of the intersection or union `first`.
            State      ///< State `index` of the automaton for `first` ⊑ `role` only `second`.
        };

        Kind kind;
        Atom first;
        Atom second = ExprPool::anything;
        Role role;
        std::uint32_t index = 0;

        auto operator<=>(const AuxiliaryDefinition&) const = default;
    };

    [[nodiscard]] std::vector<AxiomId> axiomsOf(Provenance provenance) const;
    [[nodiscard]] const TermTable& terms() const { return ontology->terms(); }

    std::shared_ptr<const Ontology> ontology;
    Reasoner reasoner = Reasoner::Owl;
    GivenFacts given;
    ExprPool expressions; ///< The ontology's, and those that normalising added.
    std::vector<TermId> leastLiterals;
    RoleBox roles;
    /// Sorted: the transitive properties whose closure is not materialised. Only their steps are stored, and `only`
    /// follows their paths by automaton.
    std::vector<TermId> unmaterialised;
    std::vector<AtomRules> atoms;
    std::vector<std::pair<Atom, AuxiliaryDefinition>> auxiliaries; ///< By atom.

    // By the key of a role.
    IdMap<std::uint32_t, std::vector<Consequence>> ranges;          ///< A domain is the range of the inverse.
    IdMap<std::uint32_t, std::vector<MinCondition>> dataConditions; ///< The filler is a data range, and the count 1.
    IdMap<std::uint32_t, std::vector<MinCondition>> minConditions;
    IdMap<std::uint32_t, std::vector<Loop>> loops;
    IdMap<std::uint32_t, std::vector<DisjointRoles>> disjointRoles;
    IdMap<TermId, Atom> hasSelfConditions;                      ///< By property.
    IdMap<std::uint64_t, std::vector<Atom>> hasValueConditions; ///< By property and literal: "p value v".
    IdSet<std::uint32_t> forAllRoles;                           ///< The roles of all `ForAll` rules.

    std::vector<Pair> nominals; ///< An individual and its atom.
    /// The axioms that are applied to individuals directly: assertions, keys, SWRL rules and reflexivity.
    std::vector<AxiomId> assertions;
    std::vector<AxiomId> partlyUsed;
    std::vector<NonHornQuery> nonHornQueries;
    std::vector<std::vector<AxiomId>> axiomLists; ///< A provenance past the last axiom id indexes these.

    // Mark the core of a context that explores an assumption. They are the two greatest atoms, in this order, so
    // `core.back() >= refutationMarker` tests for either.
    Atom refutationMarker = noExpr;
    Atom caseMarker = noExpr;
};

/// The size of a transitive closure above which it is not materialised. No verdict depends on it.
inline constexpr std::size_t mostStoredPaths = 1'000'000;

/// How often the reasoner may run again with an assumption. The larger the ontology, the less often.
[[nodiscard]] std::size_t affordableReruns(const RuleBase& rules);

/// The properties whose pairs of individuals a key, a SWRL rule or a negative assertion looks at. An inverse functional
/// property is a key on its literals.
[[nodiscard]] IdSet<TermId> propertiesMatchedByPairs(const RuleBase& rules);

/// `queries` are expressions whose entailed instances are wanted, beside those of the named classes.
[[nodiscard]] std::shared_ptr<const RuleBase> buildRules(std::shared_ptr<const Ontology> ontology, Reasoner reasoner,
                                                         std::span<const ExprId> queries, GivenFacts given = {},
                                                         const Job& job = {}, std::size_t mostPaths = mostStoredPaths);

} // namespace ontogauge::reasoner
