#pragma once

#include "ui/layer.h"

#include <functional>
#include <string>

class QWidget;

namespace ontogauge::ui {

class Controller;

/// Lists the tags, the branches and the recent commits of the open files' repository, and takes any typed revision.
/// Returns at once, and calls `take` when the user has chosen.
void askForRevision(QWidget* parent, Controller& controller, std::function<void(const std::string&)> take);

} // namespace ontogauge::ui
