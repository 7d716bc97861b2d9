#pragma once

#include "engine/reasoner/builtin/abox/cardinality_prefilter.h"
#include "engine/reasoner/builtin/abox/edge_store.h"
#include "engine/reasoner/builtin/abox/rule_matcher.h"
#include "engine/reasoner/builtin/clash.h"

#include <set>

namespace ontogauge::reasoner {

struct IncrementalStart;

/// Does reasoning take the statements with a predicate as a relation? Asks about one predicate after another.
[[nodiscard]] std::function<bool(TermId)> relationTest(const RuleBase& rules);

/// Draws all that follows for the individuals. Each has a context, shared with all that have the same core; what an
/// individual learns from its neighbours moves it to a context with a larger core.
class Materialiser final : public Facts {
public:
    /// `trace` may be null.
    Materialiser(const RuleBase& rules, Trace* trace, const Job& job);

    /// Also assumes that something is in this class. Call before `run`. That something is `assumedIndividual`.
    void assumeInstance(Atom atom);
    static const TermId assumedIndividual;

    /// Starts from what an earlier run found, which must outlive this. Call before `run`, and with no trace.
    void resumeFrom(const IncrementalStart& incremental);

    void run();
    /// The context of a class, or of any one atom. It is complete after `contexts().saturate()`.
    ContextId contextOfClass(Atom atom) { return m_contexts.withCore({atom, ExprPool::thing}); }

    [[nodiscard]] Contexts& contexts() { return m_contexts; }
    [[nodiscard]] const Contexts& contexts() const { return m_contexts; }
    [[nodiscard]] EdgeStore& edges() { return m_edges; }
    [[nodiscard]] ContextId contextOf(TermId term) const { return m_contextOf[representative(term)]; }
    [[nodiscard]] bool hasMerged() const { return !m_sizes.empty(); }
    /// The properties that got a pair from anything but assertions and property axioms.
    [[nodiscard]] const IdSet<TermId>& unstatedProperties() const { return m_unstated; }
    /// Has it merged individuals that it did not inherit as one?
    [[nodiscard]] bool hasMergedAnew() const { return m_mergedAnew; }
    /// Were there too many paths through implied values to follow them all?
    [[nodiscard]] bool gaveUpOnPaths() const { return m_pathSteps > mostPathSteps; }
    /// Adds the asserted relations and the reflexive ones to a store, for the properties that `wanted` accepts. With
    /// `onlyNew`, it may leave out those that were inherited.
    void addStatedEdges(EdgeStore& store, const std::function<bool(TermId)>& wanted, bool onlyNew) const;
    [[nodiscard]] std::vector<Clash> clashes() const;

    [[nodiscard]] TermId representative(TermId term) const override;
    [[nodiscard]] std::vector<TermId> individuals() const override;
    [[nodiscard]] bool isA(TermId node, ExprId type) const override;
    [[nodiscard]] std::vector<TermId> values(Role role, TermId node) const override
    {
        return m_edges.values(role, node);
    }
    [[nodiscard]] std::vector<Pair> pairs(Role role) const override;
    [[nodiscard]] bool differ(TermId a, TermId b) const override { return whyDifferent(a, b).has_value(); }

private:
    static constexpr std::size_t mostPathSteps = 10'000'000;

    /// A context and the atoms added to it since, as a node in a tree of such additions. Individuals that learn the
    /// same things walk the same nodes, so each step is worked out once.
    struct State {
        ContextId context; ///< The one that it started from.
        std::uint32_t parent = noTerm;
        Atom atom = noExpr;
        ContextId settled = noContext;
    };
    struct Push {
        Atom holder;
        Atom filler;
        Provenance provenance;
    };
    /// What a context gives along a role. Those with the same fillers have the same `bundle`.
    struct Pushes {
        std::vector<Push> each;
        std::uint32_t bundle = 0;
    };
    struct Move {
        TermId node;
        ContextId from;
    };
    struct Merge {
        Pair pair;
        Derivation cause;
    };
    /// What moving from one context to another calls for.
    struct Plan {
        std::vector<Role> pushes;
        std::vector<Atom> atoms;                       ///< The new nominals and self loops.
        std::vector<std::pair<LinkId, TermId>> values; ///< Links that lead to a known individual or literal.
    };
    struct Difference {
        std::uint32_t group;
        TermId member;
    };

