// What the page shows. What its commands do is in constraints_commands.cpp.

#include "ui/constraints/constraints_page.h"

#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/constraints/fixed_view.h"
#include "ui/constraints/preview_panel.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>
#include <QTreeView>

namespace ontogauge::ui {

ConstraintsPage::ConstraintsPage(Controller& controller, EditSession& session, QSettings& settings)
    : m_controller(controller), m_session(session), m_settings(settings)
{
    setObjectName("constraintsPage");
    makeActions();
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(makeList());
    halves->addWidget(makeLowerHalf());
    halves->setChildrenCollapsible(false);
    halves->setHandleWidth(1);
    halves->setStretchFactor(0, 1);
    halves->setStretchFactor(1, 2);
    setLayout(column({halves}));

    connect(&controller, &Controller::reviewChanged, this, &ConstraintsPage::takeReview);
    connect(&controller, &Controller::classChosen, this, &ConstraintsPage::refreshRows);
    connect(&controller, &Controller::constraintWanted, this, &ConstraintsPage::writeNew);
    connect(&controller, &Controller::startedAfresh, this, &ConstraintsPage::detachDrafts);
    connect(&session, &EditSession::draftsRestored, this, &ConstraintsPage::recoverDrafts);
    connect(&session, &EditSession::constraintRenamed, this, &ConstraintsPage::rename);
    connect(&session, &EditSession::aboutToSave, this, &ConstraintsPage::applyFinished);
    connect(&controller, &Controller::inspected, this, &ConstraintsPage::follow);
    showCurrent();
}

QString ConstraintsPage::title() const
{
    return qt(Text::tr("Constraints"));
}

QWidget* ConstraintsPage::makeList()
{
    m_list = new ConstraintList(
        this, [this](const std::string& id, bool on) { switchConstraint(id, on); },
        [this](const std::string& id) { return m_unapplied.contains(id); });
    m_view = new QTreeView;
    m_view->setObjectName("constraintList");
    m_view->setAccessibleName(title());
    m_view->setModel(m_list);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setRootIsDecorated(false);
    m_view->setUniformRowHeights(true);
    m_view->setAllColumnsShowFocus(true);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->addActions({m_actions.duplicate, m_actions.remove, m_actions.pattern});
    m_view->header()->setStretchLastSection(false);
    m_view->header()->setSectionsMovable(false);
    m_view->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_view->header()->setResizeContentsPrecision(50);
    m_view->header()->setSectionResizeMode(ConstraintList::Title, QHeaderView::Stretch);
    m_view->header()->setMinimumSectionSize(11 * gap());
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (index.isValid() && m_list->at(index.row()).id != m_current)
            select(m_list->at(index.row()).id);
    });
    connect(m_view, &QTreeView::clicked, this, &ConstraintsPage::inspectCurrent);
    connect(m_view, &QTreeView::activated, this, &ConstraintsPage::inspectCurrent);
    m_scope = elidedLabel("quiet");
    QBoxLayout* tools =
        row({toolButton(m_actions.write), toolButton(m_actions.gallery), toolButton(m_actions.duplicate),
             toolButton(m_actions.remove), toolButton(m_actions.pattern), m_scope},
            0.5, 0.5);
    tools->setStretchFactor(m_scope, 1);
    return widgetOf(column({widgetOf(tools), m_view}, 0, 0), "surface");
}

QWidget* ConstraintsPage::makeLowerHalf()
{
    m_applyButton = pushButton("applyConstraint", {}, [this] { apply(); });
    m_applyButton->setToolTip(qt(Text::tr("Until then it is only a draft. Saving applies it too.")));
    m_discardButton = pushButton("discardConstraint", qt(Text::tr("Discard")), [this] { discard(); });
    m_editor = new ConstraintEditor(
        m_controller, m_finder, [this] { return previewOrder(); }, [this] { noteEdit(); },
        widgetOf(row({m_applyButton, m_discardButton, nullptr})));
    m_notice = plainLabel();
    m_notice->setObjectName("noticeText");
    m_notice->setWordWrap(true);
    auto* notice = new QFrame;
    notice->setObjectName("axiomNotice");
    notice->setLayout(row({m_notice}, 0.8));
    QBoxLayout* editing = column({notice, m_editor}, 0, 0);
    editing->setStretchFactor(m_editor, 1);

    m_explanation = plainLabel();
    m_explanation->setObjectName("constraintExplanation");
    m_explanation->setWordWrap(true);
    m_lower = new QStackedWidget;
    m_lower->addWidget(widgetOf(editing));
    m_lower->addWidget(m_fixed = new FixedView(m_controller, m_session));
    m_lower->addWidget(centred(
        column({m_explanation,
                cardButton(qt(Text::tr("Write a constraint")),
                           qt(Text::tr("Put it together from blocks, and see at once who passes and who fails.")),
                           [this] { writeNew(); }),
                cardButton(qt(Text::tr("Choose from the gallery")),
                           qt(Text::tr("Everyday templates, design patterns, and patterns of your own.")),
                           [this] { showGallery(); })}),
        66));
    return m_lower;
}

