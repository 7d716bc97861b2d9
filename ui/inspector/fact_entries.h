#pragma once

#include "engine/base/job.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// Adds sections on what is known of an object, marked as stated or inferred: its classes, its place in the hierarchy,
/// its relations both ways, and the axioms that name it. `object` is an `owl:sameAs` representative.
void addFacts(Entries& entries, const SharedReview& review, TermId object, const Job& job);

} // namespace ontogauge::ui
