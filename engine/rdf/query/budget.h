#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/rdf/layer.h"

#include <chrono>

namespace ontogauge::rdf::query {

struct Limits {
    std::chrono::milliseconds time = std::chrono::seconds(300);
    std::size_t memory = std::size_t{2048} << 20U; ///< In bytes, for intermediate results and computed terms.

    bool operator==(const Limits&) const = default;
};

/// A query ran out of time or memory, so its results are incomplete.
struct LimitReached : InputError {
    using InputError::InputError;
};

/// Counts the time and the memory that queries use. The clock starts when it is made.
class Budget {
public:
    Budget(const Limits& limits, Job job);

    /// Call this for each small unit of work. Throws LimitReached or Cancelled.
    void tick()
    {
        if (--m_ticksLeft == 0)
            poll();
    }
    /// Like `tick`, for work that may have taken long.
    void poll();
    /// Throws LimitReached.
    void charge(std::size_t bytes);
    void release(std::size_t bytes) noexcept { m_used -= bytes; }

private:
    Limits m_limits;
    Job m_job;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::uint32_t m_ticksLeft = 1;
    std::size_t m_used = 0;
};

/// Memory that is charged to a budget until it is cleared or destroyed.
class MemoryCharge {
public:
    explicit MemoryCharge(Budget& budget) : m_budget(budget) {}
    MemoryCharge(const MemoryCharge&) = delete;
    MemoryCharge(MemoryCharge&&) = delete;
    MemoryCharge& operator=(const MemoryCharge&) = delete;
    MemoryCharge& operator=(MemoryCharge&&) = delete;
    ~MemoryCharge() { clear(); }

    void add(std::size_t bytes)
    {
        m_budget.charge(bytes);
        m_bytes += bytes;
    }
    void clear() noexcept
    {
        m_budget.release(m_bytes);
        m_bytes = 0;
    }

private:
    Budget& m_budget;
    std::size_t m_bytes = 0;
};

} // namespace ontogauge::rdf::query
