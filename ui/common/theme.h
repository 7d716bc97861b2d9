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
    QColor quiet; ///< Secondary text.
    QColor line;
    QColor hover;
    QColor selection; ///< A background for ordinary text.
    QColor accent;    ///< Links, focus, and what passes.
    QColor error;     ///< For text and icons, as is `warning`.
    QColor warning;
    QColor errorGround; ///< A background for ordinary text, as is `warningGround`.
    QColor warningGround;
    QColor complete; ///< For filled areas in bars and charts, as are the next two.
    QColor implied;
    QColor incomplete;
    QColor success;  ///< The green of a query check or a competency question that passes.
    QColor variable; ///< The variables of a query.
};

/// Names a colour by its role, so that it follows the theme: `colours().*tone`.
using Tone = QColor Colours::*;

/// Returns the colours of the current theme. Call it on each paint, or refresh a stored colour on `PaletteChange`.
[[nodiscard]] const Colours& colours();
/// Returns the light theme's colours, for printing and export.
[[nodiscard]] const Colours& lightColours();

/// Sets the application's style and palette. `System` goes by the lightness of the desktop's palette.
void applyTheme(Theme theme);

/// The unit of margins and gaps: half a line of text.
[[nodiscard]] int gap();

} // namespace ontogauge::ui
