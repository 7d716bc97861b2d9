#pragma once

#include "engine/base/job.h"
#include "engine/owl/load/sources.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/stable_ids.h"
#include "engine/validation/constraints/constraint.h"
#include "engine/validation/packs/pack_facts.h"
#include "engine/validation/records/records.h"

namespace ontogauge::validation {

struct SparqlShapes;

struct ModelOptions {
    FileLayout layout;
    std::vector<std::string> patterns;
    std::string language = "en";
    Records records; ///< The `og:Answer` records, already removed from the graph.
    /// Set if the shapes' rules are run: what they have added so far. See `Ontology::ruleFacts`.
    std::optional<std::vector<Triple>> ruleFacts;
    Conventions conventions;
};

/// A graph, split into the ontology to reason with and the constraints to check.
struct Model {
    [[nodiscard]] const Graph& graph() const { return *ontology->graph; }
    [[nodiscard]] const ExprPool& expressions() const { return ontology->expressions; }

    /// A constraint's label, or else its content in Manchester syntax.
    [[nodiscard]] std::string title(const Constraint& constraint) const;
    /// The constraint's condition and conclusion, in Manchester syntax.
    [[nodiscard]] std::pair<std::string, std::string> sides(const Constraint& constraint) const;

    std::shared_ptr<const Ontology> ontology;
    std::shared_ptr<const Names> names;
    std::shared_ptr<const OwnTerms> own;
    std::shared_ptr<const Concepts> concepts;
    Conventions conventions;
    std::vector<std::string> patterns;   ///< As they were asked for.
    std::vector<std::string> packs;      ///< The packs that are on, with `review` replaced by those that fit.
    std::vector<Constraint> constraints; ///< The active ones: the most severe first, then by English title.
    std::vector<Constraint> switchedOff; ///< In the same order.
    std::vector<ExprId> queries;         ///< The subexpressions of constraints whose instances the reasoner must find.
    std::size_t statements = 0;          ///< The number of distinct triples in the user's files and their imports.
    FileLayout layout;
    std::shared_ptr<const StableIds> ids;
    std::vector<Record> records;
    std::shared_ptr<const Notes> notes; ///< The review notes; null if there are none.
    Diagnostics warnings;
    std::shared_ptr<const SparqlShapes> sparql; ///< The queries, functions and rules of the shapes. Never null.
};

/// Throws InputError, with every constraint that cannot be read.
[[nodiscard]] std::shared_ptr<const Model> readModel(std::shared_ptr<const Graph> graph, const ModelOptions& options,
                                                     const Job& job = {});

} // namespace ontogauge::validation
