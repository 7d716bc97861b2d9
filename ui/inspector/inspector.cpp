#include "ui/inspector/inspector.h"

#include "ui/common/page.h"
#include "ui/common/widgets.h"
#include "ui/inspector/subject_entries.h"
#include "ui/outline/outline_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QScrollBar>
#include <QToolButton>

namespace ontogauge::ui {

Inspector::Inspector(Controller& controller)
    : m_controller(controller),
      m_back(makeAction(
          this, "back", tr("&Back"), [this] { step(-1); }, QKeySequence::Back)),
      m_forward(makeAction(
          this, "forward", tr("F&orward"), [this] { step(1); }, QKeySequence::Forward)),
      m_view(new OutlineView),
      m_reading(column({m_view}, 0, 0))
{
    m_back->setIcon(icon("back"));
    m_forward->setIcon(icon("forward"));
    m_view->setObjectName("inspector");
    m_view->setAccessibleName(tr("Inspector"));
    setLook(m_view, "side");
    QToolButton* overview =
        toolButton(makeAction(this, "overview", tr("Overview"), [this] { visit({}); }), Qt::ToolButtonTextOnly);
    m_controls = row(
        {toolButton(m_back, Qt::ToolButtonIconOnly), toolButton(m_forward, Qt::ToolButtonIconOnly), nullptr, overview},
        0.7, 0.3);
    setLayout(column({widgetOf(m_controls), widgetOf(m_reading)}, 0, 0));

    OutlineModel* outline = &m_view->outline();
    const auto explain = [this, outline] {
        if (m_shown != m_controller.review())
            return;
        if (m_controller.explainer())
            outline->setExplainer(m_controller.explainer());
        else
            m_controller.prepareExplainer();
    };
    // Queued, because the model emits this while it adds rows, and must finish that first.
    connect(outline, &OutlineModel::explainerNeeded, this, explain, Qt::QueuedConnection);
    connect(&controller, &Controller::explainerReady, this, explain);
    connect(&controller, &Controller::explainerAbandoned, outline, &OutlineModel::stopWaiting);
    connect(&controller, &Controller::inspected, this, &Inspector::visit);
    connect(&controller, &Controller::reviewChanged, this, &Inspector::refresh);
    connect(&controller, &Controller::startedAfresh, this, [this] {
        m_history = {Subject()};
        m_at = 0;
    });
    connect(m_view, &OutlineView::followed, this, &Inspector::visit);
    refresh();
}

void Inspector::addCommands(const Menus& menus)
{
    menus.view->addActions({m_back, m_forward});
    menus.view->addAction(makeAction(
        this, "focusInspector", tr("Go to the &inspector"),
        [this] { (m_view->isVisible() || m_editor == nullptr ? m_view : m_editor)->setFocus(); },
        Qt::CTRL | Qt::Key_I));
}

void Inspector::addControl(QAction* action)
{
    m_controls->addWidget(toolButton(action, Qt::ToolButtonIconOnly));
}

void Inspector::addFooter(QWidget* footer)
{
    m_reading->addWidget(footer);
}

void Inspector::setEditor(QWidget* editor, QAction* toggle)
{
    m_editor = editor;
    m_editor->hide();
    layout()->addWidget(editor);
    addControl(toggle);
}

void Inspector::showEditor(bool isShown)
{
    const bool hadFocus = m_editor->isAncestorOf(window()->focusWidget());
    m_reading->parentWidget()->setHidden(isShown);
    m_editor->setVisible(isShown);
    if (hadFocus && !isShown)
        m_view->setFocus();
}

void Inspector::visit(const Subject& subject)
{
    if (subject.kind() == Subject::Kind::Query) {
        emit m_controller.queryWanted(subject);
        return;
    }
    if (subject.kind() == Subject::Kind::Source) {
        emit m_controller.sourceWanted(subject);
        return;
    }
    if (subject == m_history[m_at])
        return;
    m_history.resize(++m_at);
    m_history.push_back(subject);
    refresh();
}

void Inspector::step(int by)
{
    m_at += by;
    refresh();
}

void Inspector::refresh()
{
    const SharedReview& review = m_controller.review();
    m_back->setEnabled(review && m_at > 0);
    m_forward->setEnabled(review && m_at + 1 < m_history.size());
    const Subject subject = m_history[m_at];
    const auto display = [this, review, subject](Entries entries) {
        const int scrolled =
            std::exchange(m_shownSubject, subject) == subject ? m_view->verticalScrollBar()->value() : 0;
        m_shown = review;
        m_view->outline().setEntries(std::move(entries));
        // After a note or an edit, the reader goes on where they were.
        if (scrolled != 0)
            m_view->doItemsLayout();
        m_view->verticalScrollBar()->setValue(scrolled);
    };
    m_describing.drop();
    emit showing(subject);
    if (!review)
        return display({});
    const auto describe = [review, subject, supplement = m_supply ? m_supply(subject) : nullptr](const Job& job) {
        Entries entries = subjectEntries(review, subject, job);
        if (supplement)
            supplement(entries, job);
        return entries;
    };
    m_controller.jobs().run(m_describing, tr("Looking it up"), describe, display);
}

} // namespace ontogauge::ui
