#include "ui/review/review_page.h"

#include "ui/common/offers.h"
#include "ui/common/widgets.h"
#include "ui/review/chart_panel.h"
#include "ui/review/headline.h"
#include "ui/review/violation_panel.h"

#include <QBoxLayout>
#include <QSplitter>

namespace ontogauge::ui {

ReviewPage::ReviewPage(Controller& controller)
    : m_chart(new ChartPanel(controller)), m_violations(new ViolationPanel(controller))
{
    auto* headline = new Headline(controller);
    QWidget* offers = makeOffersPanel(controller);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setObjectName("reviewHalves");
    halves->setHandleWidth(1);
    halves->setChildrenCollapsible(false);
    QWidget* upper = widgetOf(column({headline, m_chart, offers}, 0, 0));
    halves->addWidget(upper);
    halves->addWidget(m_violations);
    halves->setSizes({5600, 4400});
    setLayout(column({halves}));
    setLook(this, "surface");

    connect(m_chart, &ChartPanel::constraintChosen, m_violations, &ViolationPanel::narrowTo);
    connect(m_chart, &ChartPanel::heightSuffices, this, [=, this](int height) {
        upper->setMaximumHeight(m_chart->isHidden() ? QWIDGETSIZE_MAX : headline->sizeHint().height() + height);
        halves->refresh();
    });
    connect(m_violations, &ViolationPanel::narrowed, m_chart, &ChartPanel::showConstraint);
    connect(&controller, &Controller::reviewChanged, this, [=, this, &controller] {
        const std::shared_ptr<const Review>& review = controller.review();
        const bool hasConstraints = review && !review->model().constraints.empty();
        headline->setVisible(hasConstraints);
        m_chart->setVisible(hasConstraints);
        offers->setHidden(hasConstraints);
        m_violations->setVisible(hasConstraints || (review && !review->clashes.empty()));
    });
}

void ReviewPage::addCommands(const Menus& menus)
{
    m_chart->addCommands(menus);
    m_violations->addCommands(menus);
}

} // namespace ontogauge::ui
