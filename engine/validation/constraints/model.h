#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/sources.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/stable_ids.h"
#include "engine/validation/constraints/constraint.h"
#include "engine/validation/records/records.h"

namespace ontogauge::validation {

struct ModelOptions {
    FileLayout layout;
    std::vector<std::string> patterns;
    std::string language = "en";
    Records records; ///< They have been taken out of the graph.
};

/// A graph, parted into what is reasoned with and what is checked.
struct Model {
    [[nodiscard]] const Graph& graph() const { return *ontology->graph; }
    [[nodiscard]] const ExprPool& expressions() const { return ontology->expressions; }

    /// A constraint's label, or else its content in Manchester syntax.
    [[nodiscard]] std::string title(const Constraint& constraint) const;
    /// Its condition and its conclusion in Manchester syntax.
    [[nodiscard]] std::pair<std::string, std::string> sides(const Constraint& constraint) const;

    std::shared_ptr<const Ontology> ontology;
    std::shared_ptr<const Names> names;
    std::vector<Constraint> constraints; ///< The active ones: the most severe first, then by English title.
    std::vector<Constraint> switchedOff; ///< In the same order.
    std::vector<ExprId> queries;         ///< The parts of the constraints that entailment may meet.
    std::size_t statements = 0;          ///< The distinct ones in the user's files and their imports.
    FileLayout layout;
    std::shared_ptr<const StableIds> ids;
    std::vector<Record> records;
    Diagnostics warnings;
};

/// Throws InputError, with every constraint that cannot be read.
[[nodiscard]] std::shared_ptr<const Model> readModel(std::shared_ptr<const Graph> graph, const ModelOptions& options,
                                                     const Job& job = {});

} // namespace ontogauge::validation
