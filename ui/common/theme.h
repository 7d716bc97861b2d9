#pragma once

#include <QColor>

#include "ui/layer.h"

namespace ontogauge::ui {

enum class Theme : std::uint8_t { System, Light, Dark };

/// Every colour of the window. Blue, yellow and red differ in lightness too, so colour-blind readers can tell them
/// apart; and nothing is said by colour alone.
struct Colours {
    QColor window;  ///< Bars and side panels.
    QColor surface; ///< Pages, lists and fields.
    QColor text;
    QColor quiet; ///< Text of less weight.
    QColor line;
    QColor hover;
    QColor selection; ///< Behind ordinary text.
    QColor accent;    ///< Links, focus, and what passes.
    QColor error;     ///< As text or an icon, like `warning`.
    QColor warning;
    QColor errorGround; ///< Behind ordinary text, like `warningGround`.
    QColor warningGround;
    QColor complete; ///< As an area, like the two that follow.
    QColor implied;
    QColor incomplete;
};

/// A colour by its part, so that it follows the theme: `colours().*tone`.
using Tone = QColor Colours::*;

/// Those of the theme in use. Ask at each painting; a widget that keeps any hears of a change by `PaletteChange`.
[[nodiscard]] const Colours& colours();
/// For what is printed or exported.
[[nodiscard]] const Colours& lightColours();

/// Sets the application's style and palette. `System` goes by the lightness of the desktop's palette.
void applyTheme(Theme theme);

/// The unit of margins and gaps: half a line of text.
[[nodiscard]] int gap();

} // namespace ontogauge::ui
