#include "engine/rdf/query/budget.h"

#include "engine/base/text.h"

namespace ontogauge::rdf::query {

Budget::Budget(const Limits& limits, Job job) : m_limits(limits), m_job(std::move(job)) {}

void Budget::poll()
{
    constexpr std::uint32_t ticksBetweenPolls = 2048;
    m_ticksLeft = ticksBetweenPolls;
    m_job.poll();
    if (std::chrono::steady_clock::now() - m_start >= m_limits.time)
        throw LimitReached(Text::tr("The query was stopped at its time limit of %1 s.")
                               .with(std::chrono::ceil<std::chrono::seconds>(m_limits.time).count()));
}

void Budget::charge(std::size_t bytes)
{
    if (bytes > m_limits.memory - m_used)
        throw LimitReached(
            Text::tr("The query was stopped at its memory limit of %1 MB.").with(m_limits.memory >> 20U));
    m_used += bytes;
}

} // namespace ontogauge::rdf::query
