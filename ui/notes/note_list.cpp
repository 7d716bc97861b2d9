#include "ui/notes/note_list.h"

#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

namespace ontogauge::ui {
namespace {

enum NoteColumn { StateColumn, TextColumn, TargetColumn, WhoColumn, WhenColumn };
enum NoteFilter { AllNotes, OpenNotes, SettledNotes };
constexpr int noteIdRole = Qt::UserRole;

} // namespace

NoteList::NoteList(NoteBook& book, QWidget* parent)
    : QDialog(parent),
      m_book(book),
      m_filter(searchField("noteFilter", tr("Filter the notes"))),
      m_state(choiceBox("noteState", tr("Which notes to list"), {tr("All"), tr("Open", "a note"), tr("Settled")})),
      m_rows(new QTreeWidget),
      m_status(plainLabel({}, "quiet")),
      m_goTo(pushButton("goToNoted", tr("&Go to it"),
                        [this] { m_book.controller().inspect(m_book.subjectOf(*chosen())); })),
      m_open(pushButton("openNote", tr("&Read and reply…"), [this] { openChosen(); })),
      m_settle(pushButton("settleChosenNote", {}, [this] { settleChosen(); }))
{
    setObjectName("noteList");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(NoteBook::tr("Review notes"));
    m_rows->setObjectName("noteRows");
    m_rows->setAccessibleName(windowTitle());
    m_rows->setHeaderLabels({tr("Status"), tr("Note"), tr("On"), tr("By"), tr("Date")});
    m_rows->setRootIsDecorated(false);
    m_rows->setUniformRowHeights(true);
    m_rows->setAllColumnsShowFocus(true);
    m_rows->header()->setStretchLastSection(false);
    for (const NoteColumn wide : {TextColumn, TargetColumn})
        m_rows->header()->setSectionResizeMode(wide, QHeaderView::Stretch);
    m_rows->setColumnWidth(StateColumn, 13 * gap());
    m_rows->setColumnWidth(WhoColumn, 14 * gap());
    m_rows->setColumnWidth(WhenColumn, 13 * gap());
    m_status->setObjectName("noteCount");
    m_status->setWordWrap(true);
    QPushButton* done = pushButton("closeNoteList", tr("Close"), [this] { close(); });
    for (QPushButton* button : {m_goTo, m_open, m_settle, done})
        button->setAutoDefault(false);
    setLayout(column({widgetOf(row({m_filter, m_state})), m_rows, m_status,
                      widgetOf(row({m_goTo, m_open, m_settle, nullptr, done}))},
                     1.5));
    resize(112 * gap(), 56 * gap());

    connect(m_filter, &QLineEdit::textChanged, this, &NoteList::fill);
    connect(m_state, &QComboBox::currentIndexChanged, this, &NoteList::fill);
    connect(&book, &NoteBook::changed, this, &NoteList::fill);
    connect(m_rows, &QTreeWidget::currentItemChanged, this, &NoteList::showChosen);
    connect(m_rows, &QTreeWidget::itemActivated, this, &NoteList::openChosen);
    fill();
    m_rows->setFocus();
}

void NoteList::fill()
{
    const QTreeWidgetItem* const current = m_rows->currentItem();
    const QString wasChosen = current != nullptr ? current->data(StateColumn, noteIdRole).toString() : QString();
    int chosenRow = std::max(m_rows->currentIndex().row(), 0);
    const Query query(m_filter->text());
    const int filter = m_state->currentIndex();
    QList<QTreeWidgetItem*> rows;
    std::size_t settled = 0;
    for (const ListedNote& note : m_book.notes()) {
        settled += note.isSettled ? 1 : 0;
        const QStringList cells{m_state->itemText(note.isSettled ? SettledNotes : OpenNotes),
                                qt(note.text).simplified(), targetTextOf(note), qt(note.who), qt(note.when)};
        if (filter == (note.isSettled ? OpenNotes : SettledNotes) ||
            (!query.isEmpty() &&
             !query.matches(Query::fold(cells.mid(TextColumn).join(' ') + ' ' + qt(note.target.term)))))
            continue;
        auto* item = new QTreeWidgetItem(cells);
        item->setIcon(StateColumn, icon(markOf(note)));
        item->setData(StateColumn, noteIdRole, qt(note.id));
        item->setToolTip(StateColumn, plainTip(bylineOf(note)));
        item->setToolTip(TextColumn, plainTip(qt(note.text)));
        item->setToolTip(TargetColumn, plainTip(cells[TargetColumn] + '\n' + qt(note.target.term)));
        item->setToolTip(WhoColumn, plainTip(cells[WhoColumn]));
        // A note that has just been settled moves away, and the next takes its place.
        if (current != nullptr && qt(note.id) == wasChosen && cells[StateColumn] == current->text(StateColumn))
            chosenRow = static_cast<int>(rows.size());
        rows << item;
    }
    const int scrolled = m_rows->verticalScrollBar()->value();
    m_rows->clear();
    m_rows->addTopLevelItems(rows);
    m_rows->doItemsLayout();
    m_rows->verticalScrollBar()->setValue(scrolled);
    m_rows->setCurrentItem(rows.value(std::min<qsizetype>(chosenRow, rows.size() - 1)));
    const std::size_t all = m_book.notes().size();
    m_status->setText(
        all == 0 ? tr("There are no review notes yet. Choose a term or a finding, and then Edit > Review note.")
                 : dotted({rows.isEmpty() ? tr("No note matches") : QString(),
                           NoteBook::tr("%1 open").arg(number(all - settled)),
                           NoteBook::tr("%1 settled").arg(number(settled))}));
    showChosen();
}

const ListedNote* NoteList::chosen() const
{
    const QTreeWidgetItem* const item = m_rows->currentItem();
    if (item == nullptr)
        return nullptr;
    const std::vector<ListedNote>& notes = m_book.notes();
    const auto found =
        std::ranges::find(notes, item->data(StateColumn, noteIdRole).toString().toStdString(), &ListedNote::id);
    return found == notes.end() ? nullptr : &*found;
}

void NoteList::showChosen()
{
    const ListedNote* const note = chosen();
    m_goTo->setEnabled(note != nullptr && m_book.subjectOf(*note) != Subject());
    m_open->setEnabled(note != nullptr);
    m_settle->setEnabled(note != nullptr);
    m_settle->setText(note != nullptr && note->isSettled ? tr("Re&open") : tr("&Settle"));
}

void NoteList::openChosen()
{
    if (const ListedNote* const note = chosen())
        emit m_book.controller().noteWanted(NoteTarget(note->target));
}

void NoteList::settleChosen()
{
    // The note's own dialog has the field for the reviewer's name.
    if (m_book.answers().expert().isEmpty())
        return openChosen();
    const ListedNote& note = *chosen();
    m_book.mark(note.id, note.isSettled ? NoteState::Open : NoteState::Settled,
                [self = QPointer(this)](const QString& problem) {
                    if (self && !problem.isEmpty())
                        self->m_status->setText(problem);
                });
}

} // namespace ontogauge::ui
