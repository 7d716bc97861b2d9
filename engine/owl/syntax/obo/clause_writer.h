#pragma once

#include "engine/owl/syntax/editing/elements.h"
#include "engine/owl/syntax/obo/layout.h"

namespace ontogauge::owl::editing {

struct OboLine {
    [[nodiscard]] std::string text() const { return tag + ": " + value; }

    std::string tag;
    std::string value;              ///< With its xrefs and qualifiers.
    std::vector<std::string> named; ///< The IRIs whose labels its comment repeats.
};

/// The clauses that state one axiom. Only an intersection or a union has several.
struct OboClauses {
    std::string owner; ///< The IRI of their stanza; empty for the header.
    EntityKind kind = EntityKind::Unknown;
    std::vector<OboLine> lines;
    Statements implied; ///< What the axiom and the reading of the clauses differ by.
};

/// Where a text stands, which decides what must be escaped in it.
enum class OboPlace : std::uint8_t { Text, Comment, Quoted, Id, Xref };

[[nodiscard]] std::string oboEscaped(std::string_view text, OboPlace place);

/// The inverse of `StanzaMapping` and `addHeaderFrame`, for one axiom at a time.
class ClauseWriter {
public:
    /// `newTypedefs` are the annotation properties that may be given a stanza.
    ClauseWriter(const OboLayout& layout, const AxiomChanges& changes, const std::set<std::string>& newTypedefs);

    /// Returns nothing for an axiom that no clause states, which belongs in `owl-axioms`. Where several tags would do,
    /// it takes the `preferred` one. Throws Inexpressible if the clause cannot have the axiom's annotations.
    [[nodiscard]] std::optional<OboClauses> clausesFor(const MappedAxiom& mapped,
                                                       std::string_view preferred = {}) const;
    /// The axiom in the functional syntax, escaped for `owl-axioms`.
    [[nodiscard]] std::string embedded(const MappedAxiom& mapped) const;
    /// The qualifiers for some annotations, after those in `logical`, with a space before them.
    [[nodiscard]] std::string qualifiers(std::span<const Annotation> annotations,
                                         std::vector<std::string> logical = {}) const;

private:
    /// A line without its braces.
    struct Draft {
        OboLine line;
        std::vector<std::string> logical; ///< Qualifiers such as `cardinality="1"`.
    };

    // In annotation_clauses.cpp.
    [[nodiscard]] std::optional<OboClauses> annotationClause(const StructuralAxiom& axiom,
                                                             std::string_view preferred) const;
    [[nodiscard]] OboLine headerLine(const StructuralAxiom& axiom, std::string_view preferred) const;
    [[nodiscard]] std::optional<OboLine> taggedLine(const obo::Tag& tag, const StructuralAxiom& axiom,
                                                    Statements& implied) const;
    [[nodiscard]] std::optional<OboLine> synonymLine(const StructuralAxiom& axiom) const;
    [[nodiscard]] OboLine propertyValueLine(const StructuralAxiom& axiom) const;

    [[nodiscard]] std::optional<OboClauses> termClauses(const StructuralAxiom& axiom) const;
    [[nodiscard]] std::optional<OboClauses> definition(const StructuralAxiom& axiom) const;
    [[nodiscard]] std::optional<OboClauses> typedefClause(const StructuralAxiom& axiom, EntityKind kind,
                                                          std::string_view preferred) const;
    [[nodiscard]] std::optional<Draft> restriction(const ClassExpression& e) const;
    [[nodiscard]] std::optional<Draft> relationTo(const std::string& relation, const ClassExpression& target) const;
    [[nodiscard]] OboLine naming(std::string_view tag, const std::string& iri, bool isProperty = false) const;
    [[nodiscard]] bool isTerm(const ClassExpression& e) const;

    const OboLayout& m_layout;
    const AxiomChanges& m_changes;
    const std::set<std::string>& m_newTypedefs;
    ElementBuilder m_elements;
};

/// The statements that `alt_id` adds about the term that was merged into another.
[[nodiscard]] Statements statementsOfMerger(const std::string& merged, const std::string& into);

} // namespace ontogauge::owl::editing
