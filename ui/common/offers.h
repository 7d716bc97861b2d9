#pragma once

class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;

/// What a page shows when there are no constraints: ways to get some. They are listed in offers.cpp.
[[nodiscard]] QWidget* makeOffersPanel(Controller& controller);

} // namespace ontogauge::ui
