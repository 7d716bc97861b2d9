#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

#include "ui/layer.h"

namespace ontogauge::ui {

/// Says when files have changed, once the writing has settled. It sees files that are replaced, removed and made again.
class FileWatcher : public QObject {
    Q_OBJECT

public:
    FileWatcher();

    /// Takes these files, as they are now, for unchanged.
    void watch(const QStringList& paths);
    /// Watches these too. A change to the others that is not yet noticed still will be.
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
