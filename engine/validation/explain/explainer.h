#pragma once

#include "engine/reasoner/proofs/explanation.h"
#include "engine/validation/explain/messages.h"

namespace ontogauge::reasoner {
class Prover;
}

namespace ontogauge::validation {

/// Explains the verdicts and inferences of one result. Construction takes a few times as long as reasoning did, so do
/// it off the GUI thread. Afterwards it is immutable and answers quickly.
class Explainer : public std::enable_shared_from_this<Explainer> {
public:
    /// Reuses the proofs of `previous` if it has the same closure. The new Explainer must be held in a shared_ptr.
    explicit Explainer(std::shared_ptr<const Result> result, const Job& job = {}, const Explainer* previous = nullptr);

    /// Why the constraint at `index` checks an object or does not, and why the object passes or violates it.
    [[nodiscard]] Explanation verdict(std::uint32_t index, TermId focus) const;
    /// As the other, and also tells apart the violations of a query that have no object.
    [[nodiscard]] Explanation verdict(const Violation& violation) const;
    [[nodiscard]] Explanation clash(const Clash& clash) const;

    // Proofs of entailments in the closure: a class assertion, a property assertion, a subsumption and an equality.
    [[nodiscard]] std::vector<Explanation> type(TermId node, ExprId type) const;
    [[nodiscard]] std::vector<Explanation> relation(Role role, Pair pair) const;
    [[nodiscard]] std::vector<Explanation> subclass(TermId sub, TermId super) const;
    [[nodiscard]] std::vector<Explanation> same(TermId a, TermId b) const;

private:
    using Steps = std::vector<Explanation>;

    void addFinding(Steps& steps, TermId node, const Finding& finding) const;
    void addParts(Steps& steps, TermId node, const Finding& finding) const;
    void addValues(Steps& steps, TermId node, const Finding& finding) const;
    void addNearMiss(Steps& steps, TermId node, const Finding& finding, TermId value) const;
    // written_steps.cpp
    void addStatement(Steps& steps, const Triple& triple) const;
    void addLink(Steps& steps, Role role, Pair pair, Reading reading) const;
    void addTested(Steps& steps, TermId node, const Finding& finding) const;
    void addStoreVerdict(Steps& steps, std::uint32_t index, const Violation* violation) const;

    // pack_steps.cpp
    void addEvidence(Steps& steps, TripleId statement) const;
    void addFlaws(Steps& steps, const Violation& violation) const;
    void addLinksAtFault(Steps& steps, const Violation& violation) const;
    // query_steps.cpp
    [[nodiscard]] Explanation queryVerdict(std::uint32_t index, TermId focus, const Violation* violation) const;

    void addAxiomVerdict(Steps& steps, const Constraint& constraint, TermId focus, const Violation* violation) const;
    [[nodiscard]] Explanation heading(Explanation::Kind kind, std::string text, TermId subject,
                                      const std::function<void(Steps&)>& details) const;

    std::shared_ptr<const Result> m_result;
    std::shared_ptr<const Prover> m_prover;
    const Matcher& m_matcher;
    Messages m_messages;
    IdMap<TripleId, AxiomId> m_axioms; ///< By their main triples. Empty unless a pack or a pattern is on.
};

} // namespace ontogauge::validation
