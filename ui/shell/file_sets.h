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

/// Those that are built into the program.
[[nodiscard]] std::vector<FileSet> examples();

/// The latest first.
[[nodiscard]] std::vector<FileSet> recentFileSets(QSettings& settings);
/// It takes the place of a set that starts with the same file. An example alone is not kept.
void rememberFileSet(QSettings& settings, const Sources& sources);

/// The names of the files, without their folders.
[[nodiscard]] QString titleOf(const Sources& sources);

} // namespace ontogauge::ui
