#pragma once

#include "engine/owl/model/axiom.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// The text from which stored ids are hashed: those of constraints with no IRI, of clashes in a baseline, and of the
/// questions in a sheet. It looks like Manchester syntax with full IRIs, but it is a storage format.
///
/// NEVER change what it gives for an existing kind of expression, component or axiom: users' waivers, baselines and
/// sheets would no longer find what they refer to. For that reason it shares no wording with the text that people read.
/// `frozen_ids_test` holds the id of every kind.
class FrozenText {
public:
    FrozenText(const ExprPool& pool, const TermTable& terms) : m_pool(pool), m_terms(terms) {}

    [[nodiscard]] std::string expression(ExprId id) const;
    [[nodiscard]] std::string role(Role role) const;
    [[nodiscard]] std::string axiom(const Axiom& axiom) const;

    /// The id of a constraint that has no IRI, from the name of its mode and its two sides. The order of the members
    /// of a top-level intersection makes no difference.
    [[nodiscard]] std::string constraintId(std::string_view mode, ExprId condition, ExprId conclusion) const;
    /// The id of a constraint that is an axiom and has no IRI.
    [[nodiscard]] std::string constraintId(std::string_view mode, const Axiom& axiom) const;

private:
    [[nodiscard]] std::string name(TermId term) const;
    [[nodiscard]] std::string names(std::span<const TermId> terms, std::string_view separator) const;
    [[nodiscard]] std::string operand(ExprId id) const;
    [[nodiscard]] std::string path(const Path& path) const;
    [[nodiscard]] std::string datatype(const Expr& expression) const;
    [[nodiscard]] std::string component(const Expr& expression) const;
    [[nodiscard]] std::string atoms(const Rule& rule, std::span<const RuleAtom> atoms) const;

    const ExprPool& m_pool;
    const TermTable& m_terms;
};

} // namespace ontogauge::validation
