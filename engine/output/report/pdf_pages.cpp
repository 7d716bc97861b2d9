#include "engine/output/report/pdf_pages.h"

#include "engine/base/diagnostic.h"
#include "engine/base/text.h"

#include <QFontDatabase>
#include <QGuiApplication>
#include <QTextLayout>

namespace ontogauge::output {
namespace {

/// Qt's font sizes are whole pixels, so a high resolution is needed for fractional point sizes.
constexpr int dotsPerPoint = 10;
constexpr double footerHeight = 24;

QFont fontOf(const PdfStyle& style)
{
    QFont font(QStringLiteral("sans-serif"));
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(qRound(style.size * dotsPerPoint));
    font.setBold(style.isBold);
    return font;
}

/// Control characters count as white space.
QString printable(QString text)
{
    for (QChar& c : text)
        if (c.category() == QChar::Other_Control)
            c = ' ';
    return text.simplified();
}

} // namespace

PdfPages::PdfPages(const std::string& title, std::string footer) : m_footer(std::move(footer))
{
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr || QFontDatabase::families().isEmpty())
        throw InputError(
            Text::tr("There is no font to write a PDF with. Install one, such as fonts-dejavu-core.").str());
    m_buffer.open(QIODevice::WriteOnly);
    m_writer.setTitle(QString::fromStdString(title));
    m_writer.setCreator(QStringLiteral("Ontogauge"));
    m_writer.setResolution(72 * dotsPerPoint);
    m_writer.setPageSize(QPageSize(QPageSize::A4));
    m_writer.setPageMargins({48, 44, 48, 28}, QPageLayout::Point);
    m_painter.begin(&m_writer);
    m_width = static_cast<double>(m_writer.width()) / dotsPerPoint;
    m_height = static_cast<double>(m_writer.height()) / dotsPerPoint - footerHeight;
    beginPage();
}

void PdfPages::beginPage()
{
    constexpr PdfStyle style{7, quietInk};
    constexpr double height = 10;
    m_top = m_height + footerHeight - height;
    cell(m_footer, style, {0, 0, m_width * 0.88, height});
    cell(Text::tr("Page %1").with(++m_page), style, {0, 0, m_width, height}, Qt::AlignRight);
    m_top = 0;
}

bool PdfPages::need(double height)
{
    if (m_top + height <= m_height)
        return false;
    m_writer.newPage();
    beginPage();
    return true;
}

QRectF PdfPages::onDevice(const QRectF& box) const
{
    return {(box.topLeft() + QPointF(0, m_top)) * dotsPerPoint, box.size() * dotsPerPoint};
}

QStringList PdfPages::wrapped(const std::string& text, const PdfStyle& style, double width) const
{
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& part : QString::fromStdString(text).split('\n')) {
        const QString words = printable(part);
        if (words.isEmpty())
            continue;
        QTextLayout layout(words, fontOf(style), &m_writer);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine next = layout.createLine(); next.isValid(); next = layout.createLine()) {
            next.setLineWidth(width * dotsPerPoint);
            lines << words.mid(next.textStart(), next.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

void PdfPages::paragraph(const std::string& text, const PdfStyle& style, double indent)
{
    const double height = style.size * 1.35;
    for (const QString& each : wrapped(text, style, m_width - indent)) {
        need(height);
        line(each, style, {indent, 0, m_width - indent, height});
        skip(height);
    }
}

void PdfPages::line(const QString& text, const PdfStyle& style, const QRectF& box, Qt::Alignment side)
{
    m_painter.setFont(fontOf(style));
    m_painter.setPen(QColor(style.colour));
    m_painter.drawText(
        onDevice(box),
        static_cast<int>(side | Qt::AlignVCenter | Qt::AlignAbsolute) | Qt::TextSingleLine | Qt::TextDontClip, text);
}

void PdfPages::upright(const QStringList& lines, const PdfStyle& style, const QRectF& box)
{
    const double pitch = style.size * uprightSpacing;
    const double first = (box.width() - pitch * static_cast<double>(lines.size())) / 2;
    m_painter.save();
    m_painter.translate(onDevice(box).bottomLeft());
    m_painter.rotate(-90);
    for (qsizetype i = 0; i < lines.size(); ++i)
        line(lines[i], style, {0, first + pitch * static_cast<double>(i) - m_top, box.height(), pitch});
    m_painter.restore();
}

void PdfPages::cell(const std::string& text, const PdfStyle& style, const QRectF& box, Qt::Alignment side)
{
    line(QFontMetricsF(fontOf(style), &m_writer)
             .elidedText(printable(QString::fromStdString(text)), Qt::ElideRight, box.width() * dotsPerPoint),
         style, box, side);
}

void PdfPages::fill(const QRectF& box, QRgb colour)
{
    m_painter.fillRect(onDevice(box), QColor(colour));
}

double PdfPages::widthOf(const std::string& text, const PdfStyle& style) const
{
    return QFontMetricsF(fontOf(style), &m_writer).horizontalAdvance(QString::fromStdString(text)) / dotsPerPoint;
}

QByteArray PdfPages::finish()
{
    m_painter.end();
    QByteArray bytes = m_buffer.data();
    // Overwrite the date with spaces, which keeps the xref offsets valid. The title before it is in UTF-16, so the
    // search cannot match there.
    const qsizetype date = bytes.indexOf("/CreationDate (");
    if (date >= 0)
        std::fill(bytes.begin() + date, bytes.begin() + bytes.indexOf(')', date) + 1, ' ');
    return bytes;
}

} // namespace ontogauge::output
