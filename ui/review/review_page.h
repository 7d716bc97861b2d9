#pragma once

#include "ui/common/controller.h"
#include "ui/common/page.h"

namespace ontogauge::ui {

class ChartPanel;
class EditSession;
class FindingCommands;
class Headline;
class ViolationPanel;

/// The headline figures, the chart and the violations.
class ReviewPage : public Page {
    Q_OBJECT

public:
    ReviewPage(Controller& controller, EditSession& edits);

    [[nodiscard]] QString title() const override { return tr("Review"); }
    [[nodiscard]] const char* iconName() const override { return "review"; }
    void addCommands(const Menus& menus) override;
    [[nodiscard]] FindingCommands& findingCommands() const;

private:
    void findFixable();

    Controller& m_controller;
    Headline* m_headline;
    ChartPanel* m_chart;
    ViolationPanel* m_violations;
    JobSlot m_findingFixes;
};

} // namespace ontogauge::ui
