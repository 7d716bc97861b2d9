#pragma once

#include "engine/output/report/pdf_pages.h"

#include <vector>

namespace ontogauge::output {

/// A table on PDF pages. Its cells wrap, so nothing is cut, and each page repeats the title and the column heads.
class PdfTable {
public:
    struct Column {
        std::string head;
        double share; ///< Of the page's width.
    };
    struct Paragraph {
        std::string text;
        PdfStyle style;
    };
    using Cell = std::vector<Paragraph>;

    PdfTable(PdfPages& pages, std::vector<Column> columns) : m_pages(pages), m_columns(std::move(columns)) {}

    /// Starts the table, under a title and a remark. Either may be empty.
    void begin(const std::string& title, const std::string& remark);
    /// A row stays on one page, unless it is very tall.
    void addRow(const std::vector<Cell>& cells);
    /// The width of a column's text.
    [[nodiscard]] double roomIn(std::size_t column) const;

private:
    void writeTitle();
    void writeHeads();
    void needRoom(double height);

    PdfPages& m_pages;
    std::vector<Column> m_columns;
    std::string m_title;
};

} // namespace ontogauge::output
