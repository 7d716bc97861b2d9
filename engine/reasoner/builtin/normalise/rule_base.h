#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/builtin/normalise/role_box.h"
#include "engine/reasoner/builtin/pair_set.h"
#include "engine/reasoner/builtin/reasoner_kind.h"

namespace ontogauge::reasoner {

/// To the reasoner every expression is an opaque class, tied to its parts by rules.
using Atom = ExprId;

/// The axioms behind a rule: see `RuleBase::axiomsOf`.
using Provenance = std::uint32_t;
inline constexpr Provenance byDefinition = noTerm;     ///< None: it follows from what the expressions mean.
inline constexpr Provenance byPattern = noTerm - 2;    ///< It is among `Ontology::computed`.
inline constexpr Provenance byDlReasoner = noTerm - 1; ///< The DL reasoner said so.

/// What the DL reasoner found, for the built-in one to start from.
struct GivenFacts {
    std::vector<Pair> types;        ///< An individual and an atom.
    std::vector<Pair> subsumptions; ///< Two atoms.
    std::vector<Pair> equalities;
    std::vector<Triple> relations;
};

/// The axioms in normal form, indexed by the atom or role that sets each rule off. Immutable once built.
struct RuleBase {
    struct Consequence {
        Atom atom;
        Provenance provenance;
    };
    /// With `other` as well, `result` holds.
    struct Conjunction {
        Atom other;
        Atom result;
    };
    /// Every value for `role` is a `filler`. "role some A ⊑ B" is kept as "A ⊑ inverse role only B".
    struct ForAll {
        Role role;
        Atom filler;
        Provenance provenance;
    };
    /// At least, or at most, so many values for `role` are a `filler`.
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
    /// `result` holds for whatever has `count` values that are a `filler`.
    struct MinCondition {
        Atom filler;
        std::uint32_t count;
        Atom result;
    };
    /// Going out by one role and back by `back` makes `self` hold.
    struct Loop {
        Role back;
        Atom self;
        AxiomId axiom;
    };
    struct DisjointRoles {
        Role other;
        AxiomId axiom;
    };

    struct AtomRules {
        std::vector<Consequence> consequences;
        std::vector<Conjunction> conjunctions; ///< Sorted by `other`.
        std::vector<ForAll> forAlls;
        std::vector<AxiomId> disjointnessAxioms; ///< The axioms that make it disjoint with their other members.
        std::vector<Atom> cases;                 ///< One of these holds.
        std::vector<Refutation> refutations;     ///< Worth trying where this atom holds.
        Count atLeast;
        Count atMost;
        Role self;
        TermId nominal = noTerm;   ///< The one individual that it holds for.
        bool isCondition = false;  ///< There are rules that derive it.
        bool isConclusion = false; ///< There are rules that draw what follows from it.
    };

    /// What a made-up atom stands for, which tells its like in another rule base.
    struct AuxiliaryDefinition {
        enum class Kind : std::uint8_t {
            Universal, ///< There is a `first`, so everything is a `second`.
            Prefix,    ///< The union or intersection `first`, with its operands up to `index` met.
            State      ///< The paths for `role` from the state `index` on end in `second`, as `first` demands.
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
    /// Sorted: the transitive properties of which only the steps are stored. `only` is carried along their paths.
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
    std::vector<AxiomId>
        assertions; ///< Axioms about individuals, and keys, rules and reflexivity, which apply to them.
    std::vector<AxiomId> partlyUsed;
    std::vector<std::vector<AxiomId>> axiomLists; ///< Grounds past the last axiom index these.

    // In the core of a context that explores an assumption: a refutation, and a case.
    Atom refutationMarker = noExpr;
    Atom caseMarker = noExpr;
};

/// How many pairs a transitive property may have before only its steps are stored. No verdict depends on it.
inline constexpr std::size_t mostStoredPaths = 1'000'000;

/// `queries` are expressions whose entailed instances are wanted, beside those of the named classes.
[[nodiscard]] std::shared_ptr<const RuleBase> buildRules(std::shared_ptr<const Ontology> ontology, Reasoner reasoner,
                                                         std::span<const ExprId> queries, GivenFacts given = {},
                                                         const Job& job = {}, std::size_t mostPaths = mostStoredPaths);

} // namespace ontogauge::reasoner
