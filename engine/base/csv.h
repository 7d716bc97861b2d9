#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace ontogauge::base {

/// The UTF-8 byte-order mark. Spreadsheets read a CSV file as UTF-8 only if it starts with one.
inline constexpr std::string_view csvMark = "\xEF\xBB\xBF";

/// Writes one RFC 4180 row. A cell that a spreadsheet would run as a formula is prefixed with `'`.
void writeCsvRow(std::ostream& out, const std::vector<std::string>& cells);
/// Like `writeCsvRow`, but appends the row to `text`.
void addCsvRow(std::string& text, const std::vector<std::string>& cells);
/// Appends one cell, as `addCsvRow` does.
void addCsvCell(std::string& text, std::string_view cell);

} // namespace ontogauge::base
