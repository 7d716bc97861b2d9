#include "ui/review/headline.h"

#include "engine/output/report/report.h"
#include "engine/validation/review/scope.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/review/headline_figure.h"

#include <QBoxLayout>

namespace ontogauge::ui {

Headline::Headline(Controller& controller)
    : m_controller(controller),
      m_complete(new Figure("completeness", tr("The share that has no violation."))),
      m_other(new Figure("otherCompleteness", tr("The share that has no violation."))),
      m_violations(new Figure("violationCount", tr("One for each object and each constraint that it fails."))),
      m_implied(
          new Figure("impliedCount",
                     tr("The violations where the ontology implies what is asked for, but no one has stated it."))),
      m_clashes(new Figure("clashCount", tr("Contradictions and unsatisfiable classes. Each counts as an error."))),
      m_fixableCount(
          new Figure("fixableCount", tr("The violations that Fix all can mend. The others need your judgement."))),
      m_waived(new Figure("waivedCount", tr("Agreed exceptions. They fail no run and lower no figure."))),
      m_new(new Figure("newCount", tr("The violations and clashes that the baseline does not have."),
                       Figure::Size::Small)),
      m_fixed(new Figure("fixedCount", tr("Findings of the baseline that were fixed."), Figure::Size::Small)),
      m_gone(new Figure("goneCount", tr("Findings of the baseline whose object was deleted. They were not fixed."),
                        Figure::Size::Small)),
      m_before(new Figure("completenessBefore", tr("The share that had no violation in the baseline."),
                          Figure::Size::Small)),
      m_compared(widgetOf(
          row({plainLabel(tr("Since the baseline:"), "quiet"), m_new, m_fixed, m_gone, m_before, nullptr}, 0, 2)))
{
    QBoxLayout* figures =
        row({m_complete, m_other, m_violations, m_implied, m_clashes, m_fixableCount, m_waived, nullptr}, 0, 3);
    for (Figure* figure : {m_other, m_clashes, m_fixableCount, m_waived})
        figure->hide();
    m_compared->hide();
    setLayout(column({widgetOf(figures), m_compared}, 0, 0.5));
    layout()->setContentsMargins(gap() * 3 / 2, gap(), gap(), 0);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&controller, &Controller::reviewChanged, this, &Headline::refresh);
    connect(&controller, &Controller::classChosen, this, &Headline::refresh);
    connect(&controller, &Controller::classChosen, this, &Headline::countFixable);
}

void Headline::setFixable(Fixable fixable)
{
    m_fixable = std::move(fixable);
    countFixable();
}

void Headline::countFixable()
{
    m_countingFixable.drop();
    if (!m_fixable.review)
        return m_fixableCount->hide();
    if (m_fixable.review != m_controller.review())
        return;
    const auto count = [scope = Scope{m_fixable.review, m_controller.chosenBranch()},
                        fixable = m_fixable.violations](const Job& job) {
        std::size_t inScope = 0;
        for (std::size_t index = 0; index < fixable->size(); ++index) {
            job.poll();
            inScope += (*fixable)[index] && scope.holds(scope.review->result->violations[index].focus) ? 1 : 0;
        }
        return inScope;
    };
    m_controller.jobs().run(m_countingFixable, tr("Counting"), count, [this](std::size_t inScope) {
        m_fixableCount->set(number(inScope), tr("fixable"));
        m_fixableCount->setHidden(inScope == 0);
    });
}

void Headline::refresh()
{
    m_counting.drop();
    if (!m_controller.review())
        return;
    const Scope scope{m_controller.review(), m_controller.chosenBranch()};
    m_controller.jobs().run(
        m_counting, tr("Counting"), [scope](const Job& job) { return scope.totals(job); },
        [this, compared = scope.review->comparison != nullptr](const Totals& totals) { display(totals, compared); });
}

void Headline::display(const Totals& totals, bool compared)
{
    m_complete->set(qt(percent(totals.figures.front().share)), qt(totals.figures.front().caption));
    m_other->set(qt(percent(totals.figures.back().share)), qt(totals.figures.back().caption));
    m_other->setVisible(totals.figures.size() > 1 && totals.figures.back().share != 1.0);
    m_violations->set(number(totals.tally.violating),
                      qt(Text::tr("{violation|violations}", nullptr, totals.tally.violating)));
    m_implied->set(number(totals.tally.inferredOnly), tr("only implied"));
    m_implied->setHidden(totals.tally.inferredOnly == 0 && m_controller.review()->result->completeness.terms);
    const bool hasRoots = totals.rootCauses != 0 && totals.rootCauses < totals.clashes;
    m_clashes->set(
        number(totals.clashes),
        dotted({qt(Text::tr("{clash|clashes}", nullptr, totals.clashes)),
                hasRoots ? qt(Text::tr("%Ln root {cause|causes}", nullptr, totals.rootCauses)) : QString()}));
    m_clashes->setHidden(totals.clashes == 0);
    m_waived->set(number(totals.waived), tr("waived"));
    m_waived->setHidden(totals.waived == 0);
    m_new->set(number(totals.added), tr("new"));
    m_fixed->set(number(totals.fixed), tr("fixed"));
    m_gone->set(number(totals.gone), qt(Text::tr("gone")));
    m_gone->setHidden(totals.gone == 0);
    m_before->set(qt(percent(totals.figures.front().before)), tr("before"));
    m_compared->setVisible(compared);
}

} // namespace ontogauge::ui
