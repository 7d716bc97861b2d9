#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// How the blank nodes of a graph nest: which triples describe each one, and which ones stand alone. Immutable.
class BlankNesting {
public:
    explicit BlankNesting(const Ontology& ontology);

    /// The triples that make a node what it is, sorted by predicate. That leaves out the axioms about an expression,
    /// such as a general class axiom.
    [[nodiscard]] std::span<const Triple> partsOf(TermId node) const
    {
        return std::span(m_parts).subspan(m_firstParts[node], m_firstParts[node + 1] - m_firstParts[node]);
    }
    /// The first object of a node's predicate, or `noTerm`.
    [[nodiscard]] TermId value(TermId node, TermId predicate) const;
    /// The members of a list of blank nodes; nothing if `head` is no such list.
    [[nodiscard]] std::optional<std::vector<TermId>> list(TermId head) const;

    /// The blank nodes and triple terms, each after those nested in it, and without those that `standsAlone`.
    [[nodiscard]] std::span<const TermId> innermostFirst() const { return m_innermostFirst; }
    /// Whether a blank node is compared statement by statement, as a named term is. That is so for the header of an
    /// ontology with no IRI, and for a node on or above a cycle of blank nodes.
    [[nodiscard]] bool standsAlone(TermId node) const { return m_standsAlone[node]; }
    /// Whether a triple is one of the `partsOf` a node that does not stand alone, and so is no statement of its own.
    [[nodiscard]] bool isPart(const Triple& triple) const;
    /// How many statements and other nodes use a blank node, leaving out the references of axiom annotations.
    [[nodiscard]] std::uint32_t usesOf(TermId node) const { return m_uses[node]; }
    /// Whether the annotations of an axiom refer to the node.
    [[nodiscard]] bool isAnnotated(TermId node) const { return m_isAnnotated[node]; }
    /// Whether the node holds the annotations of an axiom or of an annotation, as an `owl:Axiom` does.
    [[nodiscard]] bool isReification(TermId node) const;
    /// The predicate of the main triple if the node is an axiom, such as an `owl:AllDisjointClasses` or a SWRL rule.
    /// Otherwise `noTerm`.
    [[nodiscard]] TermId mainPredicateOf(TermId node) const;
    /// The parts that annotate the axiom, if the node is a reification or is itself an axiom.
    [[nodiscard]] std::vector<Triple> annotationsOf(TermId node) const;

private:
    [[nodiscard]] bool isAxiomOfExpression(const Triple& triple) const;
    void sortInnermostFirst();

    const Ontology& m_ontology;
    const TermTable& m_terms;
    std::vector<bool> m_isExpression;
    std::vector<std::uint32_t> m_firstParts;
    std::vector<Triple> m_parts;
    std::vector<std::uint32_t> m_uses;
    std::vector<bool> m_isAnnotated;
    std::vector<TermId> m_innermostFirst;
    std::vector<bool> m_standsAlone;
};

/// Whether a triple gives a blank node a type that its other triples imply, such as `owl:Restriction`. Writers differ
/// in which of these they write.
[[nodiscard]] bool isImpliedType(const Triple& part);

} // namespace ontogauge::validation
