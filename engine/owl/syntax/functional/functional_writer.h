#pragma once

#include "engine/owl/syntax/editing/elements.h"
#include "engine/owl/syntax/editing/habits.h"

namespace ontogauge::owl::editing {

/// Spells an element in the functional syntax, on one line. `stringSuffix` follows a string that has no language.
[[nodiscard]] std::string functionalText(const Element& element, const PrefixHabits& names,
                                         std::string_view stringSuffix = {});

/// Splits a valid stretch of the functional syntax. A keyword is one token with its bracket, and a literal with its
/// datatype or language.
[[nodiscard]] TokenText functionalTokens(std::string_view text, TextSpan span);

} // namespace ontogauge::owl::editing
