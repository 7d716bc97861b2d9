#pragma once

#include "ui/hierarchy/diagram_layout.h"

#include <iosfwd>

namespace ontogauge::ui {

// The whole layout in the light theme, whatever the zoom. Any thread may call these.

void writeDiagramSvg(const DiagramLayout& layout, std::ostream& out);
/// At twice the size, if that is not too large. Throws InputError if it is too large even at 100%.
void writeDiagramPng(const DiagramLayout& layout, std::ostream& out);

} // namespace ontogauge::ui
