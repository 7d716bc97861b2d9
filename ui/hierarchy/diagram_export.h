#pragma once

#include "ui/hierarchy/diagram_layout.h"

#include <iosfwd>

namespace ontogauge::ui {

// These draw the whole layout in the light theme, whatever the zoom. Any thread may call them.

void writeDiagramSvg(const DiagramLayout& layout, std::ostream& out);
/// Draws at 200% unless that is too large. Throws InputError if the image is too large even at 100%.
void writeDiagramPng(const DiagramLayout& layout, std::ostream& out);

} // namespace ontogauge::ui
