#pragma once

#include "engine/owl/model/axiom.h"
#include "engine/reasoner/layer.h"

#include <map>

namespace ontogauge::reasoner {

/// The paths that imply a role, as a machine that starts in state 0 and accepts in state 1.
struct Automaton {
    struct Transition {
        std::uint32_t from;
        std::uint32_t to;
        Role role; ///< Any of its sub-roles will do. The default role moves without a step.
        std::vector<AxiomId> axioms;
    };

    std::uint32_t states = 2;
    std::vector<Transition> transitions;
    std::vector<AxiomId> truncatedChains; ///< Chains that are cyclic or too many to be followed in full.
};

/// What the axioms say of properties alone: their hierarchy, inverses and chains.
class RoleBox {
public:
    struct Inclusion {
        Role sub;
        Role super;
        AxiomId axiom;
    };
    struct Chain {
        std::vector<Role> steps;
        Role super;
        AxiomId axiom;

        [[nodiscard]] bool isTransitivity() const { return steps == std::vector{super, super}; }
    };

    /// Takes in a property axiom, and says whether it was one that belongs here.
    bool add(const Axiom& axiom, AxiomId id);
    /// Call once, after the last `add`.
    void close();

    [[nodiscard]] std::span<const Inclusion> inclusions() const { return m_inclusions; }
    [[nodiscard]] std::span<const Chain> chains() const { return m_chains; }

    [[nodiscard]] bool isSub(Role sub, Role super) const;
    /// Sorted, with the role itself.
    [[nodiscard]] std::vector<Role> supers(Role role) const;
    /// The axioms that make `sub` a sub-role of `super`, which it must be.
    [[nodiscard]] std::vector<AxiomId> why(Role sub, Role super) const;
    /// Can a path of several steps imply it?
    [[nodiscard]] bool isComposite(Role role) const { return m_composite.contains(role.property()); }
    [[nodiscard]] Automaton automaton(Role role) const;

private:
    struct AutomatonBuilder;

    void include(Role sub, Role super, AxiomId axiom);

    std::vector<Inclusion> m_inclusions;                  ///< As written.
    std::vector<Chain> m_chains;                          ///< As written.
    std::map<Role, std::vector<Chain>> m_chainsInto;      ///< Each chain and its mirror image, by what they imply.
    IdMap<std::uint32_t, std::vector<Inclusion>> m_above; ///< Each inclusion and its mirror image, by `sub`.
    IdMap<std::uint32_t, std::vector<Role>> m_supers;
    IdSet<TermId> m_composite;
};

} // namespace ontogauge::reasoner
