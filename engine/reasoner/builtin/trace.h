#pragma once

#include "engine/reasoner/builtin/tbox/contexts.h"

#include <unordered_map>

namespace ontogauge::reasoner {

/// One fact about individuals, under the names that they had when it was derived.
struct Assertion {
    enum class Kind : std::uint8_t { Type, Edge, Same };

    static Assertion type(TermId node, Atom atom) { return {Kind::Type, node, atom, 0}; }
    /// `property` may be one that the edge store made up.
    static Assertion edge(TermId property, Pair pair) { return {Kind::Edge, pair.from, pair.to, property}; }
    static Assertion edge(Role role, Pair pair)
    {
        return edge(role.property(), role.isInverse() ? pair.reversed() : pair);
    }
    static Assertion same(TermId a, TermId b) { return {Kind::Same, a, b, 0}; }

    Kind kind;
    TermId subject;
    std::uint32_t object;
    TermId property;

    auto operator<=>(const Assertion&) const = default;
};

/// A fact about an implied value: `path` leads from the context of `node` to it.
struct SuccessorPath {
    TermId node;
    std::vector<LinkId> path;
    std::vector<Role> roles; ///< What each link is needed as; the default role for any.
    Atom atom = noExpr;      ///< What the value is.
};

/// What a claim follows from.
struct Derivation {
    TripleId statement = noTriple;
    std::vector<Provenance> provenance;
    std::vector<Assertion> premises;
    std::vector<SuccessorPath> successorPaths;
};

/// The first cause of each claim, so following causes always ends. Kept only when proofs are wanted.
struct Trace {
    struct Hash {
        std::size_t operator()(const Assertion& assertion) const
        {
            return IdHash()(IdHash()(pack(assertion.subject, assertion.object)) +
                            pack(assertion.property, static_cast<std::uint32_t>(assertion.kind)));
        }
    };
    /// A context that an individual had, and how many atoms were in it then.
    struct Stage {
        ContextId context;
        std::uint32_t atoms;
    };

    std::unordered_map<Assertion, Derivation, Hash> derivations;
    IdMap<TermId, std::vector<Stage>> stages;
    IdMap<TermId, std::vector<Assertion>> merges; ///< By each end. They form a forest.
};

/// Records a cause if there is a trace, and does not even make it otherwise.
template <typename MakeDerivation>
void record(Trace* trace, const Assertion& assertion, MakeDerivation makeDerivation)
{
    if (trace != nullptr && !trace->derivations.contains(assertion))
        trace->derivations.emplace(assertion, makeDerivation());
}

} // namespace ontogauge::reasoner
