#pragma once

#include "engine/validation/constraints/constraint.h"
#include "ui/common/theme.h"

#include <QIcon>

namespace ontogauge::ui {

/// An icon of `resources/icons` with a colour of the theme. Unlike a QIcon, it can be made on any thread.
struct Mark {
    const char* name = nullptr; ///< Without `.svg`; null for none.
    Tone tone = &Colours::text;
};

inline constexpr Mark clashMark{"clash", &Colours::error};
inline constexpr Mark passMark{"pass", &Colours::accent};
[[nodiscard]] Mark markFor(Severity severity);

/// Returns a scalable icon whose colour follows the theme.
[[nodiscard]] QIcon icon(Mark mark);
[[nodiscard]] inline QIcon icon(const char* name)
{
    return icon(Mark{name});
}

} // namespace ontogauge::ui
