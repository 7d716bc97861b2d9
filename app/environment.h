#pragma once

#include "app/layer.h"

namespace ontogauge::app {

/// Call it first. Qt would warn on standard error of a locale that is not UTF-8 or not installed, as in most CI
/// containers. The user's language still counts.
void useUtf8();

} // namespace ontogauge::app
