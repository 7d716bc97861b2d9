#include "engine/reasoner/builtin/abox/cardinality_prefilter.h"

namespace ontogauge::reasoner {

bool CardinalityPrefilter::mayHaveSeveral(Role role, TermId node)
{
    constexpr std::size_t pairsPerSearch = 32;
    const auto [entry, added] = m_several.try_emplace(role.key());
    std::vector<bool>& several = entry.value();
    if (added && m_questions * pairsPerSearch > m_edges.size(role.property()) + m_terms) {
        several.resize(m_terms);
        std::vector<bool> some(m_terms);
        for (const PairSet& run : m_edges.runs(role.property())) {
            run.reversed(role.isInverse()).forEach([&](Pair pair) {
                several[pair.from] = some[pair.from];
                some[pair.from] = true;
            });
        }
    }
    return several.empty() || several[node];
}

} // namespace ontogauge::reasoner
