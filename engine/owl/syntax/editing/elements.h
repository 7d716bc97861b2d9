#pragma once

#include "engine/owl/syntax/constructs.h"
#include "engine/owl/syntax/editing/axiom_changes.h"

namespace ontogauge::owl::editing {

/// An axiom or a piece of one, in the tree of constructs that the functional syntax and OWL/XML both spell.
struct Element {
    /// Null for a plain IRI, an anonymous individual, a literal or a number.
    const parsing::Construct* construct = nullptr;
    parsing::Sorts sorts = 0;
    Node term;                     ///< Of those four, and of an entity or a variable.
    std::vector<Element> children; ///< Its annotations, then its arguments.

    [[nodiscard]] bool isLeaf() const { return construct == nullptr || construct->isName(); }
    /// The kind of an entity; `Unknown` for any other element.
    [[nodiscard]] EntityKind entityKind() const;
};

/// Chooses the constructs for an axiom. The triples do not say what kind a property is, so that comes from its
/// declaration, or else from how the document uses it, or else from the axiom.
class ElementBuilder {
public:
    /// Tells the kind of the property that a part asserts or is about, from how the part is written.
    using KindInPart = std::function<EntityKind(PartId)>;

    ElementBuilder(const AxiomChanges& changes, KindInPart kindInPart)
        : m_changes(changes), m_kindInPart(std::move(kindInPart))
    {
    }

    /// The axiom's own property has the `preferred` kind if it can. Throws Inexpressible if no construct fits.
    [[nodiscard]] Element element(const MappedAxiom& mapped, EntityKind preferred = EntityKind::Unknown) const;

private:
    /// The kinds to try for a property, the likeliest first.
    [[nodiscard]] std::vector<EntityKind> kindsFor(const std::string& property, EntityKind guess) const;
    [[nodiscard]] EntityKind guessFor(const StructuralAxiom& axiom) const;
    [[nodiscard]] bool isDatatype(const ClassExpression& e) const;
    [[nodiscard]] std::optional<Element> axiomWith(const StructuralAxiom& axiom, EntityKind kind) const;
    [[nodiscard]] Element expression(const ClassExpression& e, bool isData) const;
    [[nodiscard]] Element restriction(const ClassExpression& e) const;
    [[nodiscard]] Element atoms(std::string_view side, const StructuralAxiom& rule) const;
    [[nodiscard]] Element annotation(const Annotation& annotation) const;
    /// An IRI becomes a named individual, unless it `isPlain`.
    [[nodiscard]] Element value(const Node& node, bool isPlain) const;

    const AxiomChanges& m_changes;
    KindInPart m_kindInPart;
    mutable std::optional<IdMap<TermId, EntityKind>> m_uses;
};

/// The kind of property that a keyword such as `DataPropertyRange` is about; `Unknown` if it names none.
[[nodiscard]] EntityKind propertyKindIn(std::string_view keyword);

} // namespace ontogauge::owl::editing
