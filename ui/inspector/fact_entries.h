#pragma once

#include "engine/base/job.h"
#include "ui/inspector/axiom_annotations.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// Adds sections on what is known of an object, marked as stated or inferred: its classes, its place in the hierarchy,
/// its relations both ways, and the axioms that name it. `object` is an `owl:sameAs` representative.
void addFacts(Entries& entries, const SharedReview& review, TermId object, const AxiomAnnotations& notes,
              const Job& job);

/// One statement of any view, marked as stated or inferred. An inferred one has its proof below it.
[[nodiscard]] Entry statementEntry(const SharedReview& review, TermId subject, TermId predicate, TermId object);

} // namespace ontogauge::ui
