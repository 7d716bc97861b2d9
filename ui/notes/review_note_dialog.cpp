#include "ui/notes/review_note_dialog.h"

#include "engine/base/shortened.h"
#include "ui/common/strings.h"
#include "ui/common/text_box.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>

namespace ontogauge::ui {
namespace {

/// A label that wraps at words, and does not widen its window for a long IRI.
QLabel* wrapped(QLabel* label, const char* name)
{
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

} // namespace

ReviewNoteDialog::ReviewNoteDialog(NoteBook& book, NoteTarget target, const QString& draft, QWidget* parent)
    : QDialog(parent),
      m_book(book),
      m_target(std::move(target)),
      m_earlier(new QScrollArea),
      m_text(new TextBox(draft)),
      m_who(new QLineEdit(book.answers().expert())),
      m_add(pushButton("addNote", tr("&Add note"), [this] { add(); })),
      m_where(elidedLabel("quiet")),
      m_problem(wrapped(plainLabel(), "noteProblem"))
{
    setObjectName("noteDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(NoteBook::tr("Review notes"));
    const std::string about = oneLine(m_target.text.empty() ? m_target.term : m_target.text);
    QLabel* heading = wrapped(headingLabel(qt(shortened(about, 240)), 1.1), "noteTarget");
    heading->setToolTip(plainTip(qt(m_target.term)));
    m_earlier->setWidgetResizable(true);
    m_earlier->setFrameShape(QFrame::NoFrame);
    m_earlier->setAccessibleName(windowTitle());
    m_text->setObjectName("noteText");
    m_text->setPlaceholderText(tr("Write a note"));
    m_text->setAccessibleName(m_text->placeholderText());
    m_text->setTabChangesFocus(true);
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_text->setMinimumHeight(10 * gap());
    m_text->moveCursor(QTextCursor::End);
    QLabel* by = plainLabel(tr("Your &name"));
    by->setBuddy(m_who);
    m_who->setObjectName("noteAuthor");
    m_who->setAccessibleName(by->text().remove('&'));
    m_who->setMaximumWidth(26 * gap());
    m_where->setObjectName("noteFile");
    setLook(m_add, "primary");
    QPushButton* done = pushButton("closeNote", tr("Close"), [this] { reject(); });
    for (QPushButton* button : {m_add, done})
        button->setAutoDefault(false);
    QBoxLayout* all = column({widgetOf(column({plainLabel(wordFor(m_target.kind), "quiet"), heading}, 0, 0.2)),
                              m_earlier, m_text, m_problem, widgetOf(row({by, m_who, nullptr, m_add, done})), m_where},
                             1.5);
    all->setStretchFactor(m_earlier, 3);
    all->setStretchFactor(m_text, 1);
    setLayout(all);

    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        connect(new QShortcut(Qt::CTRL | key, this), &QShortcut::activated, m_add, &QPushButton::click);
    m_add->setToolTip(QKeySequence(Qt::CTRL | Qt::Key_Return).toString(QKeySequence::NativeText));
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] { say({}); });
    connect(m_who, &QLineEdit::textEdited, this, [this](const QString& name) {
        m_book.answers().setExpert(name);
        say({});
    });
    connect(&book, &NoteBook::changed, this, &ReviewNoteDialog::showNotes);
    m_earlier->hide();
    showNotes();
    say({});
    resize(76 * gap(), (m_shown.isEmpty() ? 36 : m_shown.size() == 1 ? 48 : m_shown.size() == 2 ? 56 : 68) * gap());
    m_text->setFocus();
}

QString ReviewNoteDialog::draft() const
{
    return m_text->toPlainText();
}

void ReviewNoteDialog::showNotes()
{
    std::vector<const ListedNote*> notes;
    for (const ListedNote& note : m_book.notes())
        if (note.target.isSameAs(m_target))
            notes.push_back(&note);
    std::ranges::stable_sort(notes, {}, &ListedNote::time);
    QStringList shown;
    for (const ListedNote* const note : notes)
        shown << qt(note->id) + bylineOf(*note) + qt(note->text);
    // Most new reviews change no note, and the cards then keep their focus and their scroll position.
    if (std::exchange(m_shown, shown) == shown)
        return;
    if (m_earlier->isAncestorOf(focusWidget()))
        m_text->setFocus();
    QBoxLayout* cards = column({}, 0, 0.7);
    for (const ListedNote* const note : notes)
        cards->addWidget(cardFor(*note));
    m_earlier->setWidget(widgetOf(cards));
    m_earlier->setHidden(notes.empty());
    fitCards();
    QWidget* previous = m_earlier;
    for (QPushButton* button : m_earlier->widget()->findChildren<QPushButton*>())
        setTabOrder(std::exchange(previous, button), button);
}

void ReviewNoteDialog::fitCards()
{
    if (const QWidget* const cards = m_earlier->widget(); !m_shown.isEmpty()) {
        const int room = width() - layout()->contentsMargins().left() - layout()->contentsMargins().right();
        const int needed = cards->minimumSizeHint().width();
        m_earlier->setMaximumHeight(cards->heightForWidth(std::max(room, needed)) + (needed > room ? 2 * gap() : 0));
    }
}

void ReviewNoteDialog::resizeEvent(QResizeEvent* event)
{
    QDialog::resizeEvent(event);
    fitCards();
}

QWidget* ReviewNoteDialog::cardFor(const ListedNote& note)
{
    QLabel* text = wrapped(plainLabel(qt(note.text), note.isSettled ? "quiet" : nullptr), "earlierNote");
    text->setMinimumWidth(0); // The cards scroll sideways, so that no word is cut off.
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QLabel* byline = elidedLabel("quiet");
    byline->setObjectName("noteByline");
    byline->setText(bylineOf(note));
    byline->setToolTip(plainTip(qt(note.location.text())));
    byline->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QPushButton* settle = pushButton("settleNote", note.isSettled ? tr("Reopen") : tr("Settle"), [this, note] {
        mark(note, note.isSettled ? NoteState::Open : NoteState::Settled);
    });
    QPushButton* withdraw =
        pushButton("withdrawNote", tr("Withdraw"), [this, note] { mark(note, NoteState::Withdrawn); });
    for (QPushButton* button : {settle, withdraw}) {
        button->setAutoDefault(false);
        button->setAccessibleDescription(text->text());
    }
    auto* card = new QFrame;
    setLook(card, "card");
    card->setLayout(column({text, widgetOf(row({byline, settle, withdraw}, 0, 0.6))}, 1, 0.5));
    // A reviewer disagrees by settling or replying, and takes back only their own words.
    withdraw->setVisible(qt(note.who) == m_book.answers().expert());
    return card;
}

void ReviewNoteDialog::add()
{
    m_book.add(m_target, draft().trimmed().toStdString(), [self = QPointer(this)](const QString& problem) {
        if (!self)
            return;
        self->m_text->setReadOnly(false);
        self->say(problem);
        if (problem.isEmpty()) {
            self->m_text->clear();
            self->accept();
        }
    });
    m_text->setReadOnly(m_book.isWriting());
}

void ReviewNoteDialog::mark(const ListedNote& note, NoteState state)
{
    m_book.mark(note.id, state, [self = QPointer(this), state, text = qt(note.text)](const QString& problem) {
        if (!self)
            return;
        // So that a note can be corrected, or put back after a slip.
        if (problem.isEmpty() && state == NoteState::Withdrawn)
            self->m_text->appendPlainText(text);
        self->say(problem);
    });
}

void ReviewNoteDialog::say(const QString& problem)
{
    m_problem->setText(problem);
    m_problem->setHidden(problem.isEmpty());
    m_add->setEnabled(!draft().trimmed().isEmpty());
    if (!m_book.controller().review())
        return;
    const std::string path = m_book.path();
    m_where->setText(tr("Your notes go to %1").arg(fileName(path)));
    m_where->setToolTip(plainTip(qt(path)));
}

} // namespace ontogauge::ui
