#include "engine/reasoner/builtin/abox/equality.h"

namespace ontogauge::reasoner {

std::vector<Equality::Merge> Equality::applyPending()
{
    std::vector<Merge> merges;
    for (Pending& pending : std::exchange(m_pending, {})) {
        m_job.poll();
        TermId kept = representative(pending.pair.from);
        TermId merged = representative(pending.pair.to);
        if (kept == merged)
            continue;
        if (m_trace != nullptr) {
            const Assertion same = Assertion::same(pending.pair.from, pending.pair.to);
            m_trace->derivations.emplace(same, std::move(pending.derivation));
            m_trace->merges[pending.pair.from].push_back(same);
            m_trace->merges[pending.pair.to].push_back(same);
        }
        const auto sizeOf = [this](TermId node) { return m_sizes.try_emplace(node, 1).first->second; };
        if (sizeOf(kept) < sizeOf(merged))
            std::swap(kept, merged);
        const std::uint32_t together = sizeOf(kept) + sizeOf(merged);
        m_sizes[kept] = together;
        m_parents[merged] = kept;
        m_hasNewMerges = true;
        merges.push_back({kept, merged});
    }
    return merges;
}

void Equality::restore(TermId name, TermId representative)
{
    m_parents[name] = representative;
    m_sizes[name] = 1;
    ++m_sizes.try_emplace(representative, 1).first.value();
}

} // namespace ontogauge::reasoner
