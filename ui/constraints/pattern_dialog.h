#pragma once

#include "ui/constraints/picker.h"

class QSettings;

namespace ontogauge::ui {

class Controller;

/// Asks which terms of a finished draft become blanks, and for a file. The gallery lists it from then on.
void askToSavePattern(QWidget* parent, Controller& controller, QSettings& settings, const ConstraintDraft& draft,
                      const SharedEntityFinder& finder);

} // namespace ontogauge::ui
