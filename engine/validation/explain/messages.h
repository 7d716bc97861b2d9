#pragma once

#include "engine/owl/syntax/verbaliser.h"
#include "engine/validation/check/findings.h"
#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// The sentences that say what is wrong. Cheap to make, and safe to use from any thread.
class Messages {
public:
    explicit Messages(const Result& result);

    [[nodiscard]] const Verbaliser& verbaliser() const { return m_verbaliser; }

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
    [[nodiscard]] std::string failedComponent(TermId node, const Finding& finding) const;
    [[nodiscard]] std::string foundInStore(const Violation& violation) const;
    [[nodiscard]] std::string brokenAxiom(const Violation& violation, const Axiom& axiom) const;
    [[nodiscard]] std::string names(Nodes nodes) const;
    [[nodiscard]] bool isImplied(TermId node, const Finding& finding) const;

    const Result& m_result;
    const Matcher& m_matcher;
    const ExprPool& m_pool;
    Verbaliser m_verbaliser;
};

} // namespace ontogauge::validation
