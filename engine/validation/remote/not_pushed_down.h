#pragma once

#include "engine/validation/constraints/model.h"
#include "engine/validation/remote/rewriting.h"

namespace ontogauge::validation {

/// Finds the reasoning that a rewriting leaves out and that could change the verdicts of a constraint. It errs on the
/// side of naming too much, so that naming nothing is a promise.
class NotPushedDown {
public:
    /// If the data is `elsewhere`, what the files say of individuals is left out too.
    NotPushedDown(const Model& model, const Closure& closure, const Rewriting& rewriting, bool elsewhere);

    /// For a store whose own statements call for reasoning.
    void addForAll(std::string what, bool bearsOnShapes);
    /// Mostly axioms, in Manchester syntax. Sorted.
    [[nodiscard]] std::vector<std::string> of(const Constraint& constraint, Mode mode) const;

private:
    /// An axiom, or `localFacts`.
    using Reason = AxiomId;
    static constexpr Reason localFacts = noTerm;

    [[nodiscard]] bool isCompiled(ExprId conclusion) const;
    [[nodiscard]] bool isPositive(ExprId id) const;
    [[nodiscard]] bool mayMerge(ExprId conclusion) const;
    void addAxiom(AxiomId id);
    void addInclusion(ExprId sub, ExprId super, Reason reason);
    void addConclusion(ExprId conclusion, const std::vector<ExprId>& known, Reason reason);
    void addRole(Role role, Reason reason);
    void addLocalFacts();
    [[nodiscard]] bool needsImpliedValues(const Expr& e) const;

    const Model& m_model;
    const Closure& m_closure;
    const Rewriting& m_rewriting;
    const ExprPool& m_pool;
    IdMap<ExprId, std::vector<Reason>> m_ofTypes;
    IdMap<TermId, std::vector<Reason>> m_ofProperties;
    std::vector<Reason> m_ofAll; ///< What could make two names one.
    std::vector<std::pair<std::string, bool>> m_given;
    std::set<Role> m_implied; ///< The roles that may have a value with no name.
    bool m_tellsApart = false;
};

} // namespace ontogauge::validation
