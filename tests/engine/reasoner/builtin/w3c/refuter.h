#pragma once

#include "engine/owl/model/ontology.h"
#include "tests/support/layer.h"

namespace ontogauge::testing {

/// What the built-in reasoner makes of a question, from the best answer for a conjunction to the worst.
enum class Answer : std::uint8_t {
    Proved,
    Open,     ///< Not proved, and it says that it may have missed something.
    Disproved ///< Not proved, and it says that it missed nothing.
};

[[nodiscard]] Answer isInconsistent(std::shared_ptr<const Ontology> ontology);

/// Terms that occur in no statement.
struct FreshTerms {
    explicit FreshTerms(TermTable& terms);

    std::vector<TermId> nodes; ///< Blank, so that keys pass them over.
    TermId property;
};

/// Proves an axiom by adding a counter-example to the premise and finding a clash.
class Refuter {
public:
    /// The premise's pool must hold the expressions of the axioms that are asked about.
    Refuter(Ontology& premise, FreshTerms fresh)
        : m_premise(premise), m_pool(premise.expressions), m_fresh(std::move(fresh))
    {
    }

    [[nodiscard]] Answer entails(const Axiom& axiom);
    /// Must something be in this class?
    [[nodiscard]] Answer hasInstance(ExprId type);

private:
    [[nodiscard]] Answer refute(const std::vector<Axiom>& counterExample) const;
    [[nodiscard]] Answer isA(TermId individual, ExprId given, ExprId wanted);
    [[nodiscard]] Answer includes(ExprId sub, ExprId super) { return isA(m_fresh.nodes[0], sub, super); }
    [[nodiscard]] Answer implies(std::span<const Role> path, Role super);
    [[nodiscard]] Answer excludes(Role a, Role b);
    [[nodiscard]] Answer isFunctional(Role role);
    [[nodiscard]] Answer isDisjointUnion(const Axiom& axiom);
    [[nodiscard]] Axiom relation(Role role, TermId from, TermId to);
    [[nodiscard]] Axiom hasValue(Role role);
    [[nodiscard]] bool isData(Role role) const { return m_premise.entities.is(role.property(), Use::DataProperty); }

    Ontology& m_premise;
    ExprPool& m_pool;
    FreshTerms m_fresh;
};

} // namespace ontogauge::testing
