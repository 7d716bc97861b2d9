#include "ui/review/headline.h"

#include "engine/report/report.h"
#include "engine/review/scope.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLabel>

namespace ontogauge {

class Headline::Figure final : public QWidget {
public:
    Figure(const char* name, const QString& tip) : m_value(headingLabel({}, 1.9)), m_caption(elidedLabel("quiet"))
    {
        m_value->setObjectName(name);
        setToolTip(plainTip(tip));
        setLayout(column({m_value, m_caption}, 0, 0));
    }

    void set(const QString& value, const QString& caption)
    {
        m_value->setText(value);
        m_caption->setText(caption);
        setAccessibleName(value + ' ' + caption);
    }

private:
    QLabel* m_value;
    QLabel* m_caption;
};

struct Headline::Counts {
    Share share;
    QString caption;
    Tally tally;
    std::ptrdiff_t clashes = 0;
};

Headline::Headline(Controller& controller)
    : m_controller(controller),
      m_complete(new Figure("completeness", tr("The share that has no violation."))),
      m_violations(new Figure("violationCount", tr("One for each object and each constraint that it fails."))),
      m_implied(
          new Figure("impliedCount",
                     tr("The violations where the ontology implies what is asked for, but no one has stated it."))),
      m_clashes(new Figure("clashCount", tr("Contradictions. Each counts as an error.")))
{
    QBoxLayout* figures = row({m_complete, m_violations, m_implied, m_clashes, nullptr}, 0, 4);
    figures->setContentsMargins(gap() * 3 / 2, gap(), gap(), 0);
    setLayout(figures);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&controller, &Controller::reviewChanged, this, &Headline::refresh);
    connect(&controller, &Controller::classChosen, this, &Headline::refresh);
}

void Headline::refresh()
{
    m_counting.drop();
    if (!m_controller.review())
        return;
    const auto count = [scope = Scope{m_controller.review(), m_controller.chosenClass()}](const Job& job) {
        const Result& result = *scope.review->result;
        Counts counts;
        Tally positive;
        for (std::uint32_t index = 0; index < result.constraints.size(); ++index) {
            job.poll();
            const Tally tally = scope.tallyOf(index);
            counts.tally += tally;
            positive += result.constraints[index].mode == Mode::Negative ? Tally() : tally;
        }
        counts.clashes = std::ranges::count_if(scope.review->clashes, [&](auto& clash) { return scope.holds(clash); });
        const ClassResult* const named = scope.named == noTerm ? nullptr : result.findClass(scope.named);
        counts.share = named != nullptr ? named->completeness() : result.completeness.individuals;
        counts.caption =
            qt(named != nullptr ? Text::tr("of %Ln {instance|instances} complete", nullptr, named->instances)
                                : Text::tr("of %Ln {individual|individuals} complete", nullptr, result.individuals));
        if (!counts.share) {
            counts.share = shareOf(positive.checked - positive.violating, positive.checked);
            counts.caption = qt(counts.share ? Text::tr("of %Ln {check|checks} passed", nullptr, positive.checked)
                                             : Text::tr("no constraint applies"));
        }
        return counts;
    };
    m_controller.jobs().run(m_counting, tr("Counting"), count, [this](const Counts& counts) { display(counts); });
}

void Headline::display(const Counts& counts)
{
    m_complete->set(qt(percent(counts.share)), counts.caption);
    m_violations->set(number(counts.tally.violating),
                      qt(Text::tr("{violation|violations}", nullptr, counts.tally.violating)));
    m_implied->set(number(counts.tally.inferredOnly), tr("only implied"));
    m_clashes->set(number(counts.clashes), qt(Text::tr("{clash|clashes}", nullptr, counts.clashes)));
    m_clashes->setHidden(counts.clashes == 0);
}

} // namespace ontogauge
