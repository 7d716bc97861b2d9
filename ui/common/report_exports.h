#pragma once

#include "engine/output/report/report.h"
#include "ui/layer.h"

#include <QString>

class QMenu;
class QWidget;

namespace ontogauge::ui {

class Controller;

/// The review to export, and the part of it to include.
struct Exported {
    std::shared_ptr<const Review> review;
    std::shared_ptr<const Selection> selection; ///< Null for everything.
};

/// Adds an action for each report format. Its object name is `prefix` followed by Html, Json and so on. `source` is
/// called once the user has chosen a file.
void addReportExports(QMenu* menu, const QString& prefix, QWidget* parent, Controller& controller,
                      const std::function<Exported()>& source);

} // namespace ontogauge::ui
