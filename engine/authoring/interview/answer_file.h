#pragma once

#include "engine/authoring/interview/answer.h"

namespace ontogauge::authoring {

/// Returns the text of an answer file; empty if the file does not exist. Throws InputError if it is not an answer file,
/// so that none of the user's own files is ever overwritten.
[[nodiscard]] std::string readAnswerFile(const std::string& path);

/// The text of a file of answers, with these added at its end.
[[nodiscard]] std::string withAnswers(std::string text, std::span<const Answer> answers, const std::string& expert);

/// Returns the file that holds the review's last answer record; empty if there is no record.
[[nodiscard]] std::string answerFileOf(const Review& review);

/// The result of a dry run of some answers.
struct DryRun {
    std::string path;
    std::string before; ///< The text of the answer file without the new answers; `after` has them.
    std::string after;
    std::shared_ptr<const Review> review; ///< Of the files as they will be once `after` is saved.
    std::vector<std::string> clashes;     ///< One sentence for each new clash.
    std::vector<std::string> violations;  ///< Likewise, but not for new objects, which get questions of their own.
};

/// Reviews the files as they would be with the answers added, and writes nothing. Throws InputError and Cancelled.
[[nodiscard]] DryRun tryAnswers(const Review& review, const std::string& path, std::span<const Answer> answers,
                                const std::string& expert, const Job& job = {});

/// Replaces the file's text atomically. Throws InputError on failure, or if the file no longer holds `expected`.
void replaceAnswers(const std::string& path, const std::string& expected, const std::string& text);

} // namespace ontogauge::authoring
