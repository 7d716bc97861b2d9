#include "ui/shell/source_dialog.h"

#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTextBlock>

namespace ontogauge::ui {

struct SourceDialog::Excerpt {
    Excerpt(std::string_view text, std::uint32_t line)
    {
        // A file may have millions of lines, or be one line of many megabytes.
        constexpr std::uint32_t reach = 1000;
        constexpr std::size_t longestLine = 5000;
        for (; !text.empty(); ++total) {
            const std::string_view each = text.substr(0, text.find('\n'));
            text.remove_prefix(std::min(text.size(), each.size() + 1));
            if (total + 1 + reach < line || total + 1 > line + reach)
                continue;
            if (total + 1 == line)
                marked = static_cast<int>(lines.size());
            numbers << QString::number(total + 1);
            // The editor would start a new block at these, and the numbers would be off.
            lines << qt(each.substr(0, longestLine))
                             .replace(QChar::ParagraphSeparator, ' ')
                             .replace(QChar::LineSeparator, ' ')
                             .replace('\r', ' ') +
                         (each.size() > longestLine ? "…" : "");
        }
    }

    QStringList numbers;
    QStringList lines;
    int marked = -1; ///< An index into `lines`; -1 if the file has no such line.
    std::uint32_t total = 0;
};

SourceDialog::SourceDialog(Controller& controller, QWidget* parent)
    : QDialog(parent),
      m_controller(controller),
      m_place(elidedLabel()),
      m_note(plainLabel({}, "quiet")),
      m_numbers(new QPlainTextEdit),
      m_text(new QPlainTextEdit)
{
    setObjectName("sourceDialog");
    m_text->setObjectName("sourceText");
    m_text->setAccessibleName(tr("Text of the file"));
    m_numbers->setAccessibleName(tr("Line numbers"));
    for (QPlainTextEdit* view : {m_numbers, m_text}) {
        view->setReadOnly(true);
        view->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        view->setLineWrapMode(QPlainTextEdit::NoWrap);
        view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    }
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_text->setTabStopDistance(4 * m_text->fontMetrics().horizontalAdvance(' '));
    m_numbers->setEnabled(false);
    m_numbers->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_text->verticalScrollBar(), &QScrollBar::valueChanged, m_numbers->verticalScrollBar(),
            &QScrollBar::setValue);
    QBoxLayout* footer = row({m_note, nullptr, pushButton("closeSource", tr("Close"), [this] { close(); })});
    setLayout(column({m_place, widgetOf(row({m_numbers, m_text}, 0, 0.3)), widgetOf(footer)}, 1.2));
    resize(115 * gap(), 70 * gap());
}

void SourceDialog::showPlace(const Location& place)
{
    const auto& unsaved = m_controller.request().sources.unsaved;
    const auto edited = unsaved.find(place.file);
    const auto read = [place, text = edited == unsaved.end() ? nullptr : edited->second](const Job& job) {
        const std::string bytes = text ? *text : fileBytes(place.file, job);
        std::string storage;
        Diagnostics warnings;
        return Excerpt(decodeText(place.file, bytes, storage, warnings, job), place.line);
    };
    m_controller.jobs().run(m_reading, tr("Reading %1").arg(fileName(place.file)), read,
                            [this, place](const Excerpt& excerpt) {
                                setWindowTitle(shortPlace(place).replace("[*]", "[*][*]"));
                                m_place->setText(qt(place.text()));
                                show();
                                display(excerpt);
                                raise();
                                activateWindow();
                            });
}

void SourceDialog::display(const Excerpt& excerpt)
{
    m_numbers->setFixedWidth(m_numbers->fontMetrics().horizontalAdvance(QString::number(excerpt.total)) + 2 * gap());
    m_numbers->setPlainText(excerpt.numbers.join('\n'));
    m_text->setPlainText(excerpt.lines.join('\n'));
    m_note->setText(
        excerpt.marked < 0
            ? tr("The file no longer has this line.")
            : tr("Lines %1 to %2 of %3").arg(excerpt.numbers.front(), excerpt.numbers.back()).arg(excerpt.total));
    QTextEdit::ExtraSelection line{QTextCursor(m_text->document()->findBlockByNumber(std::max(excerpt.marked, 0))), {}};
    line.format.setBackground(colours().warningGround);
    line.format.setProperty(QTextFormat::FullWidthSelection, true);
    m_text->setExtraSelections(excerpt.marked < 0 ? QList<QTextEdit::ExtraSelection>() : QList{line});
    m_text->setTextCursor(line.cursor);
    m_text->centerCursor();
    m_numbers->verticalScrollBar()->setValue(m_text->verticalScrollBar()->value());
}

} // namespace ontogauge::ui
