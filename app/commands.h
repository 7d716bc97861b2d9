#pragma once

#include <QStringList>

#include "app/layer.h"

namespace ontogauge::app {

enum class ExitStatus : int {
    Passed = 0,
    Failed = 1, ///< Something is at or above `--fail-on`, or completeness is too low.
    NotDone = 2 ///< The run could not be done.
};

// Each takes the arguments with the command's name first, and throws InputError if the run cannot be done.
[[nodiscard]] ExitStatus answersCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus checkCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus convertCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus diffCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus explainCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus exportCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus fixCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus inferCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus queryCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus questionsCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus sparqlCommand(const QStringList& arguments);
[[nodiscard]] ExitStatus updateCommand(const QStringList& arguments);

} // namespace ontogauge::app
