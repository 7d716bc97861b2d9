#pragma once

class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;

/// Asks for a store, and has the open constraints checked on it. Nothing that is entered is saved.
void askForStore(QWidget* parent, Controller& controller);

} // namespace ontogauge::ui
