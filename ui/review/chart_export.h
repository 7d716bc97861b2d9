#pragma once

#include "ui/common/controller.h"
#include "ui/review/chart_drawing.h"

namespace ontogauge::ui {

/// Asks where to save a chart, as a picture or, with no `format`, its numbers as CSV. The suggested name ends in
/// `stem`. `draw` is called on the GUI thread, and `writeCsv` on another.
void askToExportChart(QWidget* parent, Controller& controller, const QString& stem, std::optional<PictureFormat> format,
                      const std::function<QByteArray(PictureFormat)>& draw,
                      const std::function<void(std::ostream&)>& writeCsv);

} // namespace ontogauge::ui
