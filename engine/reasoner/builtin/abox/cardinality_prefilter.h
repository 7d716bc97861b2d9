#pragma once

#include "engine/reasoner/builtin/abox/edge_store.h"

namespace ontogauge::reasoner {

/// Tells quickly which of many nodes cannot have two values for a role. The store must not take in pairs meanwhile.
class CardinalityPrefilter {
public:
    /// About `questions` nodes will be asked about, each below `terms`.
    CardinalityPrefilter(const EdgeStore& edges, std::size_t questions, std::size_t terms)
        : m_edges(edges), m_questions(questions), m_terms(terms)
    {
    }

    [[nodiscard]] bool mayHaveSeveral(Role role, TermId node);

private:
    const EdgeStore& m_edges;
    std::size_t m_questions;
    std::size_t m_terms;
    IdMap<std::uint32_t, std::vector<bool>> m_several; ///< By role, then by node; empty if a pass would not pay.
};

} // namespace ontogauge::reasoner
