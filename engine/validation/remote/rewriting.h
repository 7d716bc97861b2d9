#pragma once

#include "engine/reasoner/builtin/closure.h"
#include "engine/validation/layer.h"

#include <set>

namespace ontogauge::validation {

/// The reasoning that can be compiled into a query: whatever follows for a node from one statement about it.
class Rewriting {
public:
    /// A node is in a class, or meets a query, if it is typed with one of `classes` or has a value for one of `roles`.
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
    /// The classes and queries that follow from being in an expression of an axiom, or from having a value.
    [[nodiscard]] std::span<const ExprId> following(ExprId type) const { return listAt(m_fromType, type); }
    [[nodiscard]] std::span<const ExprId> following(Role role) const { return listAt(m_fromRole, role.key()); }
    /// With its sub-properties and inverses, and their paths where they are transitive.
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
