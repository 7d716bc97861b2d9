#pragma once

#include "engine/base/text.h"
#include "engine/owl/model/expression_reader.h"
#include "engine/validation/constraints/expression_builder.h"
#include "engine/validation/constraints/shacl/shacl_shape.h"

#include <map>

namespace ontogauge::validation {

/// The term of SHACL with this local name; `noTerm` if no file has it.
[[nodiscard]] TermId shaclTerm(const Graph& graph, std::string_view name);

/// Translates the constraint components of SHACL Core into expressions. An ill-formed shape throws InputError.
class ShapeCompiler {
public:
    using Part = ShaclShape::Part;

    /// Returns the active constraints that a shape has beyond SHACL Core.
    using Extension = std::function<std::vector<ExprId>(TermId shape)>;

    /// With no extension, the expressions are only for ids: recursive shapes are not given their meanings.
    ShapeCompiler(Ontology& ontology, Extension extension);

    /// Returns the shape's triples with the predicate `sh:<name>`, in file order.
    [[nodiscard]] std::vector<Triple> said(TermId shape, std::string_view name) const;
    [[nodiscard]] bool isOff(TermId shape) const { return isTrue(shape, "deactivated"); }
    /// Returns the shape's `sh:property` values.
    [[nodiscard]] std::vector<TermId> propertyShapes(TermId shape) const;
    Path pathOf(TermId shape);
    /// Returns the members of the list that is a triple's object.
    std::vector<TermId> membersOf(const Triple& list) { return m_reader.list(list.object, list.place); }
    /// Returns the shape's constraints in SHACL Core, other than those of `sh:property`.
    std::vector<Part> partsOf(TermId shape);
    /// Returns the expression that matches the nodes conforming to the shape. Errors are reported at `place`, where the
    /// shape is referred to.
    ExprId meaningOf(TermId shape, Place place);
    /// The shapes that were found to refer to themselves.
    [[nodiscard]] const std::vector<TermId>& recursive() const { return m_recursive; }
    [[noreturn]] void fail(const Triple& triple, const Text& wanted) const;

private:
    /// The parts of one shape, as they are found.
    struct Parts {
        TermId shape;
        Path path;
        std::vector<Part> found;
    };

    [[nodiscard]] bool isTrue(TermId shape, std::string_view name) const;
    [[nodiscard]] std::uint32_t count(const Triple& triple) const;
    [[nodiscard]] std::string text(const Triple& triple) const;
    Path property(const Triple& triple);
    Path path(TermId node, const Triple& source, std::size_t& room);
    std::vector<ExprId> meaningsOf(const Triple& list);
    void addForValues(Parts& parts, std::string_view component, ExprId ofValue);
    void addKinds(Parts& parts);
    void addLimits(Parts& parts);
    void addTexts(Parts& parts);
    void addPairs(Parts& parts);
    void addLogic(Parts& parts);
    void addQualified(Parts& parts);
    void addOthers(Parts& parts);

    const Graph& m_graph;
    ExprPool& m_pool;
    ExpressionBuilder m_build;
    ExpressionReader m_reader;
    Extension m_extension;
    mutable std::map<std::string_view, TermId> m_terms;
    IdMap<TermId, ExprId> m_meanings;
    IdMap<TermId, std::vector<TermId>> m_parents; ///< Maps a property shape to the shapes that use it.
    std::vector<TermId> m_open;
    std::vector<TermId> m_recursive;
};

} // namespace ontogauge::validation
