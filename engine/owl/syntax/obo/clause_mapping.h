#pragma once

#include "engine/owl/syntax/obo/declarations.h"
#include "engine/owl/syntax/obo/identifiers.h"

namespace ontogauge::owl::parsing::obo {

/// The value of an annotation, as views.
struct Value {
    [[nodiscard]] static Value iri(std::string_view iri) { return {TermKind::Iri, iri}; }
    [[nodiscard]] static Value text(std::string_view text) { return {TermKind::Literal, text}; }
    [[nodiscard]] static Value boolean(std::string_view word)
    {
        return {TermKind::Literal, word, builtInIri(XSD::boolean)};
    }
    [[nodiscard]] static Value of(const Node& node) { return {node.kind, node.text, node.datatype}; }

    TermKind kind;
    std::string_view lexical;
    std::string_view datatype;
};

/// The parts of the mapping to OWL that the header and the stanzas share. Axioms get the line and span of their clause.
class ClauseMapping {
public:
    /// The clauses that it is given must be those of `frame`.
    ClauseMapping(const Frame& frame, const Identifiers& ids, OntologyBuilder& builder, Declarations& declarations);

    /// The annotation property of a tag. Like the next two, it sees to the property's declaration.
    std::string_view tagProperty(const Tag& tag, const Clause& clause);
    /// The annotation property of a tag or qualifier with any name.
    std::string namedProperty(std::string_view name, const Clause& clause);
    /// The property that an identifier stands for.
    PropertyExpression property(std::string_view id, EntityKind kind, const Clause& clause);
    /// The value of a `property_value` clause.
    Node propertyValue(const Clause& clause);

    /// Appends the annotations that the xrefs and qualifiers of a clause give.
    void addAnnotations(const Clause& clause, std::vector<Annotation>& annotations);
    /// Adds an axiom, annotated with the xrefs and qualifiers of its clause.
    void addAxiom(StructuralAxiom axiom, const Clause& clause);
    void declare(EntityKind kind, std::string_view iri, const Clause& clause);
    /// Adds an annotation assertion, annotated with the xrefs and qualifiers of its clause.
    void annotate(std::string_view subject, std::string_view property, const Value& value, const Clause& clause);
    /// Adds an annotation assertion that has no annotations.
    void annotatePlainly(std::string_view subject, std::string_view property, const Value& value, const Clause& clause);

private:
    void addAssertion(std::string_view subject, std::string_view property, const Value& value, const Clause& clause);

    const Frame& m_frame;
    const Identifiers& m_ids;
    OntologyBuilder& m_builder;
    Declarations& m_declarations;
    // Most axioms are of these two kinds, and reusing them saves allocating their texts.
    StructuralAxiom m_declaration;
    StructuralAxiom m_assertion;
};

} // namespace ontogauge::owl::parsing::obo
