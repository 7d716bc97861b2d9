#pragma once

#include "ui/common/controller.h"
#include "ui/common/page.h"

namespace ontogauge::ui {

class ChartPanel;
class ViolationPanel;

/// The headline figures, the chart and the violations.
class ReviewPage : public Page {
    Q_OBJECT

public:
    explicit ReviewPage(Controller& controller);

    [[nodiscard]] QString title() const override { return tr("Review"); }
    [[nodiscard]] const char* iconName() const override { return "review"; }
    void addCommands(const Menus& menus) override;

private:
    ChartPanel* m_chart;
    ViolationPanel* m_violations;
};

} // namespace ontogauge::ui
