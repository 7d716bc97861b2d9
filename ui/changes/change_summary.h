#pragma once

#include <QWidget>

#include "ui/layer.h"

namespace ontogauge::ui {

class HeadlineFigure;
struct ChangeList;

/// The line of figures at the top of a comparison. They count what passes the filter.
class ChangeSummary final : public QWidget {
public:
    ChangeSummary();

    void display(const ChangeList& list);

private:
    HeadlineFigure* m_breaking;
    HeadlineFigure* m_terms;
    HeadlineFigure* m_axioms;
    HeadlineFigure* m_entailments;
    HeadlineFigure* m_findings;
};

} // namespace ontogauge::ui
