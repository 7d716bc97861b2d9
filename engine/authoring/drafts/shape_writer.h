#pragma once

#include "engine/authoring/drafts/draft.h"

#include <map>

namespace ontogauge::authoring {

/// Writes blocks as the parameters of SHACL shapes, new or existing. Its functions throw InputError for a block that
/// SHACL Core cannot say.
class ShapeWriter {
public:
    /// Tells it of a parameter that an existing shape has, as SHACL allows only one of some.
    void occupy(const Node& shape, std::string_view parameter);
    /// `target` is one operand of a condition's "any of".
    void addTarget(const Node& shape, const ClassExpression& target);
    /// Adds a block about the shape's value nodes. One on a property goes into a new property shape.
    void addOnValues(const Node& shape, const ClassExpression& block, bool shapeHasPath);
    /// Adds a block on a property to a property shape with that path. Returns false if the shape has no room for it.
    [[nodiscard]] bool addOnProperty(const Node& shape, const ClassExpression& block);
    void addPath(const Node& shape, const PropertyExpression& path);

    /// The property that a block is about; nullopt for a class, a group or a test of the value itself.
    [[nodiscard]] static std::optional<PropertyExpression> pathOf(const ClassExpression& block);
    [[nodiscard]] Statements& statements() { return m_statements; }

private:
    using Parameters = std::vector<std::pair<std::string, Node>>;

    [[nodiscard]] Node newShape();
    [[nodiscard]] Node shapeFor(const ClassExpression& block);
    [[nodiscard]] Parameters parametersOf(const ClassExpression& block);
    [[nodiscard]] Parameters parametersOfName(const ClassExpression& block);
    [[nodiscard]] bool addCount(const Node& shape, const ClassExpression& block);
    /// Adds all the parameters, or none if the shape has one of them already and may not have two.
    [[nodiscard]] bool addIfRoom(const Node& shape, const Parameters& parameters);
    void add(const Node& shape, std::string_view parameter, Node value);

    Statements m_statements;
    std::set<std::pair<Node, std::string>> m_occupied;
    std::map<Node, ClassExpression> m_qualifiers;
    std::map<std::pair<Node, PropertyExpression>, std::vector<Node>> m_propertyShapes;
    std::size_t m_shapes = 0;
};

/// A draft of the mode `Shacl` as a shape of its own. Throws as ShapeWriter does.
[[nodiscard]] Statements shapeStatementsOf(const ConstraintDraft& draft);

} // namespace ontogauge::authoring