void ConstraintsPage::showEvent(QShowEvent* event)
{
    Page::showEvent(event);
    if (!std::exchange(m_wasShown, true)) {
        // Give the list the height that the editor does not need.
        const int list = std::max(20 * gap(), std::min(height() - 70 * gap(), height() * 2 / 5));
        findChild<QSplitter*>()->setSizes({list, height() - list});
    }
    if (m_review != m_controller.review())
        refreshRows();
    refreshCommands();
}

void ConstraintsPage::hideEvent(QHideEvent* event)
{
    Page::hideEvent(event);
    refreshCommands();
}

/// The page opens on the constraint that the user was looking at elsewhere.
void ConstraintsPage::follow(const Subject& inspected)
{
    const std::shared_ptr<const Review>& review = m_controller.review();
    m_inspected = inspected;
    const std::optional<std::uint32_t> index = review ? inspected.constraint(*review) : std::nullopt;
    if (!index)
        return;
    const std::string& id = review->model().constraints[*index].id;
    if (m_review == review && m_list->find(id).isValid()) {
        select(id);
    } else if (!isVisible()) {
        m_current = id;
        m_shown.reset();
    }
}

void ConstraintsPage::takeReview()
{
    window()->installEventFilter(this);
    if (!m_controller.review())
        m_waiting.clear();
    refreshRows();
    refreshCommands();
}

void ConstraintsPage::whenReady(std::function<void()> act)
{
    if (!m_controller.review())
        return;
    emit wanted();
    if (m_review == m_controller.review()) {
        act();
        return;
    }
    m_waiting.push_back(std::move(act));
    if (!m_reading.isRunning())
        refreshRows();
}

/// Does no work while the page is hidden, since indexing the names of large files is slow.
void ConstraintsPage::refreshRows()
{
    const std::shared_ptr<const Review> review = m_controller.review();
    if (!review || (!isVisible() && m_waiting.empty())) {
        m_reading.drop();
        m_review.reset();
        return;
    }
    const TermId named = m_controller.chosenClass();
    const SharedEntityFinder known = review == m_review ? m_finder : nullptr;
    m_controller.jobs().run(
        m_reading, qt(Text::tr("Listing the constraints")),
        [review, named, known](const Job& job) {
            const std::shared_ptr<const Closure> closure(review, &review->closure());
            return std::pair(known ? known : std::make_shared<const EntityFinder>(review->result->model, closure, job),
                             listConstraints(*review->result, named, job));
        },
        [this, review, named](std::pair<SharedEntityFinder, std::vector<ConstraintRow>> found) {
            const bool fresh = std::exchange(m_review, review) != review;
            std::tie(m_finder, m_rows) = std::move(found);
            if (fresh && m_controller.state() == Controller::State::Current)
                m_applied.clear();
            m_scope->setText(named == noTerm ? QString()
                                             : qt(Text::tr("About %1").with(review->names().display(named))));
            showRows();
            if (fresh)
                m_editor->refreshPreview();
            // An edit may have given the constraint in the inspector another id, or switched it off.
            if (m_inspected.kind() == Subject::Kind::Constraint && !m_inspected.constraint(*review))
                inspectCurrent();
            for (const auto& act : std::exchange(m_waiting, {}))
                act();
        });
}

ConstraintRow ConstraintsPage::rowOfDraft(const std::string& key) const
{
    const ConstraintDraft& draft = m_unapplied.contains(key) ? m_unapplied.at(key).draft : m_applied.at(key);
    return {.id = key,
            .title = draft.label.text.empty() ? qt(Text::tr("New constraint")) : qt(draft.label.text),
            .mode = draft.mode,
            .severity = draft.severity,
            .active = draft.active,
            .isNew = true};
}

