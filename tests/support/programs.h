#pragma once

#include <QJsonObject>
#include <QStringList>

#include "tests/support/layer.h"

namespace ontogauge::testing {

struct Run {
    /// Throws if the output is not a JSON object.
    [[nodiscard]] QJsonObject json() const;

    int status = 0;
    QString out;
    QString err;
};

/// The folder of the built programs.
[[nodiscard]] QString programsFolder();

/// Runs one of the built programs with no display, in `folder` if one is given. Throws if it crashes or hangs.
[[nodiscard]] Run runProgram(const QString& name, const QStringList& arguments, const QString& folder = {});
[[nodiscard]] inline Run runCli(const QStringList& arguments, const QString& folder = {})
{
    return runProgram("ontogauge-cli", arguments, folder);
}
/// Runs a line of bash in `folder`, with the built programs on the path. `out` has standard error too.
[[nodiscard]] Run runInShell(const QString& line, const QString& folder);

} // namespace ontogauge::testing
