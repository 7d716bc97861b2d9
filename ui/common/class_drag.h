#pragma once

#include "ui/layer.h"

namespace ontogauge::ui {

/// The MIME type of a class dragged from the tree. The data is the class's IRI in UTF-8.
inline constexpr const char* classMimeType = "application/x-ontogauge-class";

} // namespace ontogauge::ui
