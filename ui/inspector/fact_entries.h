#pragma once

#include "engine/base/job.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// Sections on what is known of an object, with the stated told from the inferred: its classes, its place in the
/// hierarchy, its relations both ways, and the axioms that name it. `object` is a representative.
void addFacts(Entries& entries, const SharedReview& review, TermId object, const Job& job);

} // namespace ontogauge::ui
