#pragma once

#include "engine/owl/syntax/verbaliser.h"
#include "engine/reasoner/builtin/abox/materialiser.h"
#include "engine/reasoner/proofs/explanation.h"

namespace ontogauge::reasoner {

/// Proofs of what the reasoner concluded. Making one runs the reasoner again with a `Trace`, so that a plain check pays
/// nothing for proofs. After that it is immutable.
class Prover : public std::enable_shared_from_this<Prover> {
public:
    using Steps = std::vector<Explanation>;

    /// With `assumed`, it also supposes that this class has an instance.
    Prover(const std::shared_ptr<const RuleBase>& rules, std::shared_ptr<const Names> names, const Job& job,
           Atom assumed = noExpr);
    /// Classifies only these classes, which is far quicker in a large ontology. A proof about another class then runs
    /// the reasoner once more.
    Prover(std::shared_ptr<const RuleBase> rules, std::shared_ptr<const Names> names, std::span<const TermId> classes,
           const Job& job, Atom assumed = noExpr);

    // Each takes any name of an individual, and adds the steps that prove something that the closure holds.
    void proveType(Steps& steps, TermId node, Atom type) const;
    void proveRelation(Steps& steps, Role role, Pair pair) const;
    void proveSame(Steps& steps, TermId a, TermId b) const;
    /// Every instance of the named class is in `super`, which may be `owl:Nothing`.
    void proveSubclass(Steps& steps, Atom named, Atom super) const;
    void proveClash(Steps& steps, const Clash& clash) const;

private:
    /// The subject of the sentences about a context: an individual, any instance of a class, an anonymous successor of
    /// `parent` by `link`, `parent` itself under an `assumption`, or two values supposed to be one, in `merge`.
    struct Frame {
        ContextId context;
        std::string name;
        std::uint64_t identity;
        TermId node = noTerm;
        std::shared_ptr<const Frame> parent;
        LinkId link = noLink;
        Atom assumption = noExpr;
        std::optional<ImpossibleMerge> merge;
    };
    using SharedFrame = std::shared_ptr<const Frame>;

    // prover.cpp: individuals. `depth` counts the hidden steps in a row; see `add`.
    [[nodiscard]] std::vector<TripleId> statedChain(TermId node, Atom type) const;
    void addChain(Steps& steps, const Assertion& assertion, const std::vector<TripleId>& chain) const;
    void addAssertion(Steps& steps, const Assertion& assertion, int depth) const;
    void addVocabulary(Steps& steps, const Assertion& assertion) const;
    void addPremises(Steps& steps, const Derivation& derivation, int depth) const;
    void addDerived(Steps& steps, const Assertion& assertion, const Derivation& derivation, int depth) const;
    void addAxioms(Steps& steps, Provenance provenance) const;
    void addSuccessorPath(Steps& steps, const SuccessorPath& successorPath, int depth) const;
    void add(Steps& steps, Explanation step, bool shown, int depth,
             const std::function<void(Steps&, int)>& details) const;
    [[nodiscard]] SharedFrame frameOf(TermId node, ContextId context) const;
    [[nodiscard]] std::string nameOf(TermId node) const;
    [[nodiscard]] std::string sentence(const Assertion& assertion) const;
    [[nodiscard]] bool isShown(Atom atom) const;

    // path_proofs.cpp
    void addUnmaterialised(Steps& steps, Role role, Pair pair) const;
    void addPath(Steps& steps, Role transitive, const std::vector<TermId>& path) const;
    void addHalves(Steps& steps, Role transitive, const std::vector<TermId>& path) const;

    // context_proofs.cpp
    void addAtom(Steps& steps, const SharedFrame& frame, Atom atom, int depth) const;
    void addReason(Steps& steps, const SharedFrame& frame, Atom atom, const Reason& reason, int depth) const;
    void addSelfLoop(Steps& steps, const SharedFrame& frame, Atom atom, const Reason& reason, int depth) const;
    void addCounted(Steps& steps, const SharedFrame& frame, const Reason& reason, int depth) const;
    void addImpossibleMerge(Steps& steps, const ImpossibleMerge& merge) const;
    void addFromMergedValue(Steps& steps, const ImpossibleMerge& merge, Atom atom, int depth) const;
    void addBranches(Steps& steps, const SharedFrame& frame, Atom atom, const Reason& reason) const;
    void addLink(Steps& steps, const SharedFrame& frame, LinkId id, int depth) const;
    void addPredecessorMerge(Steps& steps, const SharedFrame& frame, LinkId outer, LinkId inner, Atom limit,
                             int depth) const;
    void addRole(Steps& steps, std::span<const Role> roles, Role wanted) const;
    void addInTarget(Steps& steps, const SharedFrame& frame, LinkId id, Atom atom, int depth) const;
    void addInCore(Steps& steps, const SharedFrame& frame, LinkId id, Atom atom, int depth) const;
    [[nodiscard]] SharedFrame below(const SharedFrame& frame, LinkId id) const;

    std::shared_ptr<const RuleBase> m_rules;
    std::shared_ptr<const Names> m_names;
    Verbaliser m_verbaliser;
    Atom m_assumed;
    Job m_job;
    Trace m_trace;
    Materialiser m_materialiser;
    const ABox& m_abox;
    const Contexts& m_contexts;
    IdMap<Atom, ContextId> m_classContexts;
};

} // namespace ontogauge::reasoner