    // materialiser.cpp
    template <typename MakeDerivation>
    void seed(TermId node, Atom atom, MakeDerivation makeDerivation)
    {
        const std::uint32_t next = step(m_stateOf[node], atom);
        if (next == m_stateOf[node])
            return;
        record(m_trace, Assertion::type(node, atom), makeDerivation);
        enter(node, next);
    }
    void enter(TermId node, std::uint32_t state)
    {
        if (m_states[std::exchange(m_stateOf[node], state)].atom == noExpr)
            m_unsettled.push_back(node);
    }
    template <typename MakeDerivation>
    void deriveEdge(Role role, Pair pair, MakeDerivation makeDerivation)
    {
        if (m_edges.contains(role, pair))
            return;
        m_progressed = true;
        m_unstated.insert(role.property());
        m_edges.add(role, pair, makeDerivation);
    }
    template <typename MakeDerivation>
    void merge(TermId a, TermId b, MakeDerivation makeDerivation)
    {
        if (representative(a) != representative(b))
            m_merges.push_back({{a, b}, m_trace != nullptr ? makeDerivation() : Derivation()});
    }
    std::uint32_t step(std::uint32_t state, Atom atom)
    {
        const auto found = m_steps.find(pack(state, atom));
        return found != m_steps.end() ? found->second : addStep(state, atom);
    }
    std::uint32_t addStep(std::uint32_t state, Atom atom);
    std::uint32_t rootOf(ContextId context);
    [[nodiscard]] std::vector<Atom> coreOf(std::uint32_t state) const;
    void propagate();
    void applyMerges();
    void settle();
    void applyMoves();
    const Plan& planFor(ContextId from, ContextId to);
    void applyPlan(TermId node, const Plan& plan);

    // assertions.cpp
    void seedAssertions();
    void seedKinds();
    void addDifference(std::vector<TermId> members, Derivation cause);
    [[nodiscard]] std::optional<Derivation> whyDifferent(TermId a, TermId b) const;
    bool applyKeysAndRules();
    void applyRule(AxiomId id);
    [[nodiscard]] Derivation causeOfMatch(AxiomId id, const RuleMatcher& match) const;

    // edge_rules.cpp
    void onDelta(const EdgeStore::Delta& delta);
    void applyRange(Role role, const PairSet& pairs, const RuleBase::Consequence& range);
    void applyDataTests(Role role, const PairSet& pairs);
    void applySelfTest(TermId property, const PairSet& pairs);
    const Pushes& pushesOf(ContextId context, Role role);
    void pushAlong(Role role, const PairSet& pairs);
    void pushAlong(Role role, Pair pair, const Pushes& pushes);
    void give(Role role, Pair pair, const Push& push);
    void applyLimits();
    void applyLimit(TermId node, Atom limit, CardinalityPrefilter& prefilter);
    void identify(TermId node, Atom limit, LinkId linkId, TermId value);
    [[nodiscard]] std::vector<TermId> counted(TermId node, const RuleBase::Count& limit) const;
    [[nodiscard]] Derivation causeOfLimit(TermId node, Atom limit, std::span<const TermId> values) const;

    // inheriting.cpp
    void applyNewRules(TermId property, const PairSet& pairs);
    bool planRestored(ContextId id);

    // nominals.cpp
    bool exchangeWithNominals();
    void learnFromImpliedValues();
    void followChainsToNominals();
    void followChains(TermId start, Role role, const Automaton& automaton);

    // clash_search.cpp
    void findAssertionClashes(std::vector<Clash>& found) const;
    void findRoleClashes(std::vector<Clash>& found) const;
    void findCountClashes(TermId node, CardinalityPrefilter& prefilter, std::vector<Clash>& found) const;

    const RuleBase& m_rules;
    const Ontology& m_ontology;
    const TermTable& m_terms;
    Trace* m_trace;
    const Job& m_job;
    Contexts m_contexts;
    std::vector<TermId> m_parents;
    IdMap<TermId, std::uint32_t> m_sizes; ///< Of the sets of equal individuals, where above 1.
    EdgeStore m_edges;
    std::vector<ContextId> m_contextOf;
    std::vector<std::uint32_t> m_stateOf;
    std::vector<State> m_states;
    IdMap<std::uint64_t, std::uint32_t> m_steps;
    IdMap<ContextId, std::uint32_t> m_roots;
    IdMap<std::uint64_t, Plan> m_plans;
    IdMap<std::uint64_t, Pushes> m_pushes;             ///< By context and role.
    IdMap<std::vector<Atom>, std::uint32_t> m_bundles; ///< By their fillers.
    IdMap<std::uint64_t, std::uint32_t> m_leaps;       ///< As `m_steps`, by state and bundle.
    IdSet<std::uint32_t> m_limitedRoles;
    bool m_hasQualifiedLimits = false;

    std::vector<TermId> m_unsettled;
    std::vector<Move> m_moves;
    std::vector<Merge> m_merges;
    std::vector<TermId> m_limitChecks;
    bool m_progressed = false;
    bool m_mergedAnew = false;
    IdSet<TermId> m_unstated;
    const IncrementalStart* m_incremental = nullptr;
    std::size_t m_pathSteps = 0;

    std::vector<std::pair<std::vector<TermId>, Derivation>> m_differenceGroups;
    IdMap<TermId, std::vector<Difference>> m_differences; ///< By representative.
    std::map<std::array<std::uint32_t, 4>, Clash> m_outOfRange;
};

} // namespace ontogauge::reasoner
