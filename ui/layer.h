#pragma once

#include "engine/output/layer.h"

/// The window.
namespace ontogauge::ui {
using namespace output;
} // namespace ontogauge::ui
