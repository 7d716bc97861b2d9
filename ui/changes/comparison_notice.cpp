#include "ui/changes/comparison_notice.h"

#include "engine/validation/diff/difference.h"
#include "ui/changes/comparer.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace ontogauge::ui {

ComparisonNotice::ComparisonNotice(Comparer& comparer)
    : m_comparer(comparer),
      m_icon(plainLabel()),
      m_headline(headingLabel({})),
      m_advice(plainLabel()),
      m_details(new QPlainTextEdit),
      m_retry(pushButton("compareAgain", tr("Try again"), [&comparer] { comparer.refresh(); }))
{
    setObjectName("comparisonNotice");
    m_headline->setObjectName("comparisonHeadline");
    m_headline->setWordWrap(true);
    m_advice->setObjectName("comparisonAdvice");
    m_advice->setWordWrap(true);
    m_details->setObjectName("comparisonErrors");
    m_details->setAccessibleName(tr("What went wrong"));
    m_details->setReadOnly(true);
    m_details->setTabChangesFocus(true);
    m_details->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    QWidget* words = widgetOf(column({m_headline, m_advice}, 0, 0.2));
    QBoxLayout* top = row({m_icon, words, m_retry});
    top->setStretchFactor(words, 1);
    setLayout(column({widgetOf(top), m_details}, 1));
    hide();

    m_patience.setSingleShot(true);
    m_patience.setInterval(std::chrono::milliseconds(300));
    connect(&m_patience, &QTimer::timeout, this, &ComparisonNotice::refresh);
    connect(&comparer, &Comparer::changed, this, [this] {
        if (m_comparer.state() != Comparer::State::Working) {
            m_patience.stop();
            refresh();
        } else if (!m_patience.isActive()) {
            m_patience.start();
        }
    });
}

void ComparisonNotice::refresh()
{
    const Comparer::State state = m_comparer.state();
    m_retry->setVisible(state != Comparer::State::Working);
    if (state == Comparer::State::Failed)
        sayFailure();
    else if (state == Comparer::State::Cancelled)
        say(markFor(Severity::Warning), tr("The comparison was stopped."), aboutStaleResults());
    else if (state == Comparer::State::Working && !m_comparer.isCurrent())
        say({"reload", &Colours::warning}, tr("Comparing…"), aboutStaleResults());
    else
        hide();
}

QString ComparisonNotice::aboutStaleResults() const
{
    if (!m_comparer.difference() || (m_comparer.difference()->isSame() && m_comparer.difference()->findings.empty()))
        return {};
    const OldSide& shown = m_comparer.compared()->asked.side;
    return shown == m_comparer.side() ? tr("The changes below are out of date.")
                                      : tr("The changes below are still those from “%1”.").arg(shown.title());
}

void ComparisonNotice::sayFailure()
{
    QStringList errors;
    QStringList messages;
    bool hasLine = false;
    for (const Diagnostic& error : m_comparer.errors()) {
        if (error.level != Diagnostic::Level::Error)
            continue;
        errors << qt(error.text()).trimmed();
        messages << qt(error.file.empty() ? error.message : error.file + ": " + error.message);
        hasLine = hasLine || error.line != 0;
    }
    const bool isMendable = hasLine && m_comparer.side()->kind != OldSide::Kind::Revision;
    const QStringList advice{hasLine ? QString() : messages.join('\n'),
                             isMendable ? tr("Mend the line and try again, or choose another version.")
                                        : tr("Choose another version to compare with."),
                             aboutStaleResults()};
    say(markFor(Severity::Error), tr("The old version could not be read."),
        (advice[0] + '\n' + advice[1] + ' ' + advice[2]).trimmed(), hasLine ? errors.join('\n') : QString());
}

void ComparisonNotice::say(Mark mark, const QString& headline, const QString& advice, const QString& details)
{
    constexpr qsizetype mostLines = 7;
    setLook(this, m_comparer.state() == Comparer::State::Failed ? "error" : "warning");
    m_icon->setPixmap(icon(mark).pixmap(QSize(5 * gap(), 5 * gap()) / 2, devicePixelRatioF()));
    m_headline->setText(headline);
    m_advice->setText(advice);
    m_advice->setHidden(advice.isEmpty());
    m_details->setPlainText(details);
    m_details->setHidden(details.isEmpty());
    const auto lines = static_cast<int>(std::min(details.count('\n') + 2, mostLines));
    m_details->setFixedHeight(lines * m_details->fontMetrics().lineSpacing() + 2 * gap());
    show();
}

} // namespace ontogauge::ui
