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

/// Why an atom holds in a context. Its premises were all derived before it.
struct Reason {
    enum class Step : std::uint8_t {
        Core,     ///< It is assumed.
        Local,    ///< From `premise` and `second`, where set, in this context.
        Nominal,  ///< `premise` names an individual, and the atom holds for that one, known as `individual`.
        Link,     ///< From `premise` here, and an implied value: `link` is a `role` and its target has `inTarget`.
        SelfLoop, ///< `second` relates it to itself, by `role`; with `premise`, and `link` if its value is itself.
        PredecessorMerge, ///< The target of `link` allows one value (`premise`, there), so its link `inner` leads back
                          ///< here.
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

/// The roles that hold together between something and one of its implied values.
struct RoleSet {
    std::vector<Role> roles;
    std::vector<Role> supers; ///< Sorted.

    [[nodiscard]] bool has(Role role) const { return std::ranges::binary_search(supers, role); }
};

/// Everything in a context has `count` values of this kind. A link never changes: a more precise one replaces it.
struct Link {
    enum class Origin : std::uint8_t {
        Existential,          ///< From the existential atom `cause`.
        Refined,              ///< `first`, with more in its core.
        Merged,               ///< `first` and `second` are one value, by the at-most or nominal atom `cause`.
        MergedWithPredecessor ///< `first`, with the roles of its target's link `second`, by the at-most atom `cause`
                              ///< there.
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

/// All that follows for anything that is in each class of `core`.
struct Context {
    [[nodiscard]] bool has(Atom atom) const { return members.contains(atom); }
    [[nodiscard]] bool isContradictory() const { return !contradictions.empty(); }

    std::vector<Atom> core;  ///< Sorted.
    std::vector<Atom> atoms; ///< In the order derived.
    AtomSet members;
    std::vector<Reason> reasons; ///< Beside `atoms`, if reasons are kept.
    std::vector<Reason> contradictions;
    std::vector<LinkId> links;

    // Those of its atoms that have such a rule.
    std::vector<Atom> forAlls, existentials, atMosts, selves, nominals, unions, refutationGuards;

    // Progress.
    struct Seen {
        std::uint32_t forAlls = 0;       ///< Of the owner's, pushed into the link.
        std::uint32_t targetForAlls = 0; ///< Of the target's, pulled back.
        bool ranges = false;
    };
    std::vector<Seen> seen; ///< Beside `links`.
    IdMap<AxiomId, Atom> disjointSubsumers;
    std::vector<ContextId> dependents;
    std::uint32_t expanded = 0;
    std::uint32_t linked = 0;
    bool queued = false;
    bool queuedForCases = false;
};

/// Consequence-based reasoning about classes, in the manner of Kazakov's for Horn-SHIQ. Classes, individuals and
/// implied values with the same core share a context, which is why reasoning ends on cyclic axioms. Nothing flows
/// into a context from those that link to it: they link to another core instead, so nothing leaks between them.
class Contexts {
public:
    Contexts(const RuleBase& rules, bool keepReasons, const Job& job);

    [[nodiscard]] const Context& operator[](ContextId id) const { return m_contexts[id]; }
    [[nodiscard]] const Link& link(LinkId id) const { return m_links[id]; }
    [[nodiscard]] std::uint32_t size() const { return size32(m_contexts); }

    /// It is complete after the next `saturate`.
    ContextId withCore(std::vector<Atom> core);
    void saturate();
    /// Whatever is `nominal` has this atom, as `individual` has. Returns whether that is news.
    bool addNominalType(Atom nominal, Atom atom, TermId individual);

    /// Are the values of this link surely in `filler`?
    [[nodiscard]] bool leadsTo(const Link& link, Atom filler) const;
    /// Are they more than this at-most atom allows?
    [[nodiscard]] bool exceeds(const Link& link, Atom limit) const;
    /// A disjointness axiom that keeps the values of two links apart. Both must have a target.
    [[nodiscard]] std::optional<AxiomId> disjointnessAxiom(LinkId a, LinkId b) const;
    /// The literal that a data link must lead to, or `noTerm`.
    [[nodiscard]] TermId onlyLiteral(const Link& link) const;
    /// Was there more to try by cases and refutation than is allowed?
    [[nodiscard]] bool gaveUp() const { return m_gaveUp; }
    /// Atoms that called for a kind of reasoning that is not done here.
    [[nodiscard]] const IdSet<Atom>& undecided() const { return m_undecided; }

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
    void leaveUndecided(const Link& link);
    void replaceLink(ContextId id, std::size_t index, Link link);
    bool mergeLinks(ContextId id, bool needTargets);
    template <typename Fits>
    bool mergeWhere(ContextId id, Atom cause, Fits fits);
    bool mergeWithPredecessor(ContextId id, std::size_t index);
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
    IdMap<ContextId, std::vector<Atom>> m_proved; ///< By cases or refutation, so assumptions start from them.
    std::size_t m_assumedAtoms = 0;
    bool m_gaveUp = false;
    IdSet<Atom> m_undecided;
};

} // namespace ontogauge::reasoner
