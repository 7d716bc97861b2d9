#pragma once

#include "engine/reasoner/proofs/explanation.h"
#include "engine/validation/explain/messages.h"

namespace ontogauge::reasoner {
class Prover;
}

namespace ontogauge::validation {

/// Explains the verdicts and the inferences of one result. Making it takes a few times as long as reasoning did, so
/// do that off the GUI thread. After that it is immutable and its answers are quick.
class Explainer : public std::enable_shared_from_this<Explainer> {
public:
    /// `previous` lends its proofs if it is about the same closure. Hold the new one in a shared_ptr.
    explicit Explainer(std::shared_ptr<const Result> result, const Job& job = {}, const Explainer* previous = nullptr);

    /// Why the constraint at `index` checks an object or does not, and why the object passes or violates it.
    [[nodiscard]] Explanation verdict(std::uint32_t index, TermId focus) const;
    [[nodiscard]] Explanation clash(const Clash& clash) const;

    // Why something that the closure holds is so.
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
    void addStatement(Steps& steps, TripleId id) const;
    void addLink(Steps& steps, Role role, Pair pair, Reading reading) const;
    void addTested(Steps& steps, TermId node, const Finding& finding) const;
    void addStoreVerdict(Steps& steps, std::uint32_t index, const Violation* violation) const;

    void addAxiomVerdict(Steps& steps, const Constraint& constraint, TermId focus, const Violation* violation) const;
    [[nodiscard]] Explanation heading(Explanation::Kind kind, std::string text, TermId subject,
                                      const std::function<void(Steps&)>& details) const;

    std::shared_ptr<const Result> m_result;
    std::shared_ptr<const Prover> m_prover;
    const Matcher& m_matcher;
    Messages m_messages;
};

} // namespace ontogauge::validation
