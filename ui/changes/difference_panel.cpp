#include "ui/changes/difference_panel.h"

#include "ui/changes/change_chart.h"
#include "ui/changes/change_entries.h"
#include "ui/changes/change_summary.h"
#include "ui/changes/change_view.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace ontogauge::ui {

DifferencePanel::DifferencePanel(Controller& controller)
    : m_controller(controller),
      m_summary(new ChangeSummary),
      m_tabBar(new QTabBar),
      m_words(searchField("changeFilter", tr("Filter changes"))),
      m_branchChip(new QToolButton),
      m_stack(new QStackedWidget),
      m_chart(new ChangeChart(controller)),
      m_note(makeAction(
          this, "noteOnChange", tr("Note on this change…"),
          [this] {
              if (const std::shared_ptr<const NoteTarget> change = shownView().selectedChange())
                  emit m_controller.noteWanted(*change);
          },
          Qt::CTRL | Qt::SHIFT | Qt::Key_G)),
      m_copy(makeAction(this, "copyChange", tr("Copy this change"), [this] { copy(); }))
{
    m_tabBar->setObjectName("changeTabs");
    m_tabBar->setAccessibleName(tr("Parts of the comparison"));
    m_tabBar->setDrawBase(false);
    m_tabBar->setExpanding(false);
    m_tabBar->setUsesScrollButtons(false);
    for (const QString& title : {tr("What changed"), tr("What follows"), tr("Findings")})
        m_tabBar->addTab(title);
    m_branchChip->setObjectName("branchChip");
    m_branchChip->setIcon(icon("close"));
    m_branchChip->setIconSize(QSize(3 * gap(), 3 * gap()) / 2);
    m_branchChip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_branchChip->setToolTip(qt(Text::tr("Remove this filter")));
    m_branchChip->hide();
    setLook(m_branchChip, "chip");
    m_words->setMaximumWidth(36 * gap());

    auto* findings = new QSplitter(Qt::Vertical);
    findings->setHandleWidth(1);
    findings->setChildrenCollapsible(false);
    findings->addWidget(m_chart);
    findings->addWidget(makeTab(2, "changedFindings"));
    findings->setSizes({4500, 5500});
    for (QWidget* tab : std::array<QWidget*, 3>{makeTab(0, "changedTerms"), makeTab(1, "consequences"), findings})
        m_stack->addWidget(tab);
    QBoxLayout* controls = row({m_tabBar, nullptr, m_branchChip, m_words}, 0, 0.7);
    controls->setStretchFactor(m_words, 100);
    controls->setContentsMargins(gap() / 2, gap() / 2, gap(), gap() / 2);
    setLayout(column({m_summary, widgetOf(controls, "tray"), m_stack}, 0, 0));

    connect(m_tabBar, &QTabBar::currentChanged, this, [this](int index) {
        m_stack->setCurrentIndex(index);
        enableCommands();
    });
    connect(m_words, &QLineEdit::textChanged, this, &DifferencePanel::refresh);
    connect(m_branchChip, &QToolButton::clicked, this, [this] { m_controller.chooseClass({}); });
    connect(&controller, &Controller::classChosen, this, &DifferencePanel::refresh);
    connect(&controller, &Controller::startedAfresh, m_words, &QLineEdit::clear);
    enableCommands();
}

QWidget* DifferencePanel::makeTab(std::size_t index, const char* name)
{
    const Tab& tab = m_tabs.at(index) = {new ChangeView, plainLabel({}, "quiet")};
    tab.view->setObjectName(name);
    tab.view->setAccessibleName(m_tabBar->tabText(static_cast<int>(index)));
    tab.view->addActions({m_note, m_copy});
    tab.empty->setObjectName("noChanges");
    tab.empty->setAlignment(Qt::AlignCenter);
    tab.empty->setWordWrap(true);
    tab.empty->setMargin(3 * gap());
    tab.empty->hide();
    connect(tab.view, &ChangeView::followed, this, &DifferencePanel::follow);
    connect(tab.view, &ChangeView::copyWanted, this, &DifferencePanel::copy);
    connect(tab.view, &ChangeView::rowSelected, this, [this](const Subject& about) {
        enableCommands();
        // The inspector must not go on showing another term beside one that is removed.
        if (about != Subject() || shownView().selectedChange() != nullptr)
            follow(about);
    });
    return widgetOf(column({tab.view, tab.empty}, 0, 0));
}

