#pragma once

#include "engine/authoring/interview/questioner.h"
#include "engine/authoring/interview/typed_values.h"

#include <iosfwd>

namespace ontogauge::authoring {

/// Writes the questions as CSV, with the columns id, object, question and answer.
void writeSheet(const Review& review, const Questions& questions, std::ostream& out);
void writeQuestionsJson(const Review& review, const Questions& questions, std::ostream& out);

struct Sheet {
    struct Row {
        std::uint32_t number; ///< The row number that a spreadsheet shows, from 1.
        std::string id;
        std::string answer;
    };

    std::string path;
    std::vector<Row> rows; ///< Only the rows that have an answer.
    DecimalMark mark = DecimalMark::Unknown;
};

/// Reads a sheet as spreadsheets save it. Throws InputError if it has no id and answer columns, or is cut short.
[[nodiscard]] Sheet readSheet(const std::string& path, Diagnostics& warnings, const Job& job = {});
/// As `readSheet`, for content that is already in memory.
[[nodiscard]] Sheet parseSheet(const std::string& path, std::string_view bytes, Diagnostics& warnings,
                               const Job& job = {});

} // namespace ontogauge::authoring
