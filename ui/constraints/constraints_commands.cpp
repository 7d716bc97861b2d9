// What the commands of the Constraints page do.

#include "ui/constraints/constraints_page.h"

#include "engine/authoring/drafts/reshaping.h"
#include "engine/authoring/edit/constraint_diff.h"
#include "engine/authoring/edit/origins.h"
#include "engine/authoring/edit/shape_change.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/review/review.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/constraints/draft_step.h"
#include "ui/constraints/gallery.h"
#include "ui/constraints/pattern_dialog.h"

#include <QAction>
#include <QCloseEvent>
#include <QComboBox>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace ontogauge::ui {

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

void ConstraintsPage::inspectCurrent()
{
    const Constraint* constraint = findConstraint(m_current);
    if (constraint == nullptr || !constraint->active)
        return m_controller.inspect({});
    m_controller.inspect(Subject::ofConstraint(
        *m_review, static_cast<std::uint32_t>(constraint - m_review->model().constraints.data())));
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
    if (copy.mode == Mode::Shacl)
        copy.mode = Mode::Prescriptive;
    if (copy.condition.is(RDFS::Resource) && comesFrom(m_current, Origin::Shape))
        copy.condition =
            draftOf(*m_review->model().ontology, findConstraint(m_current)->condition).value_or(ClassExpression());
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
    if (!isStored(key))
        return discard();
    EditSession::Done done = whenEdited(key, [this](const std::string& id) {
        m_unapplied.erase(id);
        m_applied.erase(id);
        std::erase_if(m_rows, [&](const ConstraintRow& row) { return row.id == id; });
    });
    if (goesWithStatements(key))
        m_session.change(qt(Text::tr("Delete constraint")), unmarking(m_review->model(), *findConstraint(key)),
                         std::move(done));
    else
        m_session.removeConstraint(key, std::move(done));
}

std::optional<Change> ConstraintsPage::switchingByStatement(const std::string& id, bool on) const
{
    const Constraint* const constraint = findConstraint(id);
    if (comesFrom(id, Origin::SavedQuery) && whyNotEditable(id).isEmpty()) {
        SavedQuery saved = constraint->query->saved;
        saved.active = on;
        return replacingQuery(m_review->model(), *constraint, saved);
    }
    // One that has blocks is switched as its draft, which keeps the statement in the shape's file.
    if (isOwnShape(id) && whyNotEditable(id).isEmpty())
        return std::nullopt;
    if (isOwnShape(id))
        return switchingShape(m_review->model(), *constraint, on);
    if (comesFrom(id, Origin::Pack) || (constraint != nullptr && constraint->isFromShaclOrRdfCv() &&
                                        m_review->graph().terms().isIri(constraint->annotations)))
        return switchingInPack(m_review->model(), *constraint, on);
    return std::nullopt;
}

void ConstraintsPage::switchConstraint(const std::string& key, bool on)
{
    if (!m_review || m_pending.contains(key))
        return;
    const auto take = [this, on](const std::string& id) {
        if (const auto row = std::ranges::find(m_rows, id, &ConstraintRow::id); row != m_rows.end())
            row->active = on;
        if (m_unapplied.contains(id))
            m_unapplied[id].draft.active = on;
    };
    if (!isStored(key)) {
        const DraftRow before = draftRow(key);
        take(key);
        record(qt(Text::tr("Change draft")), before, key);
        // Queued, because the view is still handling the click.
        QMetaObject::invokeMethod(
            this, [this] { showRows(); }, Qt::QueuedConnection);
    } else if (const std::optional<Change> change = switchingByStatement(key, on)) {
        const QString name = qt(on ? Text::tr("Switch constraint on") : Text::tr("Switch constraint off"));
        if (isOwnShape(key))
            m_session.change(name, *change, whenEdited(key, take));
        else
            m_session.changeConstraints(name, *change, whenEdited(key, take));
    } else if (std::optional<ConstraintDraft> draft = storedDraft(key); draft && whyNotEditable(key).isEmpty()) {
        draft->active = on;
        m_session.replaceConstraint(key, *draft, whenEdited(key, [this, take, draft](const std::string& id) {
                                        m_applied[id] = *draft;
                                        take(id);
                                    }));
    } else {
        emit m_controller.announced(
            qt(Text::tr("A constraint that cannot be edited cannot be switched off by itself")));
    }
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
