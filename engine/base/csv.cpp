#include "engine/base/csv.h"

#include <ostream>

#include "engine/base/byte_set.h"
#include "engine/base/containers.h"
#include "engine/base/quoting.h"

namespace ontogauge::base {

void addCsvCell(std::string& text, std::string_view cell)
{
    static constexpr ByteSet needsQuotes(
        [](unsigned char c) { return c == ',' || c == ';' || c == '"' || c == '\r' || c == '\n' || c == '\t'; });
    // Some spreadsheets drop the white space before they look for a formula.
    const std::size_t first = cell.find_first_not_of(" \n");
    const bool formula = first != std::string::npos && contains(std::string_view("=+-@\t\r"), cell[first]);
    if (needsQuotes.firstIn(cell) == cell.size()) {
        put(text, formula ? "'" : "", cell);
        return;
    }
    text += formula ? "\"'" : "\"";
    for (const char c : cell)
        text.append(c == '"' ? 2 : 1, c);
    text += '"';
}

void addCsvRow(std::string& text, const std::vector<std::string>& cells)
{
    for (const std::string& cell : cells)
        addCsvCell(text += &cell == cells.data() ? "" : ",", cell);
    text += "\r\n";
}

void writeCsvRow(std::ostream& out, const std::vector<std::string>& cells)
{
    std::string text;
    addCsvRow(text, cells);
    out << text;
}

} // namespace ontogauge::base
