#pragma once

class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;

/// Shows and changes the project's `Conventions`. An empty field shows what was found in the files in its place.
void askForProjectSettings(QWidget* parent, Controller& controller);

} // namespace ontogauge::ui
