#pragma once

#include "engine/authoring/interview/answer.h"

namespace ontogauge::authoring {

/// What a file of answers holds; nothing if there is no file. Throws InputError if it holds anything else, so that
/// none of the user's own files is ever written.
[[nodiscard]] std::string readAnswerFile(const std::string& path);

/// The text of a file of answers, with these added at its end.
[[nodiscard]] std::string withAnswers(std::string text, std::span<const Answer> answers, const std::string& expert);

/// The file of the last record in a review; empty if it has none.
[[nodiscard]] std::string answerFileOf(const Review& review);

/// What some answers would lead to.
struct Trial {
    std::string path;
    std::string before; ///< The file's text, like `after`.
    std::string after;
    std::shared_ptr<const Review> review; ///< Of the files as they will be once `after` is saved.
    std::vector<std::string> clashes;     ///< A sentence for each that is new, as for `violations`.
    std::vector<std::string> violations;  ///< Not those of new objects, which are only their own questions.
};

/// Writes nothing. Throws InputError and Cancelled.
[[nodiscard]] Trial tryAnswers(const Review& review, const std::string& path, std::span<const Answer> answers,
                               const std::string& expert, const Job& job = {});

/// Replaces the file's text, whole or not at all. Throws InputError, also if it no longer is `expected`.
void replaceAnswers(const std::string& path, const std::string& expected, const std::string& text);

} // namespace ontogauge::authoring
