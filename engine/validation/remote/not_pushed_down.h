#pragma once

#include "engine/validation/constraints/model.h"
#include "engine/validation/remote/rewriting.h"

namespace ontogauge::validation {

/// Finds the axioms and facts that query rewriting ignores and that could change a constraint's verdicts. It
/// over-approximates, so an empty list guarantees that the store's answers are exact.
class NotPushedDown {
public:
    /// `elsewhere` means that the data is in a store, so the queries also miss the local files' facts about
    /// individuals.
    NotPushedDown(const Model& model, const Closure& closure, const Rewriting& rewriting, bool elsewhere);

    /// Adds a reason that applies to every constraint, such as `owl:sameAs` triples in the store. It applies in the
    /// SHACL mode only if `bearsOnShapes`.
    void addForAll(std::string what, bool bearsOnShapes);
    /// Returns what the constraint's queries ignore, sorted: mostly axioms, in Manchester syntax.
    [[nodiscard]] std::vector<std::string> of(const Constraint& constraint, Mode mode) const;

private:
    /// An axiom, or `localFacts`.
    using Reason = AxiomId;
    static constexpr Reason localFacts = noTerm;

    [[nodiscard]] bool isCoveredByRewriting(ExprId conclusion) const;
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
    std::vector<Reason> m_ofAll; ///< Axioms that could equate two individuals, and so affect every constraint.
    std::vector<std::pair<std::string, bool>> m_given;
    std::set<Role> m_implied; ///< The roles that may have an anonymous value, as from `p some C`.
    bool m_tellsApart = false;
};

} // namespace ontogauge::validation
