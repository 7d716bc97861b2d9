#pragma once

#include "engine/validation/packs/link_graph.h"
#include "engine/validation/packs/own_terms.h"

namespace ontogauge::validation {

/// The term with this local name in the SKOS namespace; `noTerm` if the graph lacks it.
[[nodiscard]] TermId skosTerm(const Graph& graph, std::string_view name);

/// The asserted `rdf:type` statements with this class or one of its asserted subclasses.
[[nodiscard]] std::vector<const Triple*> typingsAs(const Graph& graph, TermId type);

/// The SKOS concepts of an ontology and their hierarchy, as asserted. Immutable.
struct Concepts {
    Concepts(const Ontology& ontology, const OwnTerms& ownTerms);

    [[nodiscard]] bool has(TermId term) const { return std::ranges::binary_search(all, term); }
    [[nodiscard]] bool isOwn(TermId term) const { return std::ranges::binary_search(own, term); }

    /// Sorted: what is typed as a concept, or is an end of a broader link.
    std::vector<TermId> all;
    /// Sorted: those of the project that are not deprecated. A concept that is only a mapping's target is not its own.
    std::vector<TermId> own;
    /// From each concept to the next broader ones: by `skos:broader`, `skos:narrower` or a sub-property of either.
    LinkGraph broader;
};

} // namespace ontogauge::validation
