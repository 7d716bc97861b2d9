#pragma once

#include <functional>

#include "engine/owl/model/structure.h"
#include "engine/owl/syntax/manchester/entity_resolver.h"

namespace ontogauge::owl {

/// Writes structural expressions and axioms in Manchester syntax.
class ManchesterWriter {
public:
    enum class Style : std::uint8_t {
        Editor, ///< Only the brackets that are needed: `A and p some B`.
        Report  ///< As Protégé shows it, with brackets around every compound operand: `A and (p some B)`.
    };

    /// Returns the text for a term. For a literal it may return an empty string, to get the standard Manchester form.
    using TermSpelling = std::function<std::string(const Node&, Sort)>;

    ManchesterWriter(TermSpelling spelling, Style style) : m_spelling(std::move(spelling)), m_style(style) {}

    [[nodiscard]] std::string expression(const ClassExpression& e) const;
    /// Writes an expression in parentheses, unless it is a name or an enumeration.
    [[nodiscard]] std::string operand(const ClassExpression& e) const;
    [[nodiscard]] std::string property(const PropertyExpression& property) const;
    /// Writes an individual or a literal.
    [[nodiscard]] std::string value(const Node& node) const;
    /// Writes an axiom on one line and without its annotations, as Protégé lists it outside a frame.
    [[nodiscard]] std::string axiom(const StructuralAxiom& axiom) const;

private:
    [[nodiscard]] std::string name(std::string_view iri, Sort sort) const;
    [[nodiscard]] std::string restriction(const ClassExpression& e) const;
    [[nodiscard]] std::string atoms(std::span<const StructuralAtom> atoms, std::span<const Node> variables) const;

    TermSpelling m_spelling;
    Style m_style;
};

/// Text that `parseManchester` reads back as `expression.simplified()`.
[[nodiscard]] std::string writeManchester(const ClassExpression& expression, const EntityResolver& names);
/// A name or a literal in Manchester syntax.
[[nodiscard]] std::string writeValue(const Node& value, const EntityResolver& names);

} // namespace ontogauge::owl
