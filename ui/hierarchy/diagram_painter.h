#pragma once

#include "ui/common/theme.h"
#include "ui/hierarchy/diagram_layout.h"

class QPainter;

namespace ontogauge::ui {

/// What a view shows on top of a diagram. An export has none of it.
struct DiagramHighlights {
    IdSet<std::uint64_t> selected; ///< By `DiagramBox::link`.
    std::vector<bool> faded;       ///< By box, or empty.
    ShapeId focus = noShape;
    ShapeId dropFrame = noShape;
};

/// Paints what lies in `area`. Any thread may call it.
void paintDiagram(QPainter& painter, const DiagramLayout& layout, const QRectF& area, const Colours& colours,
                  const DiagramHighlights& highlights = {});

} // namespace ontogauge::ui
