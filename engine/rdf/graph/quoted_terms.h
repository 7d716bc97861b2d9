#pragma once

#include "engine/rdf/graph/graph.h"

namespace ontogauge::rdf {

/// Extends flags by TermId, so that the parts of each flagged triple term are flagged too, at any depth.
template <typename Flags>
void flagQuotedParts(const TermTable& terms, Flags& flags)
{
    // The parts of a triple term have lower ids than it has.
    for (auto term = static_cast<TermId>(terms.hasTripleTerms() ? flags.size() : 0); term-- != 0;)
        if (flags[term] && terms.isTripleTerm(term))
            for (const TermId part : terms.parts(term))
                flags[part] = true;
}

/// By TermId: whether the term occurs inside a triple term and in no asserted triple. Empty if there is no triple term.
[[nodiscard]] std::vector<bool> onlyQuotedTerms(const Graph& graph);

} // namespace ontogauge::rdf
