#pragma once

#include "engine/output/layer.h"

/// The Qt Widgets user interface.
namespace ontogauge::ui {
using namespace output;
} // namespace ontogauge::ui
