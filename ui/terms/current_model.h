#pragma once

#include "ui/common/controller.h"
#include "ui/editing/edit_session.h"

namespace ontogauge::validation {
struct Model;
}

namespace ontogauge::ui {

/// Work for a job. It throws InputError if the files cannot be read.
using ModelLoader = std::function<std::shared_ptr<const Model>(const Job&)>;

/// The model of the review on show, which may be stale; null if there is no review.
[[nodiscard]] std::shared_ptr<const Model> shownModel(const Controller& controller);

/// Once the edits under way have ended, calls `take` with a loader of the files as they are then. That reads them again
/// if the review on show is stale, so that no id is given out twice and no new use of a term is missed. Nothing is
/// called if `context` is deleted first, or there is no review.
void withCurrentModel(QObject* context, const Controller& controller, const EditSession& session,
                      const std::function<void(const ModelLoader&)>& take);

} // namespace ontogauge::ui
