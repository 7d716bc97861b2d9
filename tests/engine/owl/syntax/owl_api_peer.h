#pragma once

#include "tests/support/files.h"

#include <QFileInfo>
#include <QMap>
#include <QProcess>

namespace ontogauge::testing {

/// Runs tests/support/owl-api in a folder, adds what it says about each file to `lines`, and returns its exit status.
inline int runOwlApi(const Scratch& folder, const QStringList& arguments, QMap<QString, QStringList>& lines)
{
    QProcess process;
    process.setWorkingDirectory(folder.path("."));
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(projectPath("tests/support/owl-api"), arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
        return -1;
    for (const QString& line : QString(process.readAll()).split('\n', Qt::SkipEmptyParts)) {
        const QString file = QFileInfo(line.section('\t', 1, 1)).fileName();
        lines[file.endsWith(".nt") ? file.chopped(3) : file] << line.section('\t', 0, 0) + ' ' + line.section('\t', 2);
    }
    return process.exitCode();
}

} // namespace ontogauge::testing
