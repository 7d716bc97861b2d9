#pragma once

#include "ui/terms/picker.h"

class QSettings;

namespace ontogauge::ui {

class Controller;

/// Asks which terms of a finished draft become blanks, and where to save the pattern. The gallery then lists it.
void askToSavePattern(QWidget* parent, Controller& controller, QSettings& settings, const ConstraintDraft& draft,
                      const SharedEntityFinder& finder);

} // namespace ontogauge::ui
