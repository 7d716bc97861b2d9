#pragma once

#include "engine/reasoner/builtin/closure.h"
#include "engine/validation/layer.h"

#include <set>

namespace ontogauge::validation {

/// Query rewriting: subclass, domain, range and property hierarchy axioms are rewritten into the query, so that the
/// store needs no reasoner. With `Student SubClassOf Person` and `teaches Domain Person`, a query for Person also
/// matches `?x a Student` and `?x teaches ?y`. A type is found only if it follows from a single triple about the node;
/// NotPushedDown reports the rest.
class Rewriting {
public:
    /// The triples that each entail a type: `x a C` for C in `classes`, or `x p y` for p in `roles`. The type is a
    /// named class, or an expression in `Model::queries`.
    struct Witnesses {
        std::vector<TermId> classes;
        std::vector<Role> roles;

        [[nodiscard]] bool empty() const { return classes.empty() && roles.empty(); }
    };

    /// With `used`, only these classes and properties are taken to occur in the data.
    Rewriting(const Closure& closure, const Job& job, std::optional<IdSet<TermId>> used = std::nullopt);

    [[nodiscard]] const RuleBase& rules() const { return m_rules; }
    [[nodiscard]] bool isUsed(TermId term) const { return !m_used || m_used->contains(term); }
    [[nodiscard]] const Witnesses& witnessesOf(ExprId type) const;
    /// Returns the types entailed for an instance of `type`, or for any node that has a value for `role`.
    [[nodiscard]] std::span<const ExprId> following(ExprId type) const { return listAt(m_fromType, type); }
    [[nodiscard]] std::span<const ExprId> following(Role role) const { return listAt(m_fromRole, role.key()); }
    /// Returns a property path for the role with its subproperties and inverses, with `+` for transitive ones.
    [[nodiscard]] Path pathOf(Role role) const;

private:
    [[nodiscard]] Path stepsOf(Role role) const;

    const RuleBase& m_rules;
    std::optional<IdSet<TermId>> m_used;
    IdMap<ExprId, std::vector<ExprId>> m_fromType;
    IdMap<std::uint32_t, std::vector<ExprId>> m_fromRole;
    IdMap<ExprId, Witnesses> m_witnesses;
    std::map<Role, std::vector<Role>> m_below;
    std::set<Role> m_transitive;
};

} // namespace ontogauge::validation
