#pragma once

#include "ui/layer.h"

namespace ontogauge::ui {

/// The data of a class that is dragged from the tree is its IRI, in UTF-8.
inline constexpr const char* classMimeType = "application/x-ontogauge-class";

} // namespace ontogauge::ui
