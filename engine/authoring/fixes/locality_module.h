#pragma once

#include "engine/authoring/fixes/fix_context.h"

namespace ontogauge::authoring {

/// The part of an ontology that can bear on some of its terms: the axioms of their ⊥-locality module (Cuenca Grau,
/// Horrocks, Kazakov and Sattler), and the assertions that are linked to the individuals among them.
struct LocalityModule {
    /// With a graph of its own, so that reasoning costs nothing for the rest of the ontology.
    std::shared_ptr<const Ontology> ontology;
    std::vector<TripleId> origins; ///< By each triple of that graph: the same triple in the review's.
    IdMap<TermId, TermId> terms;   ///< From the review's terms to the module's.
    bool isComplete = true;        ///< False if there were too many assertions, and only the nearest were taken.
};

[[nodiscard]] LocalityModule extractModule(FixContext& context, std::span<const TermId> classes,
                                           std::span<const TermId> individuals, const Job& job);

/// A copy of an ontology without the axioms and assertions whose main triples are marked in `isLeftOut`. A
/// symmetric axiom that is stated both ways is left out if either is marked.
[[nodiscard]] std::shared_ptr<const Ontology> ontologyWithout(const Ontology& ontology,
                                                              const std::vector<bool>& isLeftOut);

} // namespace ontogauge::authoring
