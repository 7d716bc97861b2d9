#pragma once

#include "engine/base/source.h"
#include "engine/validation/constraints/constraint.h"
#include "engine/validation/constraints/view.h"

namespace ontogauge::validation {

/// What the comments before the SELECT of a query file say about it. Missing strings are empty.
struct OpeningComments {
    std::string title;
    std::string description;
    std::string message;
    std::optional<Severity> severity;
    std::optional<View> view;
};

/// Reads `# Title: …` and the like, ROBOT's `# # Title` and `# **Problem:** …`, and `# banner …`. A severity or a view
/// that it does not know gets a warning.
[[nodiscard]] OpeningComments readOpeningComments(const Source& source, Diagnostics& warnings);

/// The severity that projects mean by a word such as `WARN` or `PRODERROR`, in any case.
[[nodiscard]] std::optional<Severity> severityCalled(std::string_view word);

} // namespace ontogauge::validation
