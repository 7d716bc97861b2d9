#pragma once

#include "engine/base/job.h"
#include "engine/reasoner/builtin/normalise/rule_base.h"
#include "engine/reasoner/builtin/tbox/atom_set.h"

#include <deque>

namespace ontogauge::reasoner {

using ContextId = std::uint32_t;
using LinkId = std::uint32_t;
inline constexpr ContextId noContext = noTerm;
inline constexpr LinkId noLink = noTerm;

/// The inference that put an atom in a context. Its premises were all derived before it.
struct Reason {
    enum class Step : std::uint8_t {
        Core,     ///< It is in the core.
        Local,    ///< From `premise` and `second`, where set, in this context.
        Nominal,  ///< `premise` is a nominal, and its individual, represented by `individual`, has the atom.
        Link,     ///< From `premise` here and a successor: `link` has `role`, and its target has `inTarget`.
        SelfLoop, ///< From the `Self` atom `second`, for `role`; with `premise`, and `link` if that is the loop.
        PredecessorMerge, ///< The target of `link` has the `max 1` atom `premise`, so its link `inner` leads back here.
        Count,            ///< The links in `branches` lead to more different values than `premise` allows.
        Cases,     ///< `premise` is a union, and each of its cases, in `branches`, has the atom or is contradictory.
        Refutation ///< The one context in `branches` assumes the opposite, and is contradictory.
    };

    Step step = Step::Core;
    Atom premise = noExpr;
    Atom second = noExpr;
    Provenance provenance = byDefinition;
    LinkId link = noLink;
    LinkId inner = noLink;
    Role role;
    Role secondRole;
    Atom inTarget = noExpr;
    TermId individual = noTerm;
    std::vector<ContextId> branches;
};

/// The conjunction of roles on a link.
struct RoleSet {
    std::vector<Role> roles;
    std::vector<Role> supers; ///< Sorted.

    [[nodiscard]] bool has(Role role) const { return std::ranges::binary_search(supers, role); }
};

/// `owner ⊑ roles min count target`: each instance of the owner has `count` anonymous successors of this kind. The
/// manual calls them implied values. A link never changes; a more specific one replaces it, and refers back to it.
struct Link {
    enum class Origin : std::uint8_t {
        Existential,          ///< From the existential atom `cause`.
        Refined,              ///< `first`, with more in its core.
        Merged,               ///< `first` and `second` are one value, by the at-most or nominal atom `cause`.
        MergedWithPredecessor ///< `first` and its target's link `second`, by the `max 1` or nominal atom `cause`.
    };

    ContextId owner = noContext;
    ContextId target = noContext; ///< None for a data value.
    const RoleSet* roles = nullptr;
    std::vector<Atom> core;              ///< Sorted.
    std::optional<xsd::ValueSet> values; ///< Of a data value.
    std::uint32_t count = 1;
    Origin origin = Origin::Existential;
    Atom cause = noExpr;
    LinkId first = noLink;
    LinkId second = noLink;
};

/// The subsumers of the conjunction of the atoms in `core`. The comments on the rules call that conjunction M or N.
struct Context {
    [[nodiscard]] bool has(Atom atom) const { return members.contains(atom); }
    [[nodiscard]] bool isContradictory() const { return !contradictions.empty(); }

    std::vector<Atom> core;  ///< Sorted.
    std::vector<Atom> atoms; ///< In the order derived.
    AtomSet members;
    std::vector<Reason> reasons; ///< Beside `atoms`, if reasons are kept.
    std::vector<Reason> contradictions;
    std::vector<LinkId> links;

    // Its atoms again, by the kind of rule that they have.
    std::vector<Atom> forAlls, existentials, atMosts, selves, nominals, unions, refutationGuards;

    // How far saturation has got.
    struct Seen {
        std::uint32_t forAlls = 0;       ///< How many of the owner's R3 has applied.
        std::uint32_t targetForAlls = 0; ///< How many of the target's R4 has applied.
        bool ranges = false;
    };
    std::vector<Seen> seen;                 ///< Beside `links`.
    IdMap<AxiomId, Atom> disjointSubsumers; ///< By disjointness axiom: its first member among the atoms.
    std::vector<ContextId> dependents;      ///< Those to revisit when this one gains an atom.
    std::uint32_t expanded = 0;             ///< How many of `atoms` have had their rules applied.
    std::uint32_t linked = 0;               ///< How many of `existentials` have a link.
    bool queued = false;
    bool queuedForCases = false;
};

/// TBox saturation, by the calculus of Kazakov's "Consequence-Driven Reasoning for Horn SHIQ Ontologies", whose rules
/// are I1, I2 and R1 to R6. Classes, individuals and anonymous successors with the same core share one context, which
/// is why saturation ends on cyclic axioms. A context never gets an atom from a context that links to it: that one
/// links to a larger core instead, so the other users of the context are not affected.
class Contexts {
public:
    Contexts(const RuleBase& rules, bool keepReasons, const Job& job);

