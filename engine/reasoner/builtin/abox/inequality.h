#pragma once

#include "engine/reasoner/builtin/abox/equality.h"
#include "engine/reasoner/builtin/clash.h"

namespace ontogauge::reasoner {

/// Which individuals are known to differ, by `DifferentIndividuals` axioms and the heads of SWRL rules. There is no
/// unique name assumption.
class Inequality {
public:
    Inequality(const TermTable& terms, const Equality& equality) : m_terms(terms), m_equality(equality) {}

    /// The members all differ from each other.
    void add(std::vector<TermId> members, Derivation derivation);
    /// The kept individual differs from all that the merged one did.
    void carryOver(Equality::Merge merge);

    /// Why two representatives differ, if they are known to. Literals differ if their values do (dt-diff).
    [[nodiscard]] std::optional<Derivation> whyDifferent(TermId a, TermId b) const;
    /// Is this representative said to differ from anything?
    [[nodiscard]] bool mentions(TermId node) const { return m_memberships.contains(node); }
    [[nodiscard]] std::size_t groupCount() const { return m_groups.size(); }

    /// eq-diff1, eq-diff2, eq-diff3: x differentFrom y, x sameAs y  ⟹  a clash
    void findClashes(std::vector<Clash>& found) const;

private:
    struct Group {
        std::vector<TermId> members;
        Derivation derivation;
    };
    struct Membership {
        std::uint32_t group;
        TermId member; ///< The name that the group uses.
    };

    const TermTable& m_terms;
    const Equality& m_equality;
    std::vector<Group> m_groups;
    IdMap<TermId, std::vector<Membership>> m_memberships; ///< By representative.
};

} // namespace ontogauge::reasoner
