#pragma once

#include "engine/authoring/drafts/draft.h"

namespace ontogauge::authoring {

/// The constraint of one SHACL shape, as the block editor shows it. The shapes under its `sh:property` are constraints
/// of their own.
struct ShapeBlocks {
    /// Statements about a shape, and the blocks that say the same.
    struct Group {
        std::vector<TripleId> triples;
        std::vector<ClassExpression> blocks;
    };

    /// Its mode is `Shacl`. Its condition is `rdfs:Resource` if the blocks cannot show the targets.
    ConstraintDraft draft;
    std::vector<Group> targets;
    std::vector<Group> components;
    std::vector<std::string> unshown; ///< The parameters that have no block, such as "sh:nodeKind sh:IRI".
    /// The statements of the draft's label, comment and message, or `noTriple`.
    std::array<TripleId, 3> texts{noTriple, noTriple, noTriple};
    std::string obstacle; ///< A sentence that names the part which keeps it out of the editor; empty if none does.
};

/// `constraint` must come from a shape.
[[nodiscard]] ShapeBlocks blocksOfShape(const Model& model, const Constraint& constraint);

/// Whether the predicate is a parameter of a constraint component of SHACL Core, other than `sh:property`.
[[nodiscard]] bool isCoreParameter(const Graph& graph, TermId predicate);
/// The local name of a term of SHACL; empty for any other term.
[[nodiscard]] std::string_view shaclNameOf(const Graph& graph, TermId term);

} // namespace ontogauge::authoring
