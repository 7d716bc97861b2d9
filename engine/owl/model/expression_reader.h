#pragma once

#include "engine/owl/model/ontology.h"

namespace ontogauge::owl {

/// Deeper expressions are refused, so that nothing which walks one can run out of stack.
inline constexpr std::size_t deepestExpression = 500;

/// The values of some literals.
[[nodiscard]] xsd::ValueSet unionOf(std::span<const xsd::Value> values);

/// Reads class expressions, data ranges, roles and lists from the graph into the ontology's pool, and marks the terms
/// that it meets. What is malformed throws InputError. `place` is where the node is referred to.
class ExpressionReader {
public:
    enum class Strictness : std::uint8_t {
        Axiom,     ///< A blank node with no content is a class of its own.
        Constraint ///< Whatever could be a slip is an error.
    };

    ExpressionReader(Ontology& ontology, Strictness strictness);

    ExprId expression(TermId node, Place place);
    /// What the constructors on a node spell, even if it has an IRI; `noExpr` if it has none.
    ExprId definition(TermId node, Place place);
    Role role(TermId node, Place place);
    std::vector<TermId> list(TermId head, Place place);
    std::vector<ExprId> expressions(TermId head, Place place);
    std::vector<Role> roles(TermId head, Place place);
    /// Refuses an expression that would take too long to check.
    void refuseOversize(ExprId id, Place place);

    /// The IRIs that carry constructors, each with one such statement.
    [[nodiscard]] std::vector<TripleId> namedDefinitions() const;
    /// Is it a blank node that only stands for what it is equivalent to?
    [[nodiscard]] bool isWrapper(TermId node) const;
    [[noreturn]] void fail(Place place, std::string message) const;

private:
    [[nodiscard]] std::span<const Triple> partsOf(TermId node) const;
    [[nodiscard]] std::string nameOf(TermId term) const;
    ExprId read(TermId node, Place place);
    ExprId named(TermId iri, Place place);
    ExprId construct(const Triple& part);
    ExprId restriction(const Triple& part);
    ExprId cardinality(const Triple& part, Role role);
    ExprId enumeration(const Triple& part);
    ExprId faceted(const Triple& part);
    [[nodiscard]] bool isTest(TermId predicate) const;
    ExprId component(const Triple& part);
    xsd::Value value(TermId literal, Place place);
    void refuseUnknownTerm(const Triple& part) const;

    Ontology& m_ontology;
    const Graph& m_graph;
    ExprPool& m_pool;
    Strictness m_strictness;
    std::vector<Triple> m_parts; ///< The statements that spell out expressions, by subject.
    IdMap<TermId, ExprId> m_read;
    std::vector<TermId> m_open;         ///< The nodes being read, outermost first.
    std::vector<std::uint32_t> m_sizes; ///< By ExprId: its nodes, were it written out as a tree.
};

/// The known term that an unknown one is likely a slip for, with its prefix; or nothing.
[[nodiscard]] std::string likelyTerm(std::string_view iri);

} // namespace ontogauge::owl
