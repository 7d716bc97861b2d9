#pragma once

#include <QThreadPool>

#include "ui/layer.h"

#include <memory>

namespace ontogauge::ui {

/// Returns a pointer whose object is freed on a pool thread. Freeing a large review takes a while, and the GUI thread
/// usually holds the last reference.
template <typename Large>
std::shared_ptr<const Large> freedElsewhere(std::shared_ptr<const Large> large)
{
    const Large* const pointer = large.get();
    return {pointer, [owner = std::move(large)](const Large*) mutable {
                // QThreadPool copies its task, so the copies share one holder, which the task resets on the pool
                // thread.
                const auto box = std::make_shared<std::shared_ptr<const Large>>(std::move(owner));
                QThreadPool::globalInstance()->start([box] { box->reset(); });
            }};
}

} // namespace ontogauge::ui
