#include "engine/output/report/pdf_table.h"

#include "engine/base/shortened.h"

namespace ontogauge::output {
namespace {

constexpr double tableLine = 8.8;
constexpr double tablePadding = 1.6;
constexpr double tableGutter = 6;
constexpr std::size_t mostLinesKeptTogether = 20;

} // namespace

double PdfTable::roomIn(std::size_t column) const
{
    return m_columns.at(column).share * m_pages.width() - tableGutter;
}

void PdfTable::begin(const std::string& title, const std::string& remark)
{
    constexpr std::size_t longestRepeated = 200;
    m_pages.skip(title.empty() ? 0 : 8);
    m_pages.need(8 * tableLine);
    m_title = title;
    writeTitle();
    m_title = shortened(title, longestRepeated);
    if (!remark.empty())
        m_pages.paragraph(remark, {7.5, quietInk});
    m_pages.need(4 * tableLine);
    writeHeads();
}

void PdfTable::writeTitle()
{
    if (!m_title.empty())
        m_pages.paragraph(m_title, {8.5, blueInk, true});
}

void PdfTable::writeHeads()
{
    constexpr double height = tableLine + 2 * tablePadding;
    m_pages.skip(tablePadding);
    m_pages.fill({0, 0, m_pages.width(), height}, paleGround);
    double left = tableGutter / 2;
    for (std::size_t column = 0; column < m_columns.size(); ++column) {
        m_pages.cell(m_columns[column].head, {6.5, quietInk, true}, {left, 0, roomIn(column), height});
        left += roomIn(column) + tableGutter;
    }
    m_pages.skip(height);
}

void PdfTable::needRoom(double height)
{
    if (!m_pages.need(height))
        return;
    writeTitle();
    writeHeads();
}

void PdfTable::addRow(const std::vector<Cell>& cells)
{
    std::vector<std::vector<std::pair<QString, PdfStyle>>> lines(cells.size());
    std::size_t tallest = 0;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        for (const Paragraph& paragraph : cells[column])
            for (const QString& line : m_pages.wrapped(paragraph.text, paragraph.style, roomIn(column)))
                lines[column].emplace_back(line, paragraph.style);
        tallest = std::max(tallest, lines[column].size());
    }
    // One cell after another, so that copied text is in the order of reading.
    for (std::size_t first = 0; first < tallest; first += mostLinesKeptTogether) {
        const std::size_t count = std::min(tallest - first, mostLinesKeptTogether);
        needRoom(static_cast<double>(count) * tableLine + 2 * tablePadding);
        m_pages.skip(first == 0 ? tablePadding : 0);
        double left = tableGutter / 2;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            for (std::size_t row = first; row < std::min(first + count, lines[column].size()); ++row)
                m_pages.line(lines[column][row].first, lines[column][row].second,
                             {left, static_cast<double>(row - first) * tableLine, roomIn(column), tableLine});
            left += roomIn(column) + tableGutter;
        }
        m_pages.skip(static_cast<double>(count) * tableLine);
    }
    m_pages.skip(tablePadding);
    m_pages.fill({0, -0.2, m_pages.width(), 0.4}, 0xdde1e6);
}

} // namespace ontogauge::output
