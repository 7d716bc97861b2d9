#pragma once

#include <QByteArrayList>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// The generator for `Logic::Corners`. Its object properties are among p to s, and its data properties are m and n.
[[nodiscard]] QByteArrayList randomCorners(unsigned seed);

} // namespace ontogauge::testing
