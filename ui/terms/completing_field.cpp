#include "ui/terms/completing_field.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/terms/picker.h"
#include "ui/terms/suggestions.h"

namespace ontogauge::ui {

CompletingField::CompletingField(const QString& purpose)
    : m_suggestions(new Suggestions(this, [this](const QString& word) { complete(word); }))
{
    setAccessibleName(purpose);
    setTabChangesFocus(true);
}

void CompletingField::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        markError();
}

std::string CompletingField::bytes() const
{
    return document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, '\n')
        .replace(QChar::LineSeparator, '\n')
        .toStdString();
}

QSize CompletingField::sizeForLines() const
{
    const int lines = std::clamp(qRound(document()->size().height()), 1, 8);
    const int margins = 2 * (qRound(document()->documentMargin()) + frameWidth()) + 2;
    return {20 * gap(), lines * (fontMetrics().lineSpacing() + 1) + margins};
}

QTextCursor CompletingField::selection(std::size_t begin, std::size_t end) const
{
    const std::string text = bytes();
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(qt(text.substr(0, begin)).size()));
    cursor.setPosition(static_cast<int>(qt(text.substr(0, end)).size()), QTextCursor::KeepAnchor);
    return cursor;
}

std::size_t CompletingField::offsetOf(const QTextCursor& cursor) const
{
    return static_cast<std::size_t>(qt(bytes()).left(cursor.position()).toUtf8().size());
}

void CompletingField::setError(std::optional<TextError> error)
{
    m_error = std::move(error);
    markError();
}

void CompletingField::markError()
{
    QList<QTextEdit::ExtraSelection> marks;
    if (m_error) {
        QTextEdit::ExtraSelection mark{selection(m_error->begin, m_error->end), {}};
        if (!mark.cursor.hasSelection())
            mark.cursor.movePosition(QTextCursor::PreviousCharacter, QTextCursor::KeepAnchor);
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(colours().error);
        mark.format.setBackground(colours().errorGround);
        marks.append(mark);
    }
    setExtraSelections(marks);
    setAccessibleDescription(m_error ? qt(m_error->message) : QString());
}

void CompletingField::mend()
{
    if (m_error && !m_error->mend.empty())
        selection(m_error->begin, m_error->end).insertText(qt(m_error->mend));
}

void CompletingField::suggest(bool isAsked)
{
    const Completion found = completionAt(bytes(), offsetOf(textCursor()), isAsked);
    std::vector<Suggestions::Row> rows;
    if (isAsked || found.end > found.begin)
        for (const Completion::Choice& choice : found.choices)
            rows.push_back(
                {.text = dotted({qt(choice.label), qt(choice.text)}), .value = qt(choice.text), .fits = choice.fits});
    m_suggestions->offer(rows, cursorRect(selection(found.begin, found.begin)).translated(0, gap() / 2));
}

void CompletingField::complete(const QString& word)
{
    const std::string text = bytes();
    const Completion place = completionAt(text, offsetOf(textCursor()), true);
    QTextCursor cursor = selection(place.begin, place.end);
    // A prefix is only the start of a name.
    cursor.insertText(place.end == text.size() && !word.endsWith(':') ? word + ' ' : word);
    setTextCursor(cursor);
}

void CompletingField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier) {
        suggest(true);
        return;
    }
    const int revision = document()->revision();
    QPlainTextEdit::keyPressEvent(event);
    const bool typed = !event->text().isEmpty() && event->text().front().isPrint();
    if (document()->revision() != revision && (typed || m_suggestions->isOpen()))
        suggest(false);
}

bool CompletingField::canInsertFromMimeData(const QMimeData* source) const
{
    return !draggedClass(*source).empty() || QPlainTextEdit::canInsertFromMimeData(source);
}

void CompletingField::insertFromMimeData(const QMimeData* source)
{
    if (const std::string iri = draggedClass(*source); !iri.empty())
        insertPlainText(qt(spellClass(iri)));
    else
        TextBox::insertFromMimeData(source);
}

} // namespace ontogauge::ui
