#pragma once

#include "engine/owl/model/axiom.h"
#include "engine/reasoner/layer.h"

#include <map>

namespace ontogauge::reasoner {

/// A nondeterministic finite automaton for the paths that imply a role. It starts in state 0 and accepts in state 1.
struct Automaton {
    struct Transition {
        std::uint32_t from;
        std::uint32_t to;
        Role role; ///< Any of its sub-roles will do. The default role makes it an empty transition.
        std::vector<AxiomId> axioms;
    };

    std::uint32_t states = 2;
    std::vector<Transition> transitions;
    std::vector<AxiomId> truncatedChains; ///< Those not unfolded in full: they are cyclic, or need too many states.
};

/// The RBox: the property hierarchy (scm-spo, scm-eqp1), inverses, transitivity and chains.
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

    /// Adds the axiom if it is an RBox axiom of those kinds, and returns whether it is.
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
    /// Is it non-simple: can a chain or a transitivity axiom imply it?
    [[nodiscard]] bool isComposite(Role role) const { return m_composite.contains(role.property()); }
    /// The chain and transitivity axioms that make it non-simple.
    [[nodiscard]] std::vector<AxiomId> chainsInto(Role role) const;
    [[nodiscard]] Automaton automaton(Role role) const;

private:
    struct AutomatonBuilder;

    void include(Role sub, Role super, AxiomId axiom);

    std::vector<Inclusion> m_inclusions;                  ///< As written.
    std::vector<Chain> m_chains;                          ///< As written.
    std::map<Role, std::vector<Chain>> m_chainsInto;      ///< Each chain and its inverse, by `super`.
    IdMap<std::uint32_t, std::vector<Inclusion>> m_above; ///< Each inclusion and its inverse, by `sub`.
    IdMap<std::uint32_t, std::vector<Role>> m_supers;
    IdSet<TermId> m_composite;
};

} // namespace ontogauge::reasoner
