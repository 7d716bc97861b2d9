#pragma once

#include <functional>

#include "engine/owl/model/structure.h"

namespace ontogauge::owl {

/// Turns structural axioms and expressions into triples, by section 2 of "OWL 2 Mapping to RDF Graphs". Rules use the
/// `swrl:` vocabulary, and the constructors beyond OWL use `og:`.
class RdfMapping {
public:
    /// Receives each triple, with the source line of the construct that it came from.
    using Sink = std::function<void(TermId subject, TermId predicate, TermId object, std::uint32_t line)>;

    /// The labels of the blank nodes that it makes start with `labelStem`.
    RdfMapping(TermTable& terms, Sink sink, std::string labelStem);
    /// The blank nodes that it needs come from `makeBlank`, and do not have to be in `terms`.
    RdfMapping(TermTable& terms, Sink sink, std::function<TermId()> makeBlank)
        : m_terms(terms), m_sink(std::move(sink)), m_makeBlank(std::move(makeBlank))
    {
    }

    /// Adds the ontology header and returns the ontology's node. Either IRI may be `noTerm`.
    TermId addHeader(TermId ontology, TermId version, std::uint32_t line);
    void addAxiom(const StructuralAxiom& axiom);
    void addAnnotation(TermId subject, const Annotation& annotation);

    /// Returns the IRI of a named class or datatype, or else a new blank node, whose triples `describe` then adds.
    [[nodiscard]] TermId nodeFor(const ClassExpression& e);
    void describe(TermId node, const ClassExpression& e);
    [[nodiscard]] TermId newBlank() { return m_makeBlank(); }

private:
    TermId typedBlank(TermId type, std::uint32_t line);
    TermId expression(const ClassExpression& e);
    TermId property(const PropertyExpression& property, std::uint32_t line);
    /// `variables` must be sorted.
    TermId atom(const StructuralAtom& atom, std::span<const Node> variables);
    void describeRestriction(TermId node, const ClassExpression& e);

    /// Adds an RDF list and returns its head. `member(i)` maps the member at index i, and `lineOf(i)` gives its line.
    template <typename Member, typename Line>
    TermId list(std::size_t size, Member member, Line lineOf, TermId cellType = noTerm);
    TermId classList(std::span<const ClassExpression> members);
    TermId propertyList(std::span<const PropertyExpression> members, const SourceLines& lines);
    TermId termList(std::span<const Node> members, const SourceLines& lines);

    /// Adds a triple, and reifies it as an `owl:Axiom` or an `owl:Annotation` if it has annotations.
    template <typename Annotated>
    void state(const Annotated& source, TermId subject, TermId predicate, TermId object);
    /// Adds a `predicate` triple from each member to the next, or from a sole member to itself. `member(i)` maps the
    /// member at index i.
    template <typename Member>
    void linkNeighbours(const StructuralAxiom& axiom, std::size_t size, TermId predicate, Member member);
    /// Adds an n-ary axiom such as owl:AllDisjointClasses: a blank node of `type`, with the axiom's annotations and
    /// with the list that `members()` returns as its `owl:members`.
    template <typename Members>
    void addSet(const StructuralAxiom& axiom, TermId type, Members members);
    void addAssertion(const StructuralAxiom& axiom);
    void addNegativeAssertion(const StructuralAxiom& axiom);
    void addRule(const StructuralAxiom& axiom);
    void annotate(TermId subject, std::span<const Annotation> annotations);

    TermTable& m_terms;
    Sink m_sink;
    std::function<TermId()> m_makeBlank;
};

/// Appends the triples of an axiom to `statements`, with fresh blank node labels.
void addStatements(Statements& statements, const StructuralAxiom& axiom);

} // namespace ontogauge::owl
