#pragma once

#include <QWidget>

#include "ui/common/controller.h"
#include "ui/review/violation_list.h"

namespace ontogauge::ui {

class HeadlineFigure;

/// The few large figures at the top of the Review page, for the chosen class or for all.
class Headline : public QWidget {
    Q_OBJECT

public:
    explicit Headline(Controller& controller);

    void setFixable(Fixable fixable);

private:
    using Figure = HeadlineFigure;

    void refresh();
    void countFixable();
    void display(const Totals& totals, bool compared);

    Controller& m_controller;
    Figure* m_complete;
    Figure* m_other; ///< The second share, where both individuals and terms have faults.
    Figure* m_violations;
    Figure* m_implied;
    Figure* m_clashes;
    Figure* m_fixableCount;
    Figure* m_waived;
    Figure* m_new;
    Figure* m_fixed;
    Figure* m_gone;
    Figure* m_before;
    QWidget* m_compared; ///< The line of figures that compare with the baseline.
    Fixable m_fixable;
    JobSlot m_counting;
    JobSlot m_countingFixable;
};

} // namespace ontogauge::ui