void DifferencePanel::addCommands(QMenu* view, QMenu* edit)
{
    for (int index = 0; index < m_tabBar->count(); ++index)
        view->addAction(makeAction(this, "showChangeTab", m_tabBar->tabText(index), [this, index] {
            emit wanted();
            m_tabBar->setCurrentIndex(index);
        }));
    view->addAction(makeAction(this, "findChange", m_words->placeholderText(), [this] {
        emit wanted();
        m_words->setFocus();
        m_words->selectAll();
    }));
    edit->addMenu(tr("Selected change"))->addActions({m_note, m_copy});
}

void DifferencePanel::setDifference(std::shared_ptr<const Difference> difference)
{
    if (std::exchange(m_difference, std::move(difference)) != m_difference)
        refresh();
}

void DifferencePanel::setStale(bool isStale)
{
    m_summary->setDisabled(isStale);
}

ChangeView& DifferencePanel::shownView() const
{
    return *m_tabs.at(static_cast<std::size_t>(m_tabBar->currentIndex())).view;
}

void DifferencePanel::refresh()
{
    m_listing.drop();
    if (!m_difference)
        return display(nullptr);
    if (!isVisible())
        return;
    const TermId branch = m_controller.chosenBranch();
    const Review* const review = m_controller.review().get();
    const QString name = branch == noTerm ? QString() : qt(review->names().display(branch));
    m_branchChip->setText(withoutMnemonic(fontMetrics().elidedText(name, Qt::ElideRight, 14 * gap())));
    m_branchChip->setHidden(branch == noTerm);
    const ChangeFilter filter{m_words->text(), branch == noTerm ? "" : review->graph().terms().id(branch)};
    if (m_list && m_list->difference == m_difference && m_list->filter == filter)
        return;
    m_controller.jobs().run(
        m_listing, tr("Listing changes"),
        [difference = m_difference, filter](const Job& job) { return listChanges(difference, filter, job); },
        [this](std::shared_ptr<const ChangeList> list) { display(std::move(list)); });
}

void DifferencePanel::display(std::shared_ptr<const ChangeList> list)
{
    const bool keepPlace = list && m_list && list->filter == m_list->filter &&
                           list->difference->before.name == m_list->difference->before.name;
    m_list = std::move(list);
    m_summary->setVisible(m_list != nullptr);
    if (!m_list) {
        for (const Tab& tab : m_tabs)
            tab.view->setEntries({}, false);
        m_chart->display(std::make_shared<const ChartData>(), false);
        return enableCommands();
    }
    m_summary->display(*m_list);
    m_chart->display({m_list, &m_list->chart}, keepPlace);
    const std::array makers{changedEntries, consequenceEntries, changedFindingEntries};
    const std::array whenEmpty{tr("No axiom has changed."),
                               tr("Nothing follows: both versions have the same subsumptions, types and answers."),
                               m_list->difference->after.review->model().constraints.empty()
                                   ? tr("There are no constraints, so no findings were compared. “Review the ontology” "
                                        "on the Review page turns on the built-in ones.")
                                   : tr("No finding is new, fixed or gone.")};
    for (std::size_t index = 0; index < m_tabs.size(); ++index) {
        const Tab& tab = m_tabs.at(index);
        Entries entries = makers.at(index)(m_list);
        tab.empty->setText(m_list->filter.isEmpty() ? whenEmpty.at(index) : tr("Nothing here matches the filter."));
        tab.empty->setVisible(entries.empty());
        tab.view->setHidden(entries.empty());
        tab.view->setEntries(std::move(entries), keepPlace);
    }
    enableCommands();
}

void DifferencePanel::follow(const Subject& target)
{
    if (target.kind() == Subject::Kind::Source)
        emit m_controller.sourceWanted(target);
    else
        m_controller.inspect(target);
}

void DifferencePanel::enableCommands()
{
    m_note->setEnabled(isVisible() && shownView().selectedChange() != nullptr);
    m_copy->setEnabled(isVisible() && shownView().selected() != nullptr);
}

void DifferencePanel::copy()
{
    if (const Entry* const entry = shownView().selected())
        m_controller.jobs().run(
            m_copying, tr("Copying"), [entry = *entry](const Job& job) { return outlineText(entry, job); },
            [](const QString& text) { QGuiApplication::clipboard()->setText(text); });
}

void DifferencePanel::showEvent(QShowEvent* /*event*/)
{
    refresh();
    enableCommands();
}

void DifferencePanel::hideEvent(QHideEvent* /*event*/)
{
    enableCommands();
}

} // namespace ontogauge::ui
