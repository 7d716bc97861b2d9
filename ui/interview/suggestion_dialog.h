#pragma once

class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;
class EditSession;

/// Lists the constraints that the data suggests, each with its exceptions and a button to accept it. It is not modal.
void showSuggestions(QWidget* parent, Controller& controller, EditSession& edits);

} // namespace ontogauge::ui
