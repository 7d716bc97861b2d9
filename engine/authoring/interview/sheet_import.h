#pragma once

#include "engine/authoring/interview/answer_file.h"
#include "engine/authoring/interview/sheet.h"

namespace ontogauge::authoring {

struct SheetImport {
    std::vector<Answer> answers;      ///< Leaves out answers that the answer file already has.
    Diagnostics refused;              ///< One for each row that was left out, with its number as the line.
    std::vector<std::string> created; ///< The new objects, each as its name and its IRI.
    DryRun trial;
};

/// Does a dry run of adding the sheet's answers to the answer file at `path`. A row is refused if it is invalid or
/// ambiguous, would cause a clash, or differs from the answer that the file has; the rest are kept. Throws InputError
/// and Cancelled.
[[nodiscard]] SheetImport importSheet(const std::shared_ptr<const Review>& review, const Sheet& sheet,
                                      const std::string& path, const std::string& expert, const Job& job = {});

/// Throws InputError if the file is a filled-in sheet or a file of answers.
void refuseToReplaceAnswers(const std::string& path);

} // namespace ontogauge::authoring
