#pragma once

#include "engine/authoring/interview/answer_file.h"
#include "engine/authoring/interview/sheet.h"

namespace ontogauge::authoring {

struct SheetImport {
    std::vector<Answer> answers;      ///< Without those that the file of answers has already.
    Diagnostics refused;              ///< One for each row that was left out, with its number as the line.
    std::vector<std::string> created; ///< The new objects, each as its name and its IRI.
    Trial trial;
};

/// Tries each row's answer for the file at `path`, and writes nothing. A row is refused if it is wrong or ambiguous,
/// would cause a clash, or differs from the answer that the file has; the rest are kept. Throws InputError and
/// Cancelled.
[[nodiscard]] SheetImport importSheet(const std::shared_ptr<const Review>& review, const Sheet& sheet,
                                      const std::string& path, const std::string& expert, const Job& job = {});

/// Throws InputError if the file is a filled-in sheet or a file of answers.
void refuseToReplaceAnswers(const std::string& path);

} // namespace ontogauge::authoring
