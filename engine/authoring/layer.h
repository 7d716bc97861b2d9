#pragma once

#include "engine/validation/layer.h"

/// Authoring: constraints being written, edits to files, repairs and interviews.
namespace ontogauge::authoring {
using namespace validation;
} // namespace ontogauge::authoring
