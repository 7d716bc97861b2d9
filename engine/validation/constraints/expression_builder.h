#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Puts expressions together for SHACL and RDF-CV, in which any node can be tested and not only an individual. It uses
/// OWL's own kinds wherever they will do, so that inference, explanations and the interview know them.
class ExpressionBuilder {
public:
    explicit ExpressionBuilder(Ontology& ontology) : m_ontology(ontology), m_pool(ontology.expressions) {}

    /// With no operand, every node matches.
    ExprId all(std::vector<ExprId> operands);
    ExprId any(std::vector<ExprId> operands);
    ExprId negation(ExprId operand) { return m_pool.add({.kind = ExprKind::Not, .operands = {operand}}); }
    /// No two of them.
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
    /// Gives the component a limit. `noExpr` if that is ill-formed.
    ExprId limited(Component component, std::string_view lexical, std::string_view datatype);

private:
    Ontology& m_ontology;
    ExprPool& m_pool;
};

/// The whole number, from 0 to 2147483647, that a text spells.
[[nodiscard]] std::optional<std::uint32_t> countIn(std::string_view text);

} // namespace ontogauge::validation
