#pragma once

#include "engine/reasoner/builtin/normalise/rule_base.h"

namespace ontogauge::reasoner {

/// The structural transformation: each class expression is an atom, and this writes the rules that tie it to the atoms
/// of its parts. A condition is an expression on the left of ⊑, or a query (ELK's negative occurrence). A conclusion is
/// one on the right (a positive occurrence).
class Normaliser {
public:
    Normaliser(RuleBase& rules, const Job& job);

    /// Writes the decomposition rules, such as `A and B` ⊑ A. Returns the atom.
    Atom conclusion(ExprId id);
    /// Writes the composition rules, such as A ⊑ `A or B`. Returns the atom. If it is not Horn, refutation is tried
    /// only in the contexts that have `guard`.
    Atom condition(ExprId id, Atom guard = ExprPool::thing);

    /// A condition whose instances a constraint needs. Call after the axioms, for a part before the whole.
    void query(ExprId id);
    /// Says which axiom is being normalised, or `noTerm`.
    void setAxiom(AxiomId id) { m_axiom = id; }

    void implies(Atom premise, Atom consequence, Provenance provenance = byDefinition);
    void conjunction(Atom a, Atom b, Atom result);
    /// holder ⊑ role only filler. `finish` extends it along the property chains that imply the role.
    void forAll(Atom holder, Role role, Atom filler, Provenance provenance = byDefinition);
    /// Tries to prove the atom by refuting its negation, wherever `guard` holds.
    void refute(Atom goal, Atom guard);
    Atom self(Role role) { return m_pool.add({.kind = ExprKind::Self, .role = Role(role.property())}); }
    RuleBase::AtomRules& rulesOf(Atom atom);

    /// Call once, after all else.
    void finish();

private:
    struct PendingForAll {
        Atom holder;
        RuleBase::ForAll rule;
    };

    void concludeUnion(ExprId id);
    void concludeCount(ExprId id);
    void deriveIntersection(ExprId id, Atom guard);
    void deriveMinimum(ExprId id, Atom guard);
    void deriveValue(ExprId id);
    Atom auxiliary(const RuleBase::AuxiliaryDefinition& definition);
    Atom nominal(TermId individual);
    ExprId negation(ExprId id);
    Atom denial(ExprId query);
    ExprId asMinAndMax(const Expr& exactly);
    void relateUnions();
    void forEverything(Atom holder, Atom filler, Provenance provenance);

    // chain_encoding.cpp
    void addStep(Atom holder, const RuleBase::ForAll& rule);
    void addPaths(const PendingForAll& pending, const Automaton& automaton);
    [[nodiscard]] bool rangesImply(Role role, Atom filler) const;
    void expandForAlls();
    Provenance provenanceOf(std::vector<AxiomId> axioms, Provenance more);

    RuleBase& m_rules;
    ExprPool& m_pool;
    const Job& m_job;
    AxiomId m_axiom = noTerm;
    IdSet<std::uint64_t> m_derived;        ///< The pairs of condition and guard that are done.
    IdMap<std::uint64_t, Atom> m_prefixes; ///< By two atoms: the auxiliary atom for their conjunction.
    std::vector<PendingForAll> m_forAlls;
    IdSet<std::uint32_t> m_impliedRoles; ///< The keys of the roles that a link or a `Self` can have.
    std::vector<ExprId> m_concludedUnions;
    IdMap<ExprId, std::vector<ExprId>> m_derivedUnions; ///< By each of their members.
};

} // namespace ontogauge::reasoner
