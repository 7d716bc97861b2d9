#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

#include "ui/layer.h"

namespace ontogauge::ui {

/// Emits `changed` when watched files have changed and the writing has stopped. It also notices files that are
/// replaced, deleted or created again.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    FileWatcher();

    /// Watches exactly these files, and takes their current state as unchanged.
    void watch(const QStringList& paths);
    /// Watches these files too. Pending changes to the other files are still reported.
    void add(const QStringList& paths);

signals:
    void changed();

private:
    using Stamp = std::tuple<qint64, QDateTime, QDateTime>;

    [[nodiscard]] static Stamp stampOf(const QString& path);

    QStringList m_paths;
    std::vector<Stamp> m_stamps;
    QFileSystemWatcher m_watcher;
    QTimer m_settling;
};

} // namespace ontogauge::ui
