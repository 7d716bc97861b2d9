#pragma once

#include "engine/validation/constraints/constraint.h"
#include "ui/common/theme.h"

#include <QIcon>

namespace ontogauge::ui {

/// A drawing of `resources/icons` in a colour of the theme. Unlike a QIcon, any thread may make one.
struct Mark {
    const char* name = nullptr; ///< Without `.svg`; null for none.
    Tone tone = &Colours::text;
};

inline constexpr Mark clashMark{"clash", &Colours::error};
inline constexpr Mark passMark{"pass", &Colours::accent};
[[nodiscard]] Mark markFor(Severity severity);

/// It follows the theme, and is sharp at any size.
[[nodiscard]] QIcon icon(Mark mark);
[[nodiscard]] inline QIcon icon(const char* name)
{
    return icon(Mark{name});
}

} // namespace ontogauge::ui
