// What the commands of the Constraints page do.

#include "ui/constraints/constraints_page.h"

#include "engine/authoring/drafts/reshaping.h"
#include "engine/authoring/edit/constraint_diff.h"
#include "engine/authoring/edit/origins.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/review/review.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/constraints/gallery.h"
#include "ui/constraints/pattern_dialog.h"
#include "ui/editing/edit_session.h"

#include <QAction>
#include <QApplication>
#include <QCloseEvent>
#include <QComboBox>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QUndoStack>

namespace ontogauge::ui {
namespace {

/// The undo command for a draft change that has already been made. Typing in one field merges into one step.
class DraftStep final : public QUndoCommand {
public:
    DraftStep(EditorState before, EditorState after, std::function<void(const EditorState&)> restore)
        : QUndoCommand(qt(Text::tr("Change draft"))),
          m_before(std::move(before)),
          m_after(std::move(after)),
          m_restore(std::move(restore))
    {
        if (const QWidget* focus = QApplication::focusWidget();
            focus != nullptr && focus->testAttribute(Qt::WA_InputMethodEnabled))
            m_field = focus->objectName();
    }

    void undo() override { m_restore(m_before); }
    void redo() override
    {
        if (!std::exchange(m_isNew, false))
            m_restore(m_after);
    }
    [[nodiscard]] int id() const override { return m_field.isEmpty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand* command) override
    {
        const auto& next = *static_cast<const DraftStep*>(command);
        if (next.m_field == m_field)
            m_after = next.m_after;
        return next.m_field == m_field;
    }

private:
    EditorState m_before;
    EditorState m_after;
    std::function<void(const EditorState&)> m_restore;
    QString m_field;
    bool m_isNew = true;
};

} // namespace

void ConstraintsPage::makeActions()
{
    const auto action = [this](const char* name, const Text& text, const Text& brief, const char* drawing,
                               void (ConstraintsPage::*act)(), const QKeySequence& keys = {}) {
        QAction* made = makeAction(
            this, name, qt(text), [this, act] { (this->*act)(); }, keys);
        made->setIconText(qt(brief));
        made->setToolTip(qt(text).remove('&'));
        made->setIcon(icon(drawing));
        made->setIconVisibleInMenu(false);
        return made;
    };
    m_actions = {action("newConstraint", Text::tr("&New constraint"), Text::tr("New"), "add",
                        &ConstraintsPage::writeNew, QKeySequence::New),
                 action("gallery", Text::tr("&Gallery of templates and patterns…"), Text::tr("Gallery"), "gallery",
                        &ConstraintsPage::showGallery, Qt::CTRL | Qt::Key_G),
                 action("duplicateConstraint", Text::tr("D&uplicate constraint"), Text::tr("Duplicate"), "duplicate",
                        &ConstraintsPage::duplicate, Qt::CTRL | Qt::Key_D),
                 action("deleteConstraint", Text::tr("&Delete constraint"), Text::tr("Delete"), "close",
                        &ConstraintsPage::remove),
                 action("saveAsPattern", Text::tr("Make a &pattern of the constraint…"), Text::tr("Make a pattern"),
                        "export", &ConstraintsPage::saveAsPattern),
                 action("applyChanges", Text::tr("&Apply the changes"), Text::tr("Apply"), "pass",
                        &ConstraintsPage::apply, Qt::CTRL | Qt::Key_Return),
                 action("discardChanges", Text::tr("Di&scard the changes"), Text::tr("Discard"), "close",
                        &ConstraintsPage::discard)};
    m_actions.remove->setShortcut(QKeySequence::Delete);
    m_actions.remove->setShortcutContext(Qt::WidgetShortcut);
}

void ConstraintsPage::addCommands(const Menus& menus)
{
    menus.edit->addSeparator();
    menus.edit->addActions({m_actions.write, m_actions.gallery});
    QMenu* chosen = menus.edit->addMenu(qt(Text::tr("Chosen &constraint")));
    chosen->addActions({m_actions.apply, m_actions.discard, m_actions.duplicate, m_actions.remove, m_actions.pattern});
    m_formMenu = addMenuFor(m_editor->formBox(), chosen, qt(Text::tr("Convert &to")));
    refreshCommands();
}

void ConstraintsPage::startDraft(const ConstraintDraft& draft)
{
    // The key of a new draft starts with a space, so that it cannot be a constraint's id.
    m_current = ' ' + std::to_string(++m_drafts);
    m_unapplied[m_current] = {draft};
    m_shown.reset();
    m_session.draftStack()->clear();
    showRows();
    m_editor->focusFirstGap();
}

void ConstraintsPage::inspectCurrent()
{
    const Constraint* constraint = findConstraint(m_current);
    if (constraint == nullptr || !constraint->active)
        return m_controller.inspect({});
    m_controller.inspect(Subject::ofConstraint(
        *m_review, static_cast<std::uint32_t>(constraint - m_review->model().constraints.data())));
}

void ConstraintsPage::noteEdit()
{
    if (!m_shown || m_shown == m_editor->state())
        return;
    m_session.draftStack()->push(new DraftStep(*m_shown, m_editor->state(), [this](const EditorState& state) {
        m_editor->load(state);
        keepEdit(state);
    }));
    keepEdit(m_editor->state());
}

void ConstraintsPage::keepEdit(const EditorState& state)
{
    m_shown = state;
    m_unapplied[m_current] = state;
    m_list->retitle(m_current, rowOfDraft(m_current));
    if (const std::optional<ConstraintDraft> stored = storedDraft(m_current); stored && state == EditorState{*stored})
        m_unapplied.erase(m_current);
    refreshCommands();
}

void ConstraintsPage::writeNew()
{
    whenReady([this] {
        ConstraintDraft draft{.conclusion = newRequirement()};
        if (const TermId named = m_controller.chosenClass(); named != noTerm)
            draft.condition = ClassExpression::named(m_review->graph().terms().text(named));
        startDraft(draft);
    });
}

void ConstraintsPage::duplicate()
{
    ConstraintDraft copy = m_shown ? m_shown->draft : storedDraft(m_current).value();
    copy.iri.clear();
    copy.notes.clear();
    copy.origin = {};
    if (!copy.label.text.empty())
        copy.label.text += " (copy)";
    whenReady([this, copy] { startDraft(copy); });
}

void ConstraintsPage::remove()
{
    const std::string key = m_current;
    const auto removeFromFiles = [&] {
        return goesWithStatements(key) ? m_session.change(qt(Text::tr("Delete constraint")),
                                                          unmarking(m_review->model(), *findConstraint(key)))
                                       : m_session.removeConstraint(key);
    };
    if (isStored(key) && !removeFromFiles())
        return;
    m_unapplied.erase(key);
    m_applied.erase(key);
    std::erase_if(m_rows, [&](const ConstraintRow& row) { return row.id == key; });
    showRows();
}

void ConstraintsPage::apply()
{
    applyDraft(std::string(m_current));
    showRows();
}

void ConstraintsPage::applyDraft(const std::string& key)
{
    const ConstraintDraft draft = m_unapplied.at(key).draft;
    // Use the controller's review, since the page drops its own while it is hidden.
    const std::shared_ptr<const Review> review = m_controller.review();
    const bool stored =
        m_applied.contains(key) || (review && authoring::findConstraint(review->model(), key) != nullptr);
    const EditResult result = stored ? m_session.replaceConstraint(key, draft) : m_session.addConstraint(draft);
    if (!result)
        return;
    m_unapplied.erase(key);
    rename(key, result.constraintId);
    m_applied[result.constraintId] = draft;
}

void ConstraintsPage::applyFinished()
{
    if (m_unapplied.empty())
        return;
    for (const auto& [key, state] : std::map(m_unapplied))
        if (state.isFinished() && m_unapplied.contains(key))
            applyDraft(key);
    showRows();
}

void ConstraintsPage::discard()
{
    m_unapplied.erase(m_current);
    m_session.draftStack()->clear();
    showRows();
}

bool ConstraintsPage::switchInFiles(std::string& id, bool on)
{
    const Constraint* const constraint = findConstraint(id);
    const QString name = qt(on ? Text::tr("Switch constraint on") : Text::tr("Switch constraint off"));
    if (comesFrom(id, Origin::SavedQuery) && whyNotEditable(id).isEmpty()) {
        SavedQuery saved = constraint->query->saved;
        saved.active = on;
        return m_session.changeConstraints(name, replacingQuery(m_review->model(), *constraint, saved)).done;
    }
    if (comesFrom(id, Origin::Pack) || (constraint != nullptr && constraint->isFromShaclOrRdfCv() &&
                                        m_review->graph().terms().isIri(constraint->annotations)))
        return m_session.changeConstraints(name, switchingInPack(m_review->model(), *findConstraint(id), on)).done;
    std::optional<ConstraintDraft> draft = storedDraft(id);
    if (!draft || !whyNotEditable(id).isEmpty()) {
        emit m_controller.announced(
            qt(Text::tr("A constraint that cannot be edited cannot be switched off by itself")));
        return false;
    }
    draft->active = on;
    const EditResult result = m_session.replaceConstraint(id, *draft);
    if (result) {
        rename(id, result.constraintId);
        id = result.constraintId;
        m_applied[id] = *draft;
    }
    return result.done;
}

void ConstraintsPage::switchConstraint(std::string id, bool on)
{
    if (!m_review || (isStored(id) && !switchInFiles(id, on)))
        return;
    if (const auto row = std::ranges::find(m_rows, id, &ConstraintRow::id); row != m_rows.end())
        row->active = on;
    if (m_unapplied.contains(id))
        m_unapplied[id].draft.active = on;
    // Queued, because the view is still handling the click.
    QMetaObject::invokeMethod(
        this, [this] { showRows(); }, Qt::QueuedConnection);
}

void ConstraintsPage::rename(const std::string& from, const std::string& to)
{
    m_applied.erase(from);
    if (auto changes = m_unapplied.extract(from))
        m_unapplied[to] = std::move(changes.mapped());
    if (const auto row = std::ranges::find(m_rows, from, &ConstraintRow::id); row != m_rows.end())
        row->id = to;
    if (m_current == from)
        m_current = to;
}

void ConstraintsPage::showGallery()
{
    whenReady([this] {
        auto* gallery = new Gallery(this, m_controller, m_session, m_settings, m_finder,
                                    [this](const ConstraintDraft& draft, bool add) {
                                        startDraft(draft);
                                        if (add)
                                            apply();
                                    });
        gallery->open();
    });
}

void ConstraintsPage::saveAsPattern()
{
    askToSavePattern(this, m_controller, m_settings, m_editor->state().draft, m_finder);
}

bool ConstraintsPage::mayClose()
{
    if (m_unapplied.empty())
        return true;
    emit wanted();
    m_current = m_unapplied.begin()->first;
    showRows();
    QMessageBox question(QMessageBox::NoIcon, title(),
                         qt(Text::tr("%n {constraint has|constraints have} changes that are not applied. If you close "
                                     "now, they are lost.",
                                     nullptr, std::ssize(m_unapplied))),
                         QMessageBox::Discard | QMessageBox::Cancel, this);
    question.setObjectName("unappliedQuestion");
    question.setDefaultButton(QMessageBox::Cancel);
    return question.exec() == QMessageBox::Discard;
}

bool ConstraintsPage::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::Close || watched != window() || mayClose())
        return false;
    event->ignore();
    return true;
}

} // namespace ontogauge::ui
