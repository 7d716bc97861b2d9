#pragma once

class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;

/// Asks for a SPARQL endpoint, and checks the open constraints against it. Nothing that is entered is saved.
void askForStore(QWidget* parent, Controller& controller);

} // namespace ontogauge::ui
