#pragma once

#include "engine/base/diagnostic.h"

namespace ontogauge::base {

/// Returns the diagnostics of level `NotChecked`.
[[nodiscard]] Diagnostics notCheckedAmong(const Diagnostics& all);

/// Shortens a list for a person to read. Of many `NotChecked` diagnostics with the same message only the first few are
/// kept, and the last of those counts the rest.
[[nodiscard]] Diagnostics withoutRepeats(const Diagnostics& all);

} // namespace ontogauge::base
