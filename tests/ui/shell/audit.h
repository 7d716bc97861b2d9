#pragma once

#include <QStringList>

class QWidget;

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// What is wrong with all that shows of a window: a control with no accessible name or out of the keyboard's reach,
/// text that is cut off or not in the spoken language, and two entries with one mnemonic.
[[nodiscard]] QStringList faultsOfScreen(QWidget& window);

} // namespace ontogauge::testing
