#include "ui/notes/note_commands.h"

#include "engine/authoring/notes/note_targets.h"
#include "ui/common/page.h"
#include "ui/common/widgets.h"
#include "ui/inspector/inspector.h"
#include "ui/notes/note_entries.h"
#include "ui/notes/note_list.h"
#include "ui/notes/review_note_dialog.h"
#include "ui/outline/outline_view.h"

#include <QMenu>

namespace ontogauge::ui {

NoteCommands::NoteCommands(AnswerBook& answers, Inspector& inspector, const Menus& menus)
    : QObject(&inspector),
      m_inspector(inspector),
      m_book(new NoteBook(answers, this)),
      m_onSubject(makeAction(
          this, "noteOnSubject", tr("Review note…"),
          [this] { noteOn(m_book->controller().review(), m_subject, noTriple); }, Qt::CTRL | Qt::SHIFT | Qt::Key_M)),
      m_onLine(makeAction(
          this, "noteOnLine", tr("Review note on this line…"), [this] { noteOnLine(); },
          Qt::CTRL | Qt::SHIFT | Qt::Key_I))
{
    Controller& controller = answers.controller();
    QAction* list = makeAction(
        this, "allNotes", tr("All review notes…"), [this] { openList(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_J);
    for (QAction* action : {m_onSubject, m_onLine, list})
        action->setEnabled(false);
    m_onSubject->setIcon(icon("note"));
    menus.edit->addSeparator();
    menus.edit->addActions({m_onSubject, m_onLine, list});
    inspector.addControl(m_onSubject);
    inspector.setSupplements([this](const Subject& subject) -> Inspector::Supplement {
        const std::shared_ptr<const NoteListing> listing = m_book->listing();
        if (!listing)
            return nullptr;
        return
            [listing, subject](Entries& entries, const Job& job) { addNoteEntries(entries, *listing, subject, job); };
    });

    OutlineView& view = inspector.view();
    view.setEntryAction(m_onLine);
    connect(view.selectionModel(), &QItemSelectionModel::currentChanged, this, &NoteCommands::followLine);
    connect(view.model(), &QAbstractItemModel::modelReset, this, &NoteCommands::followLine);
    connect(&view, &OutlineView::noteChosen, this, &NoteCommands::openDialog);
    connect(&inspector, &Inspector::showing, this, &NoteCommands::follow);
    connect(&controller, &Controller::noteWanted, this, &NoteCommands::openDialog);
    connect(&controller, &Controller::reviewChanged, list,
            [list, &controller] { list->setEnabled(controller.review() != nullptr); });
    connect(&controller, &Controller::startedAfresh, this, [this] {
        m_finding.drop();
        if (m_dialog)
            m_dialog->reject();
    });
}

void NoteCommands::follow(const Subject& subject)
{
    const std::shared_ptr<const Review>& review = m_book->controller().review();
    m_subject = subject;
    const TermId term = review ? subject.term(*review) : noTerm;
    m_onSubject->setEnabled(
        review && (findingOf(*review, subject) || (term != noTerm && !review->graph().terms().isLiteral(term))));
}

void NoteCommands::followLine()
{
    OutlineView& view = m_inspector.view();
    const Entry* const line = view.currentIndex().isValid() ? &view.outline().entry(view.currentIndex()) : nullptr;
    m_onLine->setEnabled(line != nullptr && (line->statement != noTriple || line->finding != Subject() || line->noted));
}

void NoteCommands::noteOnLine()
{
    OutlineView& view = m_inspector.view();
    if (!view.currentIndex().isValid())
        return;
    const Entry& line = view.outline().entry(view.currentIndex());
    if (line.noted)
        openDialog(NoteTarget(*line.noted));
    else
        noteOn(m_inspector.shown(), line.finding, line.statement);
}

void NoteCommands::noteOn(const std::shared_ptr<const Review>& review, const Subject& subject, TripleId statement)
{
    const auto find = [review, subject, statement](const Job& job) {
        if (statement != noTriple)
            return targetOfAxiom(*review, AxiomSet(review->result->model, job), statement);
        const std::optional<FindingRef> finding = findingOf(*review, subject);
        return finding ? targetOfFinding(*review, *finding) : targetOfTerm(*review, subject.term(*review));
    };
    m_book->controller().jobs().run(m_finding, NoteBook::tr("Review notes"), find,
                                    [this](const NoteTarget& target) { openDialog(target); });
}

void NoteCommands::openDialog(const NoteTarget& target)
{
    if (!m_book->controller().review())
        return;
    if (m_dialog)
        m_dialog->reject();
    QString draft;
    const auto kept = std::ranges::find_if(m_drafts, [&](const auto& each) { return each.first.isSameAs(target); });
    if (kept != m_drafts.end()) {
        draft = kept->second;
        m_drafts.erase(kept);
    }
    m_dialog = new ReviewNoteDialog(*m_book, target, draft, m_inspector.window());
    connect(m_dialog, &QDialog::finished, this, [this, target, dialog = m_dialog.data()] {
        if (!dialog->draft().isEmpty())
            m_drafts.emplace_back(target, dialog->draft());
        m_dialog = nullptr;
    });
    m_dialog->open();
}

void NoteCommands::openList()
{
    if (!m_list)
        m_list = new NoteList(*m_book, m_inspector.window());
    m_list->show();
    m_list->raise();
    m_list->activateWindow();
}

} // namespace ontogauge::ui
