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

} // namespace

PdfPages::PdfPages(const std::string& title) : m_title(title)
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
    constexpr PdfStyle style{7, 0x5d6673};
    constexpr double line = 10;
    m_top = m_height + footerHeight - line;
    cell(m_title, style, {0, 0, m_width * 0.8, line});
    cell(Text::tr("Page %1").with(++m_page), style, {0, 0, m_width, line}, Qt::AlignRight);
    m_top = 0;
}

void PdfPages::need(double height)
{
    if (m_top + height <= m_height)
        return;
    m_writer.newPage();
    beginPage();
}

QRectF PdfPages::onDevice(const QRectF& box) const
{
    return {(box.topLeft() + QPointF(0, m_top)) * dotsPerPoint, box.size() * dotsPerPoint};
}

void PdfPages::paragraph(const std::string& text, const PdfStyle& style, double indent)
{
    QTextLayout layout(QString::fromStdString(text).simplified(), fontOf(style), &m_writer);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
        line.setLineWidth((m_width - indent) * dotsPerPoint);
    layout.endLayout();
    const double height = style.size * 1.35;
    for (int i = 0; i < layout.lineCount(); ++i) {
        need(height);
        m_painter.setPen(QColor(style.colour));
        layout.lineAt(i).draw(&m_painter, onDevice({indent, 0, 0, 0}).topLeft());
        skip(height);
    }
}

void PdfPages::cell(const std::string& text, const PdfStyle& style, const QRectF& box, Qt::Alignment side)
{
    const QRectF place = onDevice(box);
    m_painter.setFont(fontOf(style));
    m_painter.setPen(QColor(style.colour));
    const QString shown = QFontMetricsF(m_painter.font(), &m_writer)
                              .elidedText(QString::fromStdString(text).simplified(), Qt::ElideRight, place.width());
    m_painter.drawText(place, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip, shown);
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
