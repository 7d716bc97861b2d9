#pragma once

#include "engine/owl/model/profile_fault.h"

namespace ontogauge::owl {

/// Checks axioms against the grammar of OWL 2 EL, QL or RL. They must already be within OWL 2 DL.
class ProfileGrammar {
public:
    ProfileGrammar(const Ontology& ontology, Profile profile);

    [[nodiscard]] MaybeFault faultOf(const Axiom& axiom);

private:
    enum class Side : std::uint8_t { Sub, Super, Both };

    [[nodiscard]] bool hasKindOf(const Axiom& axiom) const;
    [[nodiscard]] static Side sideOf(const Axiom& axiom, std::size_t position);
    [[nodiscard]] MaybeFault role(Role role) const;
    [[nodiscard]] MaybeFault value(TermId term) const;
    [[nodiscard]] MaybeFault dataRange(const Expr& e) const;
    [[nodiscard]] MaybeFault inEl(const Expr& e);
    [[nodiscard]] MaybeFault inQl(const Expr& e, Side side);
    [[nodiscard]] MaybeFault inRl(const Expr& e, Side side);
    [[nodiscard]] MaybeFault expression(ExprId id, Side side);
    [[nodiscard]] MaybeFault operands(const Expr& e, Side side);
    [[nodiscard]] static ProfileFault misplaced(const Expr& e, Side side);

    const Ontology& m_ontology;
    const ExprPool& m_pool;
    Profile m_profile;
    /// By ExprId and Side: true once the expression is known to be allowed there.
    std::vector<std::array<bool, 3>> m_fits;
};

} // namespace ontogauge::owl
