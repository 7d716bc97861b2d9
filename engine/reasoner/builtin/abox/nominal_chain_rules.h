#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

/// Property chains and transitivity along paths that pass through anonymous successors and come out at a nominal:
///
///     p ∘ q ⊑ r, x type (p some (q value a))  ⟹  x r a
///
/// `EdgeStore` cannot see such a path, as its middle is no term. It is found by running the automaton of r over the
/// property assertions and the links together.
class NominalChainRules {
public:
    explicit NominalChainRules(ABox& abox) : m_abox(abox) {}

    void apply();
    /// Were there too many paths to follow them all?
    [[nodiscard]] bool gaveUp() const { return m_steps > mostSteps; }

private:
    static constexpr std::size_t mostSteps = 10'000'000;

    [[nodiscard]] bool hasChainToNominal(std::span<const TermId> individuals) const;
    void followPaths(TermId start, Role role, const Automaton& automaton);

    ABox& m_abox;
    std::size_t m_steps = 0; ///< Taken so far, over all calls.
};

} // namespace ontogauge::reasoner
