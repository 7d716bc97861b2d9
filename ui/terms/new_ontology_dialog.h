#pragma once

#include "ui/common/controller.h"

namespace ontogauge::ui {

/// Opens the dialog "newOntologyDialog", which writes a new file and opens it. `opening` is called just before that.
void askForNewOntology(QWidget* parent, Controller& controller, std::function<void(const std::string& path)> opening);

} // namespace ontogauge::ui
