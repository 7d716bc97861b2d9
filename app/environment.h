#pragma once

#include "app/layer.h"

namespace ontogauge::app {

/// Switches to a UTF-8 locale if necessary; call it before using Qt. Qt would warn on standard error of a locale that
/// is not UTF-8 or not installed, as in most CI containers. The user's language is still honoured.
void useUtf8();

} // namespace ontogauge::app
