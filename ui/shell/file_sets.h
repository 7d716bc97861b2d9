#pragma once

#include "engine/validation/review/request.h"
#include "ui/layer.h"

#include <QString>

class QSettings;

namespace ontogauge::ui {

/// Files that are opened together.
struct FileSet {
    QString title;
    QString detail;
    Sources sources;
};

/// Returns the examples that are built into the program.
[[nodiscard]] std::vector<FileSet> examples();

/// Returns the recently opened file sets, the latest first.
[[nodiscard]] std::vector<FileSet> recentFileSets(QSettings& settings);
/// Adds the sources to the recent sets, replacing one that starts with the same file. Built-in examples alone are not
/// added.
void rememberFileSet(QSettings& settings, const Sources& sources);

/// The names of the files, without their folders.
[[nodiscard]] QString titleOf(const Sources& sources);

} // namespace ontogauge::ui