    [[nodiscard]] const Context& operator[](ContextId id) const { return m_contexts[id]; }
    [[nodiscard]] const Link& link(LinkId id) const { return m_links[id]; }
    [[nodiscard]] std::uint32_t size() const { return size32(m_contexts); }

    /// Finds or creates the context with this core. It is complete after the next `saturate`.
    ContextId withCore(const std::vector<Atom>& atoms);
    void saturate();
    /// M ⊑ {a}, a type B  ⟹  M ⊑ B, for every context that has or later gets the nominal. `individual` is the
    /// representative of a. Returns whether the nominal lacked this type.
    bool addNominalType(Atom nominal, Atom atom, TermId individual);

    /// Are the successors of this link known to be in `filler`?
    [[nodiscard]] bool leadsTo(const Link& link, Atom filler) const;
    /// Does the link alone have more successors than this `max` atom allows?
    [[nodiscard]] bool exceeds(const Link& link, Atom limit) const;
    /// A disjointness axiom by which the successors of two links must differ. Both must have a target.
    [[nodiscard]] std::optional<AxiomId> disjointnessAxiom(LinkId a, LinkId b) const;
    /// The literal that a data link must lead to, or `noTerm`.
    [[nodiscard]] TermId onlyLiteral(const Link& link) const;
    /// Does the link lead to something other than a named individual or literal?
    [[nodiscard]] bool isAnonymous(const Link& link) const;
    /// The existential atoms that a link was made from.
    [[nodiscard]] std::vector<Atom> originsOf(LinkId id) const;
    /// Did case analysis and refutation reach their limit?
    [[nodiscard]] bool gaveUp() const { return m_gaveUp; }
    /// The existential atoms whose successors lack some types, as there were too many contexts.
    [[nodiscard]] const IdSet<Atom>& cutShort() const { return m_cutShort; }

private:
    // contexts.cpp
    void derive(ContextId id, Atom atom, const Reason& reason);
    void expand(ContextId id);
    void applyRules(ContextId id, Atom atom);
    void enqueue(ContextId id);
    void depend(ContextId dependent, ContextId on);

    // links.cpp
    bool applyLinkRules(ContextId id);
    const RoleSet* roleSet(std::vector<Role> roles);
    bool refine(ContextId id, std::size_t index);
    void replaceLink(ContextId id, std::size_t index, Link link);
    bool mergeLinks(ContextId id, bool needTargets);
    template <typename Fits>
    bool mergeWhere(ContextId id, Atom cause, Fits fits);
    bool mergeWithPredecessor(ContextId id, std::size_t index);
    bool turnBackToNominal(ContextId id, std::size_t index);
    bool addInverseRoles(ContextId id, std::size_t index, LinkId inner, Atom cause);
    void propagateToOwner(ContextId id, std::size_t index);
    void applyRoleRules(ContextId id, LinkId linkId);
    void applyDataConditions(ContextId id, LinkId linkId);
    void applySelfLoop(ContextId id, Atom self);

    // counting.cpp
    void countDifferentValues(ContextId id);

    // cases.cpp
    void tryCases(ContextId id);
    void tryRefutations(ContextId id);
    [[nodiscard]] bool isIrrelevantMaximum(const Context& context, Atom limit) const;
    ContextId assume(ContextId id, Atom assumption, Atom marker);

    const RuleBase& m_rules;
    const bool m_keepReasons;
    const Job& m_job;
    std::deque<Context> m_contexts;
    std::deque<Link> m_links;
    IdMap<std::vector<Atom>, ContextId> m_byCore;
    std::map<std::vector<Role>, RoleSet> m_roleSets;
    IdSet<std::uint64_t> m_dependencies;
    std::deque<ContextId> m_queue;
    std::deque<ContextId> m_caseQueue;
    IdMap<Atom, std::vector<Pair>> m_nominalTypes; ///< By nominal: an atom and the individual that has it.
    IdSet<std::uint64_t> m_nominalTypePairs;
    IdMap<Atom, std::vector<ContextId>> m_contextsByNominal; ///< By nominal.
    IdMap<ContextId, std::vector<Atom>> m_proved;            ///< By cases or refutation; later assumptions add them.
    std::size_t m_assumedAtoms = 0;
    bool m_gaveUp = false;
    IdSet<Atom> m_cutShort;
};

} // namespace ontogauge::reasoner
