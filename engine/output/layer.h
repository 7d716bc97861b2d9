#pragma once

#include "engine/authoring/layer.h"

/// Output: reports, exports and the installed library.
namespace ontogauge::output {
using namespace authoring;
} // namespace ontogauge::output
