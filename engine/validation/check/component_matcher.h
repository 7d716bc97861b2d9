#pragma once

#include "engine/validation/check/matcher.h"

namespace ontogauge::validation {

/// One way in which a node fails a constraint component.
struct Fault {
    TermId value = noTerm;    ///< `noTerm` if no one value is to blame.
    TermId property = noTerm; ///< The value's predicate, if the component has no path, as with `sh:closed`.
};

/// Evaluates one constraint component: an expression of the kind `ExprKind::Component`.
class ComponentMatcher {
public:
    ComponentMatcher(const Matcher& matcher, const Expr& e, Reading reading);

    [[nodiscard]] Nodes select(const Nodes& among) const;
    /// Returns one fault per SHACL validation result, so a value may occur twice. Empty if the node passes, or fails
    /// only because a value is missing.
    [[nodiscard]] std::vector<Fault> faults(TermId node) const;
    /// The values of the faults, each once.
    [[nodiscard]] Nodes valuesAtFault(TermId node) const;

private:
    [[nodiscard]] Nodes values(TermId node, std::size_t path, bool needed = false) const;
    /// Returns the node and, unless the reading is `Asserted`, its aliases.
    [[nodiscard]] Nodes namesOf(TermId node) const;
    [[nodiscard]] bool passes(TermId node) const;
    [[nodiscard]] bool passesAsTerm(TermId node) const;
    [[nodiscard]] Nodes selectByCount(const Nodes& among) const;
    [[nodiscard]] Nodes selectExactlyOne(const Nodes& among) const;
    [[nodiscard]] Nodes selectConforming(const Nodes& among) const;
    [[nodiscard]] Nodes counted(const Nodes& values) const;
    [[nodiscard]] bool isAllowed(const Triple& triple) const;
    [[nodiscard]] bool isDeclared(TermId term) const;
    [[nodiscard]] std::vector<Fault> faultsOfStatements(TermId node) const;
    [[nodiscard]] std::vector<Fault> faultsOfLanguages(TermId node) const;
    [[nodiscard]] std::vector<Fault> faultsOfResult(TermId node) const;
    [[nodiscard]] std::vector<Fault> faultsOfQuery(TermId node) const;
    [[nodiscard]] Nodes sharingKey(TermId node) const;
    [[nodiscard]] Nodes bagOf(TermId node) const;

    const Matcher& m_matcher;
    const TermTable& m_terms;
    const Expr& m_expression;
    const Component& m_component;
    Reading m_reading;
};

} // namespace ontogauge::validation
