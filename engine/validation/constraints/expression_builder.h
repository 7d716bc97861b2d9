#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Builds expressions for SHACL and RDF-CV, which can test any RDF node and not only an individual. Prefers an OWL
/// construct to a constraint component, as the reasoner, the explanations and the interview understand OWL.
class ExpressionBuilder {
public:
    explicit ExpressionBuilder(Ontology& ontology) : m_ontology(ontology), m_pool(ontology.expressions) {}

    /// The intersection of the operands. With none, every node matches.
    ExprId all(std::vector<ExprId> operands);
    ExprId any(std::vector<ExprId> operands);
    ExprId negation(ExprId operand) { return m_pool.add({.kind = ExprKind::Not, .operands = {operand}}); }
    /// Matches the nodes that match at most one of the operands.
    ExprId atMostOne(std::span<const ExprId> operands);
    ExprId instanceOf(TermId type);
    ExprId oneOf(std::span<const TermId> members);

    Path step(TermId property);
    ExprId only(const Path& path, ExprId filler);
    ExprId atLeast(std::uint32_t count, const Path& path, ExprId filler = ExprPool::anything);
    ExprId atMost(std::uint32_t count, const Path& path, ExprId filler = ExprPool::anything);
    ExprId exactly(std::uint32_t count, const Path& path, ExprId filler = ExprPool::anything);
    ExprId hasValue(const Path& path, TermId value);

    ExprId component(Component component, std::vector<TermId> terms = {}, std::vector<ExprId> operands = {})
    {
        return m_pool.component(std::move(component), std::move(terms), std::move(operands));
    }
    /// Adds the component with this literal as its `limit`. Returns `noExpr` if the literal is ill-formed.
    ExprId limited(Component component, std::string_view lexical, std::string_view datatype);

private:
    Ontology& m_ontology;
    ExprPool& m_pool;
};

/// Parses an integer from 0 to 2147483647. Returns nothing for any other text.
[[nodiscard]] std::optional<std::uint32_t> countIn(std::string_view text);

} // namespace ontogauge::validation
