#pragma once

class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

/// Moves the focus to the next or the previous control of a window, in the order of its layouts. Qt's own order is that
/// in which the controls got their parents, which is wrong wherever a form is built in parts or built again.
/// False if the focus is on none of the window's controls.
[[nodiscard]] bool moveFocus(QWidget& window, bool forward);

} // namespace ontogauge::ui
