#pragma once

#include "engine/owl/syntax/manchester/rule_parser.h"
#include "engine/owl/syntax/ontology_builder.h"

namespace ontogauge::owl::manchester {

/// An axiom that the document may state more than once, as the OWL API does with `A DisjointWith: B` in the frames of
/// both classes.
struct HeldAxiom {
    StructuralAxiom axiom;
    StructuralAxiom canonical;
    TextSpan span;
};

/// Reads the header and the frames of a document, from some offset on. It throws Failure at the first error.
class FrameParser final : public RuleParser {
public:
    /// The survey has no `builder`.
    FrameParser(const Context& context, parsing::SourceText& source, parsing::Position begin,
                parsing::OntologyBuilder* builder)
        : RuleParser(context, source, begin), m_builder(builder)
    {
    }

    /// Reads prefixes, the header, imports and the annotations of the ontology. Returns the offset of what follows.
    /// `hasHeader` says whether the ontology's header has been added, and is updated.
    std::size_t header(bool& hasHeader);
    /// Reads the frames that start before `end`, up to anything that is for `header`. Returns the offset of what
    /// follows.
    std::size_t frames(std::size_t end);

    /// The axioms that were not given to the builder, since they must first be compared with others.
    std::vector<HeldAxiom> held;

private:
    /// What a frame is about.
    struct Subject {
        EntityKind kind = EntityKind::Unknown;
        ClassExpression type;        ///< Of a class or a datatype.
        PropertyExpression property; ///< Of a property.
        Node node;                   ///< Unless it is an expression.
        bool isExpression = false;
        bool isRepeated = false; ///< Another frame may be about the same.
        TextSpan span;
        std::size_t copies = 0; ///< The number of axioms so far that each hold a copy of it.
    };

    void prefix();
    void ontology(bool& hasHeader);
    void entityFrame();
    void readSubject(Subject& subject);
    void section(Subject& subject);
    void item(Word heading, const Subject& subject, StructuralAxiom& axiom);
    void classItem(Word heading, const Subject& subject, StructuralAxiom& axiom);
    void propertyItem(Word heading, const Subject& subject, StructuralAxiom& axiom);
    void individualItem(Word heading, const Subject& subject, StructuralAxiom& axiom);
    void addProperty(StructuralAxiom& axiom, EntityKind kind);
    AxiomKind characteristic(EntityKind kind);
    void axiomFrame();
    [[nodiscard]] bool startsFunctionalAxiom() const;
    void functionalAxiom();
    void valuePartition();
    void partitionValues(const ClassExpression& whole);
    /// Empties `m_axiom`, and reads the annotations of the next axiom into it.
    StructuralAxiom& startAxiom();
    /// Hands over an axiom that ends with the last token read.
    void handOver(const StructuralAxiom& axiom, std::size_t begin, bool hold);
    [[nodiscard]] bool mayRecur(const StructuralAxiom& axiom, const Subject& subject) const;
    void warnOfFewOperands(const Lexeme& heading);
    [[noreturn]] void failUnexpected() const;

    parsing::OntologyBuilder* m_builder;
    StructuralAxiom m_axiom; ///< Reused, so that its lists keep their memory.
    bool m_afterExpression = false;
};

} // namespace ontogauge::owl::manchester
