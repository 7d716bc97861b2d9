#pragma once

#include "engine/check/findings.h"
#include "engine/check/result.h"
#include "engine/explain/phrases.h"

namespace ontogauge {

/// The sentences that say what is wrong. Cheap to make, and safe to use from any thread.
class Messages {
public:
    explicit Messages(const Result& result);

    [[nodiscard]] const Phrases& phrases() const { return m_phrases; }

    /// The constraint's `sh:message` if it has one.
    [[nodiscard]] std::string violation(const Violation& violation) const;
    /// What is wrong, and why it is let pass.
    [[nodiscard]] std::string waiver(const Waiver& waiver) const;
    [[nodiscard]] std::string clash(const Clash& clash) const;
    /// What a constraint asks, as a sentence.
    [[nodiscard]] std::string constraint(std::uint32_t index) const;
    /// Why a node fails an expression.
    [[nodiscard]] std::string failure(TermId node, const Finding& finding) const;

    /// All that a clash concerns: its objects, and the individuals among its values.
    [[nodiscard]] std::vector<TermId> objectsOf(const Clash& clash) const;

private:
    [[nodiscard]] std::string tooFew(TermId node, const Finding& finding) const;
    [[nodiscard]] std::string forbidden(TermId node, const Finding& finding) const;
    [[nodiscard]] std::string failedTest(TermId node, const Finding& finding) const;
    [[nodiscard]] std::string foundInStore(const Violation& violation) const;
    [[nodiscard]] std::string brokenAxiom(const Violation& violation, const Axiom& axiom) const;
    [[nodiscard]] std::string names(Nodes nodes) const;
    [[nodiscard]] bool isImplied(TermId node, const Finding& finding) const;

    const Result& m_result;
    const Matcher& m_matcher;
    const ExprPool& m_pool;
    Phrases m_phrases;
};

} // namespace ontogauge
