#include "ui/common/file_watcher.h"

#include <QFileInfo>

namespace ontogauge::ui {

FileWatcher::FileWatcher()
{
    m_settling.setSingleShot(true);
    m_settling.setInterval(std::chrono::milliseconds(200));
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settling, qOverload<>(&QTimer::start));
    // Do not restart the timer, or a folder that is always busy would postpone the check for ever.
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_settling.isActive())
            m_settling.start();
    });
    connect(&m_settling, &QTimer::timeout, this, [this] {
        if (std::ranges::equal(m_paths, m_stamps, {}, stampOf))
            return;
        watch(QStringList(m_paths));
        emit changed();
    });
}

void FileWatcher::watch(const QStringList& paths)
{
    m_paths.clear();
    m_stamps.clear();
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    add(paths);
}

void FileWatcher::add(const QStringList& paths)
{
    for (const QString& path : paths) {
        if (m_paths.contains(path))
            continue;
        // An editor that saves by renaming ends the watch on the file, so its folder is watched too.
        for (const QString& part : {path, QFileInfo(path).absolutePath()})
            if (QFileInfo::exists(part))
                m_watcher.addPath(part);
        m_paths << path;
        m_stamps.push_back(stampOf(path));
    }
}

FileWatcher::Stamp FileWatcher::stampOf(const QString& path)
{
    const QFileInfo file(path);
    return {file.size(), file.lastModified(), file.metadataChangeTime()};
}

} // namespace ontogauge::ui
