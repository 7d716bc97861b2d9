#pragma once

#include "ui/layer.h"

class QWidget;

namespace ontogauge::ui {

class Controller;
class EditSession;

/// Opens a list of the sets of siblings that can be exclusive with no clash, from which the user accepts some. It is
/// not modal, follows the review, and deletes itself when closed.
void showExclusionSets(QWidget* parent, Controller& controller, EditSession& edits);

} // namespace ontogauge::ui
