#pragma once

#include "engine/owl/model/ontology.h"

namespace ontogauge::owl {

/// Deeper expressions are refused, so that nothing which walks one can run out of stack.
inline constexpr std::size_t deepestExpression = 500;

/// The set of the given values, of which there must be at least one.
[[nodiscard]] xsd::ValueSet unionOf(std::span<const xsd::Value> values);

/// Reads class expressions, data ranges, property expressions and lists from the graph into the ontology's pool, and
/// records in `Entities` how their terms are used. Malformed input throws InputError. Each `place` is that of the
/// triple that refers to the node, for error messages.
class ExpressionReader {
public:
    enum class Strictness : std::uint8_t {
        Axiom,     ///< A blank node with no constructor is read as an anonymous atomic class.
        Constraint ///< Anything that could be a mistake, such as an unknown owl: term, is an error.
    };

    ExpressionReader(Ontology& ontology, Strictness strictness);

    ExprId expression(TermId node, Place place);
    /// Reads the expression given by the constructors on a node, such as owl:unionOf, even if the node has an IRI.
    /// Returns `noExpr` if it has none.
    ExprId definition(TermId node, Place place);
    Role role(TermId node, Place place);
    std::vector<TermId> list(TermId head, Place place);
    std::vector<ExprId> expressions(TermId head, Place place);
    std::vector<Role> roles(TermId head, Place place);
    /// Throws InputError if the expression, expanded to a tree, is so large that checking it would take too long.
    void refuseOversize(ExprId id, Place place);

    /// Returns one triple for each IRI that has constructors directly on it, as in `:A owl:unionOf (...)`.
    [[nodiscard]] std::vector<TripleId> namedDefinitions() const;
    /// Whether `node` is a blank node with no constructor and one owl:equivalentClass, which just stands for that
    /// class.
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
    [[nodiscard]] bool isComponentPredicate(TermId predicate) const;
    ExprId component(const Triple& part);
    xsd::Value value(TermId literal, Place place);
    void refuseUnknownTerm(const Triple& part) const;

    Ontology& m_ontology;
    const Graph& m_graph;
    ExprPool& m_pool;
    Strictness m_strictness;
    std::vector<Triple> m_parts; ///< The triples that encode expressions, sorted by subject.
    IdMap<TermId, ExprId> m_read;
    std::vector<TermId> m_open;         ///< The nodes being read, outermost first.
    std::vector<std::uint32_t> m_sizes; ///< By ExprId: the number of nodes in the expression, expanded to a tree.
};

/// For "Did you mean": the prefixed name of the known term that `iri` is probably a misspelling of, or an empty string.
[[nodiscard]] std::string likelyTerm(std::string_view iri);

} // namespace ontogauge::owl
