#include "ui/constraints/manchester_field.h"

#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/constraints/suggestions.h"

#include <QAbstractTextDocumentLayout>
#include <QScopedValueRollback>

namespace ontogauge::ui {

ManchesterField::ManchesterField(const SharedEntityFinder& finder, const QString& purpose,
                                 std::function<std::string()> subject,
                                 std::function<void(const std::optional<ClassExpression>&)> edited)
    : m_finder(finder),
      m_subject(std::move(subject)),
      m_edited(std::move(edited)),
      m_suggestions(new Suggestions(this, [this](const QString& word) {
          const Completion place = completion();
          QTextCursor cursor = selection(place.begin, place.end);
          cursor.insertText(place.end == bytes().size() ? word + ' ' : word);
          setTextCursor(cursor);
      }))
{
    setAccessibleName(purpose);
    setTabChangesFocus(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(this, &QPlainTextEdit::textChanged, this, &ManchesterField::read);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
}

QSize ManchesterField::sizeHint() const
{
    const int lines = std::clamp(qRound(document()->size().height()), 1, 8);
    const int margins = 2 * (qRound(document()->documentMargin()) + frameWidth()) + 2;
    return {20 * gap(), lines * (fontMetrics().lineSpacing() + 1) + margins};
}

void ManchesterField::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    updateGeometry();
}

void ManchesterField::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        markError();
}

/// Returns the text as UTF-8. Unlike `toPlainText`, it keeps no-break spaces, which labels may have.
std::string ManchesterField::bytes() const
{
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n').toStdString();
}

QTextCursor ManchesterField::selection(std::size_t begin, std::size_t end) const
{
    const std::string text = bytes();
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(qt(text.substr(0, begin)).size()));
    cursor.setPosition(static_cast<int>(qt(text.substr(0, end)).size()), QTextCursor::KeepAnchor);
    return cursor;
}

void ManchesterField::setExpression(const ClassExpression& expression)
{
    const QScopedValueRollback setting(m_setting, true);
    if (const std::string text = writeManchester(expression, *m_finder); text != bytes())
        setPlainText(qt(text));
    m_error.reset();
    markError();
}

void ManchesterField::read()
{
    if (m_setting)
        return;
    ParsedText parsed = parseManchester(bytes(), *m_finder);
    m_error = std::move(parsed.error);
    markError();
    m_edited(m_error ? std::nullopt : std::optional(std::move(parsed.expression)));
}

void ManchesterField::markError()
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

void ManchesterField::mend()
{
    if (m_error && !m_error->mend.empty())
        selection(m_error->begin, m_error->end).insertText(qt(m_error->mend));
}

Completion ManchesterField::completion() const
{
    const std::string text = bytes();
    const auto cursor = static_cast<std::size_t>(qt(text).left(textCursor().position()).toUtf8().size());
    return completeManchester(text, cursor, *m_finder, m_subject());
}

void ManchesterField::suggest(bool asked)
{
    const Completion found = completion();
    std::vector<Suggestions::Row> rows;
    if (asked || found.end > found.begin)
        for (const Completion::Choice& choice : found.choices)
            rows.push_back({.text = qt(choice.text), .value = qt(choice.text), .fits = choice.fits});
    m_suggestions->offer(rows, cursorRect(selection(found.begin, found.begin)).translated(0, gap() / 2));
}

void ManchesterField::keyPressEvent(QKeyEvent* event)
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

bool ManchesterField::canInsertFromMimeData(const QMimeData* source) const
{
    return !draggedClass(*source).empty() || QPlainTextEdit::canInsertFromMimeData(source);
}

void ManchesterField::insertFromMimeData(const QMimeData* source)
{
    if (const std::string iri = draggedClass(*source); !iri.empty())
        insertPlainText(qt(m_finder->spell(iri, Sort::Class)));
    else
        QPlainTextEdit::insertFromMimeData(source);
}

} // namespace ontogauge::ui
