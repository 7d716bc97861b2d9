#pragma once

#include "engine/base/text.h"
#include "engine/owl/syntax/verbaliser.h"
#include "engine/validation/check/findings.h"
#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// Words the messages for violations and clashes. Cheap to construct, and safe to use from any thread.
class Messages {
public:
    explicit Messages(const Result& result);

    [[nodiscard]] const Verbaliser& verbaliser() const { return m_verbaliser; }

    /// Returns the constraint's `sh:message` with its placeholders filled, or else a generated message.
    [[nodiscard]] std::string violation(const Violation& violation) const;
    /// Returns the violation's message, followed by the reason for the waiver.
    [[nodiscard]] std::string waiver(const Waiver& waiver) const;
    [[nodiscard]] std::string clash(const Clash& clash) const;
    /// What a constraint asks, as a sentence.
    [[nodiscard]] std::string constraint(std::uint32_t index) const;
    /// Why a node fails an expression.
    [[nodiscard]] std::string failure(TermId node, const Finding& finding) const;
    /// The messages of a shape's query for a node, or for one of its solutions. Empty if the expression is no such
    /// query, or the node passes it.
    [[nodiscard]] std::string failedQuery(TermId node, ExprId id, Reading reading,
                                          std::optional<std::size_t> row = {}) const;
    /// Says that the node matches a condition only because a value is absent. Empty if that is not so.
    [[nodiscard]] std::string vacuousMatch(TermId node, ExprId condition, Reading reading) const;
    /// Says that the node meets a conclusion, or a part of it, with no value to test. Empty if that is not so.
    [[nodiscard]] std::string vacuousPass(TermId node, ExprId conclusion, Reading reading) const;

    /// Returns the objects of a clash and the non-literals among its values, sorted by name.
    [[nodiscard]] std::vector<TermId> objectsOf(const Clash& clash) const;

private:
    [[nodiscard]] std::string ofExpressions(const Violation& violation) const;
    /// Fills the sentence with the node that lacks a value, and the property. Empty unless the match is vacuous.
    [[nodiscard]] std::string absence(const Text& sentence, TermId node, ExprId id, Reading reading) const;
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
