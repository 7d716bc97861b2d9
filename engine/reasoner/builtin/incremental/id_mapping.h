#pragma once

#include "engine/reasoner/builtin/normalise/rule_base.h"

namespace ontogauge::reasoner {

/// Maps the ids of the terms and atoms in one rule base to those of the same terms and atoms in a later one.
class IdMapping {
public:
    /// Nothing if so many terms have changed their ids that a full run is quicker.
    [[nodiscard]] static std::optional<IdMapping> between(const RuleBase& before, const RuleBase& after,
                                                          const Job& job);

    /// By earlier term: the later one, or `noTerm`.
    [[nodiscard]] const std::vector<TermId>& terms() const { return m_terms; }
    /// The terms below this have kept their ids.
    [[nodiscard]] TermId firstMovedTerm() const { return m_firstMovedTerm; }
    [[nodiscard]] TermId term(TermId before) const { return before == noTerm ? noTerm : m_terms[before]; }
    /// The default role if there is none.
    [[nodiscard]] Role role(Role before) const;
    /// `noExpr` if there is none.
    [[nodiscard]] Atom atom(Atom before) const { return before == noExpr ? noExpr : m_atoms[before]; }

    /// Is the change monotone: is each earlier axiom still there, with the same role box and datatype definitions?
    [[nodiscard]] bool keepsAxioms() const;

private:
    IdMapping(const RuleBase& before, const RuleBase& after) : m_before(before), m_after(after) {}

    bool matchTerms();
    void matchAtoms(const Job& job);
    [[nodiscard]] Atom matchExpression(const Expr& before) const;
    [[nodiscard]] bool keepsRoleBox() const;
    [[nodiscard]] bool keepsDatatypes() const;

    const RuleBase& m_before;
    const RuleBase& m_after;
    TermId m_firstMovedTerm = 0;
    std::vector<TermId> m_terms;
    std::vector<Atom> m_atoms;
};

} // namespace ontogauge::reasoner
