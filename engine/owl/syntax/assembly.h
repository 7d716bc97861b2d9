#pragma once

#include "engine/owl/syntax/arguments.h"

namespace ontogauge::owl::parsing {

/// Makes the structural value that a construct stands for. Its arguments must fit its slots.
[[nodiscard]] Argument assemble(OpenConstruct&& open);

} // namespace ontogauge::owl::parsing
