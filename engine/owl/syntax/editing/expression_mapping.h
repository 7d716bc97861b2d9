#pragma once

#include "engine/base/containers.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"

namespace ontogauge::owl::editing {

/// The half of `axiomsOfTriples` that reads lists, expressions and atoms. It marks each triple that it uses, and throws
/// Inexpressible where the triples are not those that `RdfMapping` gives.
class ExpressionMapping {
protected:
    ExpressionMapping(std::span<const IdTriple> given, const MappingContext& surroundings);

    /// Starts on the axiom with this main triple, which is then the one that an error names.
    void startAxiom(const IdTriple& main);
    [[noreturn]] void refuse() const;

    /// The indexes in `triples` of those about a blank node.
    [[nodiscard]] std::span<const std::uint32_t> about(TermId node) const { return listAt(m_about, node); }
    /// The first object of a blank node's predicate, or `noTerm`.
    [[nodiscard]] TermId peek(TermId node, TermId predicate) const;
    /// As `peek`, but the triple must be there, and is marked as used.
    TermId take(TermId node, TermId predicate);
    /// Marks a type of a blank node as used. Returns false if it has no such type.
    bool takeType(TermId node, TermId type);
    /// Notes that a blank node is part of the current axiom, which it can be only once.
    void enter(TermId node);
    /// Whether a node is part of an expression, a list or an axiom, and so is no anonymous individual.
    [[nodiscard]] bool isStructure(TermId node) const;

    std::vector<TermId> list(TermId head, TermId cellType = noTerm);
    ClassExpression expression(TermId node, bool isData = false);
    PropertyExpression property(TermId node);
    [[nodiscard]] std::string name(TermId node) const;
    /// An IRI, an anonymous individual or a literal.
    [[nodiscard]] Node value(TermId node) const;
    [[nodiscard]] Node individual(TermId node) const;
    /// Adds the atom's variables to `variables`.
    StructuralAtom atom(TermId node, std::vector<Node>& variables);

    const MappingContext& context;
    const TermTable& terms;
    std::vector<IdTriple> triples; ///< Without repeats.
    std::vector<bool> isUsed;

private:
    ClassExpression restriction(TermId node);
    void readCount(TermId node, ClassExpression& e);
    ClassExpression construction(TermId node, bool isData);

    IdMap<TermId, std::vector<std::uint32_t>> m_about;
    IdMap<TermId, std::size_t> m_entered; ///< The number of the last axiom that each node was part of.
    std::size_t m_axiomNumber = 0;
    std::size_t m_depth = 0;
    IdTriple m_main;
};

} // namespace ontogauge::owl::editing
