#pragma once

#include "engine/output/layer.h"

/// The two programs.
namespace ontogauge::app {
using namespace output;
} // namespace ontogauge::app
