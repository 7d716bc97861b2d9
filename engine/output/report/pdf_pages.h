#pragma once

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <string>

#include "engine/output/layer.h"

namespace ontogauge::output {

inline constexpr QRgb quietInk = 0x5d6673;
inline constexpr QRgb redInk = 0xa8351d;
inline constexpr QRgb amberInk = 0x8a5a00;
inline constexpr QRgb blueInk = 0x1462a8;
inline constexpr QRgb paleGround = 0xf3f5f7;

struct PdfStyle {
    double size = 9; ///< In points, like all lengths on the pages.
    QRgb colour = 0x1d232b;
    bool isBold = false;
};

/// A4 pages that are filled from the top down, with a footer on each.
class PdfPages {
public:
    /// The distance between upright lines, as a multiple of the font's size.
    static constexpr double uprightSpacing = 1.12;

    PdfPages(const std::string& title, std::string footer);

    [[nodiscard]] double width() const { return m_width; }
    /// Starts a new page unless this much room is left. Returns whether it did.
    bool need(double height);
    void skip(double height) { m_top += height; }

    /// Draws wrapped text, continuing on a new page if needed, and advances the vertical position.
    void paragraph(const std::string& text, const PdfStyle& style, double indent = 0);
    // These draw at the current vertical position, and do not advance it.
    /// One line, cut short if it is too wide.
    void cell(const std::string& text, const PdfStyle& style, const QRectF& box, Qt::Alignment side = Qt::AlignLeft);
    /// One of the lines that `wrapped` gives.
    void line(const QString& text, const PdfStyle& style, const QRectF& box, Qt::Alignment side = Qt::AlignLeft);
    /// Lines that run upwards from the foot of a box, side by side.
    void upright(const QStringList& lines, const PdfStyle& style, const QRectF& box);
    void fill(const QRectF& box, QRgb colour);

    [[nodiscard]] double widthOf(const std::string& text, const PdfStyle& style) const;
    /// Breaks a text into lines of at most this width. Its own line breaks are kept.
    [[nodiscard]] QStringList wrapped(const std::string& text, const PdfStyle& style, double width) const;
    /// Returns the PDF's bytes, with the creation date blanked out.
    [[nodiscard]] QByteArray finish();

private:
    void beginPage();
    [[nodiscard]] QRectF onDevice(const QRectF& box) const;

    std::string m_footer;
    QBuffer m_buffer;
    QPdfWriter m_writer{&m_buffer};
    QPainter m_painter;
    double m_width = 0;
    double m_height = 0;
    double m_top = 0;
    int m_page = 0;
};

} // namespace ontogauge::output