void ConstraintsPage::showRows()
{
    std::vector<ConstraintRow> rows;
    const auto addIfUnlisted = [&](const std::string& key) {
        if (std::ranges::find(m_rows, key, &ConstraintRow::id) == m_rows.end() &&
            std::ranges::find(rows, key, &ConstraintRow::id) == rows.end())
            rows.push_back(rowOfDraft(key));
    };
    for (const auto& entry : m_unapplied)
        addIfUnlisted(entry.first);
    for (const auto& entry : m_applied)
        addIfUnlisted(entry.first);
    append(rows, m_rows);
    const int place = std::max(m_view->currentIndex().row(), 0);
    const int scrolled = m_view->verticalScrollBar()->value();
    m_list->setRows(std::move(rows));
    m_view->doItemsLayout();
    m_view->verticalScrollBar()->setValue(scrolled);
    if (m_list->find(m_current).isValid())
        select(m_current);
    else
        select(m_list->rowCount() == 0 ? std::string() : m_list->at(std::min(place, m_list->rowCount() - 1)).id);
}

void ConstraintsPage::select(const std::string& key)
{
    if (m_current != key) {
        m_current = key;
        m_shown.reset();
    }
    m_view->setCurrentIndex(m_list->find(key));
    showCurrent();
}

void ConstraintsPage::showCurrent()
{
    const QString fixed = whyNotEditable(m_current);
    std::optional<EditorState> state;
    if (m_unapplied.contains(m_current))
        state = m_unapplied.at(m_current);
    else if (std::optional<ConstraintDraft> stored = storedDraft(m_current); stored && fixed.isEmpty())
        state = {std::move(*stored)};
    if (state && state != m_shown)
        m_editor->load(*state);
    m_shown = state;
    const Constraint* constraint = findConstraint(m_current);
    showNotice();
    m_lower->setCurrentIndex(state ? 0 : constraint != nullptr ? 1 : 2);
    if (constraint != nullptr && !state) {
        const Text blockless =
            constraint->query ? Text::tr("It is in %1, and is edited on the Query page.")
            : constraint->axiom
                ? Text::tr("No class expression can say this axiom, so it has no blocks. Change it in %1.")
                : Text::tr("It is nested too deeply, or has a test with no block. Change it in %1.");
        const QString place = shortPlace(m_review->graph(), m_review->model().ontology->placeOf(constraint->source));
        m_fixed->display(*m_review, *constraint, fixed.isEmpty() ? qt(blockless.with(place.toStdString())) : fixed);
    }
    m_explanation->setText(qt(!m_review ? Text::tr("The constraints are listed once the files are read.")
                              : m_scope->text().isEmpty() ? Text::tr("These files have no constraints yet.")
                                                          : Text::tr("No constraint is about the chosen class.")));
    refreshCommands();
}

void ConstraintsPage::refreshCommands()
{
    const bool open = m_controller.review() != nullptr;
    // Commands for the selected row are enabled only while the page is visible.
    const bool inSight = m_review && isVisible();
    const bool editing = inSight && m_shown.has_value();
    const bool pending = m_pending.contains(m_current);
    const bool changed = editing && !pending && m_unapplied.contains(m_current);
    const bool finished = editing && m_shown->isFinished();
    m_actions.write->setEnabled(open);
    m_actions.gallery->setEnabled(open);
    m_actions.duplicate->setEnabled(editing ||
                                    (inSight && !comesFrom(m_current, Origin::Pack) && storedDraft(m_current)));
    m_actions.remove->setEnabled(
        inSight && !m_current.empty() && !pending &&
        (whyNotEditable(m_current).isEmpty() || goesWithStatements(m_current) || isOwnShape(m_current)));
    const bool isShape = editing && m_shown->draft.mode == Mode::Shacl;
    m_actions.pattern->setEnabled(finished && !isShape);
    m_actions.apply->setEnabled(changed && finished);
    m_actions.discard->setEnabled(changed);
    if (m_formMenu != nullptr)
        m_formMenu->setEnabled(editing && !isShape);

    m_applyButton->setText(qt(isStored(m_current) ? Text::tr("Apply") : Text::tr("Add constraint")));
    m_applyButton->setEnabled(changed && finished);
    setLook(m_applyButton, changed && finished ? "primary" : "");
    m_discardButton->setEnabled(changed);
}

} // namespace ontogauge::ui
