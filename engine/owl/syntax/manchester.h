#pragma once

#include "engine/owl/model/names.h"

namespace ontogauge::owl {

/// Writes expressions and axioms in Manchester syntax.
class Manchester {
public:
    /// With labels where there are any. `pool` is the ontology's, or one that extends it.
    Manchester(const ExprPool& pool, const Names& names);
    /// With full IRIs: the same text for the same content, whatever else is loaded.
    Manchester(const ExprPool& pool, const TermTable& terms);

    [[nodiscard]] std::string expression(ExprId id) const;
    [[nodiscard]] std::string role(Role role) const;
    /// As in SPARQL.
    [[nodiscard]] std::string path(const Path& path) const;
    [[nodiscard]] std::string axiom(const Axiom& axiom) const;

private:
    [[nodiscard]] std::string operand(ExprId id) const;
    [[nodiscard]] std::string restriction(const Expr& expression) const;
    [[nodiscard]] std::string component(const Expr& expression) const;
    [[nodiscard]] std::string datatype(const Expr& expression) const;
    [[nodiscard]] std::string atoms(const Rule& rule, std::span<const RuleAtom> atoms) const;

    const ExprPool& m_pool;
    const TermTable& m_terms;
    std::function<std::string(TermId)> m_name;
};

} // namespace ontogauge::owl
