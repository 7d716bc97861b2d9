#pragma once

#include "engine/output/report/report.h"
#include "ui/layer.h"

#include <QString>

class QMenu;
class QWidget;

namespace ontogauge::ui {

class Controller;

/// What a report is to be made of.
struct Exported {
    std::shared_ptr<const Review> review;
    std::shared_ptr<const Selection> selection; ///< Null for everything.
};

/// Adds an entry for each format, named `prefix` and then Html, Json and so on. `source` is asked once a file is
/// chosen.
void addReportExports(QMenu* menu, const QString& prefix, QWidget* parent, Controller& controller,
                      const std::function<Exported()>& source);

} // namespace ontogauge::ui
