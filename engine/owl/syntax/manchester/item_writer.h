#pragma once

#include "engine/owl/syntax/editing/elements.h"
#include "engine/owl/syntax/manchester/frame_layout.h"
#include "engine/owl/syntax/manchester/writer.h"

namespace ontogauge::owl::editing {

/// One way to write an axiom in Manchester syntax: as an item of a section, or as the head of a frame.
struct ItemSpelling {
    Word frame = Word::None; ///< `None` for an annotation, which fits any frame of its entity.
    std::string iri;         ///< That of the frame's entity; empty if it is about anything else.
    std::string subject;     ///< What follows the heading of the frame.
    Word section = Word::None;
    std::string text; ///< With the axiom's annotations, and for a head with its heading.
};

/// The inverse of `FrameParser`, for one axiom at a time.
class ItemWriter {
public:
    ItemWriter(const FrameLayout& layout, const AxiomChanges& changes, ManchesterWriter::Style style);

    /// The usual way comes first. `element` is that of the axiom. Throws Inexpressible if there is none.
    [[nodiscard]] std::vector<ItemSpelling> spellings(const MappedAxiom& mapped, const Element& element) const;
    /// The head of an entity's frame.
    [[nodiscard]] ItemSpelling head(EntityKind kind, const std::string& iri) const;

private:
    [[nodiscard]] std::string term(const Node& node) const;
    [[nodiscard]] std::string annotation(const std::string& property, const Node& value) const;
    /// Empty, or `Annotations:` with its list and the space after it.
    [[nodiscard]] std::string annotations(std::span<const Annotation> list, std::string_view gap) const;
    [[nodiscard]] std::string expression(const ClassExpression& e) const;
    [[nodiscard]] std::string rule(const StructuralAxiom& axiom) const;
    void check(const ClassExpression& e) const;
    [[nodiscard]] std::vector<ItemSpelling> classSpellings(const StructuralAxiom& axiom, bool isDatatype) const;
    [[nodiscard]] std::vector<ItemSpelling> propertySpellings(const StructuralAxiom& axiom, EntityKind kind) const;
    [[nodiscard]] std::vector<ItemSpelling> individualSpellings(const StructuralAxiom& axiom, EntityKind kind) const;

    const FrameLayout& m_layout;
    const AxiomChanges& m_changes;
    ManchesterWriter m_writer;
    /// Set while an axiom is written in which a bare number would be read with the datatype that it bounds.
    mutable bool m_quotesNumbers = false;
};

[[nodiscard]] constexpr Word headingOfKind(EntityKind kind)
{
    return static_cast<Word>(indexOf(Word::Class) + static_cast<std::size_t>(kind) - 1);
}

[[nodiscard]] std::string headingText(Word heading);

} // namespace ontogauge::owl::editing
