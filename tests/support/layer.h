#pragma once

#include "engine/output/layer.h"

/// What the tests, benchmarks and fuzz targets share.
namespace ontogauge::testing {
using namespace output;
} // namespace ontogauge::testing
