#pragma once

#include "engine/authoring/fixes/repairs.h"
#include "ui/layer.h"

class QWidget;

namespace ontogauge::ui {

/// Asks for the name and the IRI of a subclass, which may be a class that exists. Returns at once.
void askForSubclass(QWidget* over, const std::shared_ptr<const Diagram>& diagram, TermId parent,
                    std::function<void(const Change&)> add);

} // namespace ontogauge::ui
