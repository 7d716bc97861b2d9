#pragma once

#include <functional>

#include "engine/owl/model/structure.h"

namespace ontogauge::owl {

/// Turns interned expressions and axioms into structural ones. A class that is a blank node gets `_:label` as its IRI.
class StructureBuilder {
public:
    /// Returns a replacement for an expression that OWL cannot express: a constraint component or an auxiliary class.
    using Substitute = std::function<ClassExpression(const Expr&)>;

    StructureBuilder(const ExprPool& pool, const TermTable& terms, Substitute substitute)
        : m_pool(pool), m_terms(terms), m_substitute(std::move(substitute))
    {
    }

    [[nodiscard]] ClassExpression expression(ExprId id) const;
    [[nodiscard]] PropertyExpression property(Role role) const
    {
        return {m_terms.id(role.property()), role.isInverse()};
    }
    /// Converts an axiom, without its annotations, which stay in the graph.
    [[nodiscard]] StructuralAxiom axiom(const Axiom& interned) const;

private:
    [[nodiscard]] std::vector<Node> nodes(std::span<const TermId> terms) const;
    [[nodiscard]] std::vector<StructuralAtom> atoms(std::span<const RuleAtom> interned) const;

    const ExprPool& m_pool;
    const TermTable& m_terms;
    Substitute m_substitute;
};

/// Converts the `iri` of a structural expression to a Node: a blank node for `_:label`, and otherwise an IRI.
[[nodiscard]] inline Node nodeNamed(std::string_view iri)
{
    return iri.starts_with("_:") ? Node::blank(iri.substr(2)) : Node::iri(iri);
}

} // namespace ontogauge::owl
