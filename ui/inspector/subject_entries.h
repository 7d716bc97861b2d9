#pragma once

#include "engine/base/job.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// All that the inspector says about a subject; for an empty one, about the review as a whole.
[[nodiscard]] Entries subjectEntries(const SharedReview& review, const Subject& subject, const Job& job);

} // namespace ontogauge::ui
