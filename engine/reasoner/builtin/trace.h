#pragma once

#include "engine/reasoner/builtin/tbox/contexts.h"

#include <unordered_map>

namespace ontogauge::reasoner {

/// One fact about individuals, under the names that they had when it was derived.
struct Claim {
    enum class Kind : std::uint8_t { Type, Edge, Same };

    static Claim type(TermId node, Atom atom) { return {Kind::Type, node, atom, 0}; }
    /// `property` may be one that the edge store made up.
    static Claim edge(TermId property, Pair pair) { return {Kind::Edge, pair.from, pair.to, property}; }
    static Claim edge(Role role, Pair pair) { return edge(role.property(), role.isInverse() ? pair.reversed() : pair); }
    static Claim same(TermId a, TermId b) { return {Kind::Same, a, b, 0}; }

    Kind kind;
    TermId subject;
    std::uint32_t object;
    TermId property;

    auto operator<=>(const Claim&) const = default;
};

/// A fact about an implied value: `path` leads from the context of `node` to it.
struct Descent {
    TermId node;
    std::vector<LinkId> path;
    std::vector<Role> roles; ///< What each link is needed as; the default role for any.
    Atom atom = noExpr;      ///< What the value is.
};

/// What a claim follows from.
struct Cause {
    TripleId statement = noTriple;
    std::vector<Grounds> grounds;
    std::vector<Claim> claims;
    std::vector<Descent> descents;
};

/// The first cause of each claim, so following causes always ends. Kept only when proofs are wanted.
struct Trace {
    struct Hash {
        std::size_t operator()(const Claim& claim) const
        {
            return IdHash()(IdHash()(pack(claim.subject, claim.object)) +
                            pack(claim.property, static_cast<std::uint32_t>(claim.kind)));
        }
    };
    /// A context that an individual had, and how many atoms were in it then.
    struct Stage {
        ContextId context;
        std::uint32_t atoms;
    };

    std::unordered_map<Claim, Cause, Hash> causes;
    IdMap<TermId, std::vector<Stage>> stages;
    IdMap<TermId, std::vector<Claim>> merges; ///< By each end. They form a forest.
};

/// Records a cause if there is a trace, and does not even make it otherwise.
template <typename MakeCause>
void note(Trace* trace, const Claim& claim, MakeCause makeCause)
{
    if (trace != nullptr && !trace->causes.contains(claim))
        trace->causes.emplace(claim, makeCause());
}

} // namespace ontogauge::reasoner
