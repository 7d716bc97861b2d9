#pragma once

#include "engine/output/layer.h"

/// The two executables: ontogauge and ontogauge-cli.
namespace ontogauge::app {
using namespace output;
} // namespace ontogauge::app
