#include "ui/hierarchy/repair_guard.h"

#include "engine/authoring/fixes/consequences.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/editing/edit_session.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>

namespace ontogauge::ui {

RepairGuard::RepairGuard(Controller& controller, EditSession& edits)
    : m_controller(controller),
      m_edits(edits),
      m_heading(headingLabel({})),
      m_victims(plainLabel()),
      m_reasons(plainLabel({}, "quiet")),
      m_leave(pushButton("leaveRepair", tr("Leave it"), [this] { dismiss(); })),
      m_trying([this] { emit tryingChanged(); })
{
    setObjectName("repairQuestion");
    setAccessibleName(tr("What the repair would cause"));
    setLook(this, "warning");
    setLook(m_leave, "primary");
    m_victims->setObjectName("repairVictims");
    for (QLabel* label : {m_heading, m_victims, m_reasons}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    QPushButton* anyway = pushButton("repairAnyway", tr("Do it anyway"), [this] { apply(); });
    setLayout(column({m_heading, m_victims, m_reasons, widgetOf(row({nullptr, anyway, m_leave}))}, 1.5, 0.5));
    QAction* escape = makeAction(
        this, "dismissRepair", m_leave->text(), [this] { dismiss(); }, Qt::Key_Escape);
    escape->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(escape);
    hide();
    // The dry run's result is stale once the files are read again.
    connect(&controller, &Controller::reading, this, [this] {
        if (m_trying.isRunning() || !isHidden())
            emit m_controller.announced(tr("The files changed, so the repair was not made"));
        dismiss();
    });
}

void RepairGuard::propose(const QString& name, Change change)
{
    dismiss();
    if (change.added.empty())
        return emit m_controller.announced(tr("This is said already"));
    m_name = name;
    m_change = std::move(change);
    m_controller.jobs().run(
        m_trying, tr("Trying the repair"),
        [before = m_controller.review(), edited = m_edits.previewOf(m_change)](const Job& job) {
            return consequencesOf(*before, edited(job), job);
        },
        [this](const Consequences& consequences) {
            if (consequences.isHarmless())
                apply();
            else
                ask(consequences);
            emit tryingChanged();
        });
    emit tryingChanged();
}

void RepairGuard::ask(const Consequences& consequences)
{
    constexpr std::size_t mostNames = 12;
    constexpr std::size_t mostReasons = 2;
    const auto sentences = [&](std::size_t most) {
        QStringList lines;
        if (const auto& names = consequences.individuals; !names.empty())
            lines << qt(Text::tr("%Ln {individual|individuals} would be in a clash: %1.", nullptr, std::ssize(names))
                            .with(listed(names, most)));
        if (const auto& names = consequences.emptied; !names.empty())
            lines << qt(Text::tr("%Ln {class|classes} could have no instance: %1.", nullptr, std::ssize(names))
                            .with(listed(names, most)));
        return lines.join('\n');
    };
    m_heading->setText(tr("“%1” would cause a clash").arg(m_name));
    m_victims->setText(sentences(mostNames));
    m_victims->setToolTip(plainTip(sentences(20 * mostNames)));
    const std::span<const std::string> reasons = consequences.reasons;
    m_reasons->setText(qt(join(reasons.first(std::min(reasons.size(), mostReasons)), "\n")));
    m_leave->setAccessibleDescription(m_heading->text() + ". " + m_victims->text());
    show();
    m_leave->setFocus();
}

void RepairGuard::apply()
{
    const Change change = std::move(m_change);
    dismiss();
    m_isApplying = true;
    emit tryingChanged();
    m_edits.change(m_name, change, [this, alive = QPointer(this), name = m_name](const EditResult& result) {
        if (!alive)
            return;
        m_isApplying = false;
        if (result)
            emit m_controller.announced(tr("Done: %1").arg(name));
        emit tryingChanged();
    });
}

void RepairGuard::dismiss()
{
    m_trying.drop();
    m_change = {};
    if (!isHidden()) {
        emit answered();
        hide();
    }
}

} // namespace ontogauge::ui
