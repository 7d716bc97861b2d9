#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace ontogauge::base {

/// Spreadsheets read a CSV file as UTF-8 only if it starts with this.
inline constexpr std::string_view csvMark = "\xEF\xBB\xBF";

/// Writes one row as RFC 4180 has it. A cell that a spreadsheet would run as a formula gets a `'` in front.
void writeCsvRow(std::ostream& out, const std::vector<std::string>& cells);
/// As `writeCsvRow`, at the end of `text`.
void addCsvRow(std::string& text, const std::vector<std::string>& cells);

} // namespace ontogauge::base
