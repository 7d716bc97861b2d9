#pragma once

#include <QWidget>

#include "ui/layer.h"

#include <memory>

namespace ontogauge::ui {

class ChartView;
class Controller;
struct ChartData;

/// Completeness by branch before and after, under its legend. It is hidden if none has changed.
class ChangeChart final : public QWidget {
public:
    explicit ChangeChart(Controller& controller);

    void display(std::shared_ptr<const ChartData> chart, bool keepPlace);

private:
    QWidget* m_heading;
    ChartView* m_view;
};

} // namespace ontogauge::ui
