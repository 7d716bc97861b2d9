#pragma once

#include "engine/validation/check/views.h"

#include <mutex>

namespace ontogauge::validation {

/// The three views of one closure. Each is made when it is first asked for, so that all the queries of a run share its
/// indexes. Safe to use from any thread.
class Datasets {
public:
    Datasets(std::shared_ptr<const Closure> closure, FileLayout layout)
        : m_closure(std::move(closure)), m_layout(std::move(layout))
    {
    }

    [[nodiscard]] const query::Dataset& of(View view) const
    {
        Slot& slot = m_slots.at(static_cast<std::size_t>(view));
        const std::scoped_lock lock(slot.mutex);
        if (!slot.dataset)
            slot.dataset = datasetOf(view, m_closure, m_layout);
        return *slot.dataset;
    }

private:
    struct Slot {
        std::mutex mutex;
        std::optional<query::Dataset> dataset;
    };

    std::shared_ptr<const Closure> m_closure;
    FileLayout m_layout;
    mutable std::array<Slot, viewNames.size()> m_slots;
};

} // namespace ontogauge::validation
