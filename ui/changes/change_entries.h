#pragma once

#include "ui/changes/change_list.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

using SharedChanges = std::shared_ptr<const ChangeList>;

// The three outlines of a comparison. They are quick, as the entries of a section are made a page at a time.

/// The warnings, the breaking changes, and the changed axioms by term.
[[nodiscard]] Entries changedEntries(const SharedChanges& list);
/// The entailments, the unsatisfiable classes and the competency questions.
[[nodiscard]] Entries consequenceEntries(const SharedChanges& list);
/// The findings that are new, fixed or gone, and the figures of the whole.
[[nodiscard]] Entries changedFindingEntries(const SharedChanges& list);

} // namespace ontogauge::ui
