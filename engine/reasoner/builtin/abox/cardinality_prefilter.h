#pragma once

#include "engine/reasoner/builtin/abox/edge_store.h"

namespace ontogauge::reasoner {

/// Rules out the individuals that have fewer than two values for a role, before their values are counted against a
/// maximum. One pass over the role's pairs replaces a search for each individual. The store must not change meanwhile.
class CardinalityPrefilter {
public:
    /// About `questions` individuals will be asked about. Their ids are below `terms`.
    CardinalityPrefilter(const EdgeStore& edges, std::size_t questions, std::size_t terms)
        : m_edges(edges), m_questions(questions), m_terms(terms)
    {
    }

    [[nodiscard]] bool mayHaveSeveral(Role role, TermId node);

private:
    const EdgeStore& m_edges;
    std::size_t m_questions;
    std::size_t m_terms;
    IdMap<std::uint32_t, std::vector<bool>> m_several; ///< By role and term; empty if a pass is not worth it.
};

} // namespace ontogauge::reasoner
