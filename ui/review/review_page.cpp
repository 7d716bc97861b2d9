#include "ui/review/review_page.h"

#include "ui/common/offers.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/review/chart_panel.h"
#include "ui/review/headline.h"
#include "ui/review/violation_panel.h"

#include <QBoxLayout>
#include <QSplitter>

namespace ontogauge::ui {

ReviewPage::ReviewPage(Controller& controller, EditSession& edits)
    : m_controller(controller),
      m_headline(new Headline(controller)),
      m_chart(new ChartPanel(controller)),
      m_violations(new ViolationPanel(controller, *new Mender(*this, controller, edits)))
{
    QWidget* offers = makeOffersPanel(controller);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setObjectName("reviewHalves");
    halves->setHandleWidth(1);
    halves->setChildrenCollapsible(false);
    QWidget* upper = widgetOf(column({m_headline, m_chart, offers}, 0, 0));
    halves->addWidget(upper);
    halves->addWidget(m_violations);
    halves->setSizes({5600, 4400});
    setLayout(column({halves}));
    setLook(this, "surface");

    connect(m_chart, &ChartPanel::constraintChosen, m_violations, &ViolationPanel::narrowTo);
    connect(m_chart, &ChartPanel::heightSuffices, this, [=, this](int height) {
        upper->setMaximumHeight(m_chart->isHidden() ? QWIDGETSIZE_MAX : m_headline->sizeHint().height() + height);
        halves->refresh();
    });
    connect(m_violations, &ViolationPanel::narrowed, m_chart, &ChartPanel::showConstraint);
    connect(&controller, &Controller::reviewChanged, this, [=, this, &controller] {
        const std::shared_ptr<const Review>& review = controller.review();
        const bool hasConstraints = review && !review->model().constraints.empty();
        m_headline->setVisible(hasConstraints);
        m_chart->setVisible(hasConstraints);
        offers->setHidden(hasConstraints);
        m_violations->setVisible(hasConstraints || (review && !review->clashes.empty()));
        findFixable();
    });
}

FindingCommands& ReviewPage::findingCommands() const
{
    return m_violations->commands();
}

void ReviewPage::findFixable()
{
    const auto show = [this](const Fixable& fixable) {
        m_headline->setFixable(fixable);
        m_violations->setFixable(fixable);
    };
    m_findingFixes.drop();
    const std::shared_ptr<const Review>& review = m_controller.review();
    if (!review || std::ranges::none_of(review->model().constraints, offersFixes))
        return show({});
    m_controller.jobs().run(
        m_findingFixes, qt(Text::tr("Looking for fixes")),
        [review](const Job& job) {
            return Fixable{review, std::make_shared<const std::vector<bool>>(authoring::findFixable(*review, job))};
        },
        show);
}

void ReviewPage::addCommands(const Menus& menus)
{
    m_chart->addCommands(menus);
    m_violations->addCommands(menus);
}

} // namespace ontogauge::ui
