#pragma once

#include "engine/reasoner/builtin/tbox/contexts.h"

#include <unordered_map>

namespace ontogauge::reasoner {

/// A class assertion, a property assertion or a `sameAs`, under the names that the individuals had when it was derived.
struct Assertion {
    enum class Kind : std::uint8_t { Type, Edge, Same };

    static Assertion type(TermId node, Atom atom) { return {Kind::Type, node, atom, 0}; }
    /// `property` may be that of an auxiliary table of `EdgeStore`.
    static Assertion edge(TermId property, Pair pair) { return {Kind::Edge, pair.from, pair.to, property}; }
    static Assertion edge(Role role, Pair pair)
    {
        return edge(role.property(), role.isInverse() ? pair.reversed() : pair);
    }
    static Assertion same(TermId a, TermId b) { return {Kind::Same, a, b, 0}; }

    Kind kind;
    TermId subject;
    std::uint32_t object; ///< The atom, for a type; otherwise a term.
    TermId property;

    auto operator<=>(const Assertion&) const = default;
};

/// A premise about an anonymous successor: the links in `path` lead from the context of `node` to one that has `atom`.
struct SuccessorPath {
    TermId node;
    std::vector<LinkId> path;
    std::vector<Role> roles; ///< By link: the role that the rule needs it to have; the default role for any.
    Atom atom = noExpr;      ///< The type that the rule needs the successor to have.
};

/// A value of an individual, as a cardinality counts it: a known one, or the anonymous successors of a link.
struct CountedValue {
    TermId known = noTerm;
    LinkId link = noLink;
    ContextId context = noContext; ///< None for a data value.
};

/// A premise that two values of `node` differ, because `context`, which has the cores of both, is contradictory.
struct ImpossibleMerge {
    TermId node;
    std::array<CountedValue, 2> values;
    ContextId context;
};

/// One inference step: the statement, axioms and premises from which an assertion follows.
struct Derivation {
    /// Adds the axioms and premises of another.
    void add(const Derivation& other)
    {
        append(provenance, other.provenance);
        append(premises, other.premises);
        append(successorPaths, other.successorPaths);
        append(impossibleMerges, other.impossibleMerges);
    }

    TripleId statement = noTriple;
    std::vector<Provenance> provenance;
    std::vector<Assertion> premises;
    std::vector<SuccessorPath> successorPaths;
    std::vector<ImpossibleMerge> impossibleMerges;
};

/// The first derivation of each assertion. Its premises were all derived earlier, so following them cannot loop. Kept
/// only when proofs are wanted.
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
    IdMap<TermId, std::vector<Assertion>> merges; ///< The `sameAs` steps, by each end. They form a forest.
};

/// Records the derivation if there is a trace and it is the first. Only then is `makeDerivation` called.
template <typename MakeDerivation>
void record(Trace* trace, const Assertion& assertion, MakeDerivation makeDerivation)
{
    if (trace != nullptr && !trace->derivations.contains(assertion))
        trace->derivations.emplace(assertion, makeDerivation());
}

} // namespace ontogauge::reasoner
