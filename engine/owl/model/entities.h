#pragma once

#include "engine/owl/layer.h"
#include "engine/rdf/graph/graph.h"

#include <cstdint>
#include <vector>

namespace ontogauge::owl {

/// What a term is used as. It can be several at once.
enum class Use : std::uint16_t {
    BuiltIn = 1U << 0U,
    Structure = 1U << 1U, ///< It spells out an axiom, a list, an expression or a constraint.
    Class = 1U << 2U,
    Property = 1U << 3U,
    Individual = 1U << 4U,
    Datatype = 1U << 5U,
    Ontology = 1U << 6U,
    ObjectProperty = 1U << 7U,     ///< Declared so.
    DataProperty = 1U << 8U,       ///< Declared so, or used with data ranges and declared as nothing else.
    AnnotationProperty = 1U << 9U, ///< Declared so, or one of the built-in ones.
    Mentioned = 1U << 10U          ///< Where an individual may stand. It is one unless it is something else.
};

/// Tells the classes, properties and individuals of a graph apart.
class Entities {
public:
    /// Starts from the declarations. The readers then mark what they meet, and `settle` decides the rest.
    explicit Entities(const Graph& graph);

    [[nodiscard]] bool is(TermId term, Use use) const { return (m_uses[term] & static_cast<std::uint16_t>(use)) != 0; }
    /// All its uses, as bits.
    [[nodiscard]] std::uint16_t usesOf(TermId term) const { return m_uses[term]; }
    /// An individual, a class or a property.
    [[nodiscard]] bool isObject(TermId term) const
    {
        return is(term, Use::Individual) || is(term, Use::Class) || is(term, Use::Property);
    }
    /// Is it an annotation property and no other kind?
    [[nodiscard]] bool isAnnotation(TermId property) const;
    /// Does a statement with this predicate relate its subject to its object, and not just spell out an axiom?
    [[nodiscard]] bool isRelation(TermId predicate) const { return !is(predicate, Use::BuiltIn); }
    [[nodiscard]] std::vector<TermId> all(Use use) const;

    void mark(TermId term, Use use) { m_uses[term] |= static_cast<std::uint16_t>(use); }
    /// Finds the individuals, from the statements that are not withheld, and unmarks what cannot be an object.
    void settle(const Graph& graph, const std::vector<bool>& withheld);

private:
    void markBuiltIns(const TermTable& terms);
    void markDeclarations(const Graph& graph);
    void unmark(TermId term, Use use) { m_uses[term] &= static_cast<std::uint16_t>(~static_cast<unsigned>(use)); }

    std::vector<std::uint16_t> m_uses;
};

} // namespace ontogauge::owl
