#include "engine/base/csv.h"

#include <ostream>

#include "engine/base/containers.h"
#include "engine/base/quoting.h"

namespace ontogauge::base {

void addCsvRow(std::string& text, const std::vector<std::string>& cells)
{
    for (const std::string& cell : cells) {
        // Some spreadsheets drop the white space before they look for a formula.
        const std::size_t first = cell.find_first_not_of(" \n");
        const bool formula = first != std::string::npos && contains(std::string_view("=+-@\t\r"), cell[first]);
        const bool quoted = cell.find_first_of(",;\"\r\n\t") != std::string::npos;
        put(text, &cell == cells.data() ? "" : ",", quoted ? "\"" : "", formula ? "'" : "");
        for (const char c : cell)
            text.append(c == '"' ? 2 : 1, c);
        text += quoted ? "\"" : "";
    }
    text += "\r\n";
}

void writeCsvRow(std::ostream& out, const std::vector<std::string>& cells)
{
    std::string text;
    addCsvRow(text, cells);
    out << text;
}

} // namespace ontogauge::base
