#pragma once

#include "engine/reasoner/builtin/normalise/rule_base.h"

namespace ontogauge::reasoner {

/// Writes the rules that tie an expression's atom to its parts.
class Normaliser {
public:
    Normaliser(RuleBase& rules, const Job& job);

    /// Rules that draw what follows from the atom. Returns it.
    Atom conclusion(ExprId id);
    /// Rules that derive the atom. Returns it. The costly ways are tried only where `guard` holds.
    Atom condition(ExprId id, Atom guard = ExprPool::thing);

    void implies(Atom premise, Atom consequence, Provenance provenance = byDefinition);
    void conjunction(Atom a, Atom b, Atom result);
    /// Every value for `role` of a `holder` is a `filler`, also along the paths that imply the role.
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
    IdSet<std::uint64_t> m_derived;        ///< An expression and a guard.
    IdMap<std::uint64_t, Atom> m_prefixes; ///< By two atoms: one for both, which intersections that start alike share.
    std::vector<PendingForAll> m_forAlls;
    IdSet<std::uint32_t> m_impliedRoles; ///< Those that can lead to or from an implied value.
    std::vector<ExprId> m_concludedUnions;
    IdMap<ExprId, std::vector<ExprId>> m_derivedUnions; ///< By each of their members.
};

} // namespace ontogauge::reasoner
