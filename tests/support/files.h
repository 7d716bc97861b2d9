#pragma once

#include <QByteArray>
#include <QStringList>
#include <QTemporaryDir>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// A path inside the source tree.
[[nodiscard]] QString projectPath(const QString& relative);

/// A path inside the folder of public suites and ontologies, which is `$ONTOGAUGE_SHARED` or `shared` beside the
/// source tree. Empty if it is not there: the caller then skips.
[[nodiscard]] QString sharedPath(const QString& relative);

/// The museum example: its ontology, then its constraints.
[[nodiscard]] QStringList museumFiles();

/// Throws if the file cannot be read.
[[nodiscard]] QByteArray readFile(const QString& path);

/// A folder of files that lasts as long as this object.
class Scratch {
public:
    /// Writes a file and returns its path.
    QString write(const QString& name, const QByteArray& content) const;
    /// Copies files into it and returns their new paths.
    QStringList copy(const QStringList& paths) const;
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }

private:
    QTemporaryDir m_folder;
};

} // namespace ontogauge::testing
