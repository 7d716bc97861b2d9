#pragma once

#include "engine/validation/constraints/shacl/definitions.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"

namespace ontogauge::validation {

/// Reads the constraints and the targets of SHACL-SPARQL and of SHACL's advanced features into Query components. An
/// ill-formed one does not throw, but has its `errors`.
class SparqlReader {
public:
    SparqlReader(Ontology& ontology, ShapeCompiler& compiler, SparqlShapes& shapes);

    /// Returns a component for each `sh:sparql` and `sh:expression` of a shape, and each use of a constraint component.
    /// Those that are deactivated are included.
    std::vector<ExprId> constraintsOf(TermId shape);
    /// Returns the component for a value of `sh:target`; `noExpr` if it is of no kind that can be run.
    ExprId target(const Triple& use);

private:
    /// Completes a component with `read`, and adds it to the shapes and to the pool.
    ExprId add(QueryComponent component, const std::function<void(QueryComponent&)>& read);
    void readQuery(QueryComponent& component, const Triple& written) const;
    [[nodiscard]] std::vector<ResultAnnotation> annotationsOf(TermId holder) const;
    void addUses(std::vector<ExprId>& found, const CustomComponent& custom, TermId shape, const Path& path);
    [[nodiscard]] std::vector<std::string> textsOf(const QueryComponent& component) const;
    [[noreturn]] void refuse(Place place, std::string message) const;

    Ontology& m_ontology;
    const Graph& m_graph;
    ShapeCompiler& m_compiler;
    SparqlShapes& m_shapes;
    std::vector<CustomComponent> m_custom;
    IdMap<TermId, std::vector<ExprId>> m_constraints; ///< By shape.
};

/// Returns the `sh:select` of a value of `sh:target`, or that of its type. Null if there is none, or if a mandatory
/// parameter has no value.
[[nodiscard]] const Triple* queryOfTarget(const Graph& graph, TermId target);

} // namespace ontogauge::validation
