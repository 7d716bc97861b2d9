#pragma once

#include "engine/reasoner/builtin/completeness/least_model.h"

namespace ontogauge::reasoner {

/// Evaluates a class expression for an individual in the least model. What is false there is not entailed.
class QueryEvaluator {
public:
    enum class Truth : std::uint8_t {
        False, ///< In the least model, and by the known values alone.
        Open,  ///< It turns on implied values, in a way that was not decided.
        True   ///< In the least model; and it was derived, or holds by the known values alone.
    };

    /// Some of the successors of a link.
    struct Needed {
        LinkId link;
        std::uint32_t count;
    };

    /// The materialiser of `abox` must have run.
    explicit QueryEvaluator(const ABox& abox);

    /// The individuals for which a query is `Open`. Those with a clash are left out, as they are reported for that.
    [[nodiscard]] std::vector<TermId> openIndividuals(ExprId query);
    /// `node` is a representative.
    [[nodiscard]] Truth evaluate(TermId node, ExprId id);
    /// The implied values for the role that the least model needs: those for which no known value and no other implied
    /// one can stand in.
    [[nodiscard]] std::vector<Needed> neededValues(TermId node, Role role) const;

private:
    /// How many values are in a filler, or are not: `least` known ones surely, and at most `most` of all.
    struct Bounds {
        std::uint64_t least = 0;
        std::uint64_t most = 0;
    };

    [[nodiscard]] const std::vector<TermId>& candidatesFor(ExprId query);
    [[nodiscard]] Truth evaluateRestriction(TermId node, const Expr& e);
    [[nodiscard]] Truth atLeast(TermId node, std::uint64_t count, const Expr& e, bool fitting);
    [[nodiscard]] Bounds countValues(TermId node, const Expr& e, bool fitting);
    [[nodiscard]] bool hasUncountedValues(TermId node, Role role);
    [[nodiscard]] bool standsIn(TermId node, TermId value, const Link& link) const;
    [[nodiscard]] bool standsIn(const Link& other, const Link& link) const;
    [[nodiscard]] bool mayBeImplied(Role role) const;

    const ABox& m_abox;
    const Contexts& m_contexts;
    std::set<Role> m_impliedRoles;                    ///< Those that lead to an unnamed element, from anywhere.
    std::set<std::pair<TermId, Role>> m_fromUnnamed;  ///< An individual, and a role by which it has an unnamed value.
    std::map<Role, std::set<Role>> m_stepsToUnnamed;  ///< By non-simple role: its steps, if a path can end unnamed.
    std::map<Role, std::vector<TermId>> m_candidates; ///< See `candidatesFor`. The default role has every individual.
    IdMap<std::uint64_t, Truth> m_known;              ///< By node and restriction.
};

} // namespace ontogauge::reasoner
