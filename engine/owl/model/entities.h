#pragma once

#include "engine/owl/layer.h"
#include "engine/rdf/graph/graph.h"

#include <cstdint>
#include <vector>

namespace ontogauge::owl {

/// The ways in which a term is used, as bit flags. With punning, a term can have several.
enum class Use : std::uint16_t {
    BuiltIn = 1U << 0U,
    Structure = 1U << 1U, ///< A node in the RDF encoding of an axiom, a list, an expression or a constraint.
    Class = 1U << 2U,
    Property = 1U << 3U,
    Individual = 1U << 4U,
    Datatype = 1U << 5U,
    Ontology = 1U << 6U,
    ObjectProperty = 1U << 7U,     ///< Declared as an object property.
    DataProperty = 1U << 8U,       ///< Declared as one, or used with data ranges and declared as nothing else.
    AnnotationProperty = 1U << 9U, ///< Declared as one, or built in.
    /// Occurs where an individual may. `settle` makes it an Individual unless it is another kind of entity.
    Mentioned = 1U << 10U
};

/// Tells the classes, properties and individuals of a graph apart.
class Entities {
public:
    /// Starts from the declarations. The readers then mark what they meet, and `settle` decides the rest.
    explicit Entities(const Graph& graph);

    [[nodiscard]] bool is(TermId term, Use use) const { return (m_uses[term] & static_cast<std::uint16_t>(use)) != 0; }
    /// All the Use flags of a term.
    [[nodiscard]] std::uint16_t usesOf(TermId term) const { return m_uses[term]; }
    /// Whether the term is an individual, a class or a property.
    [[nodiscard]] bool isObject(TermId term) const
    {
        return is(term, Use::Individual) || is(term, Use::Class) || is(term, Use::Property);
    }
    /// Is it an annotation property and no other kind?
    [[nodiscard]] bool isAnnotation(TermId property) const;
    /// Whether a triple with this predicate is a property assertion, rather than part of the RDF encoding of an axiom.
    [[nodiscard]] bool isRelation(TermId predicate) const { return !is(predicate, Use::BuiltIn); }
    [[nodiscard]] std::vector<TermId> all(Use use) const;

    void mark(TermId term, Use use) { m_uses[term] |= static_cast<std::uint16_t>(use); }
    /// Finishes the classification: finds the individuals and the undeclared data properties, taking individuals only
    /// from triples that are not withheld. Built-in terms, structural nodes, literals and triple terms cease to be
    /// classes, properties or individuals.
    void settle(const Graph& graph, const std::vector<bool>& withheld);

private:
    void markBuiltIns(const Graph& graph);
    void markDeclarations(const Graph& graph);
    void unmark(TermId term, Use use) { m_uses[term] &= static_cast<std::uint16_t>(~static_cast<unsigned>(use)); }

    std::vector<std::uint16_t> m_uses;
};

} // namespace ontogauge::owl
