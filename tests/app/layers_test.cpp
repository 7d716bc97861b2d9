#include <QtTest>

#include "tests/support/files.h"

using namespace ontogauge::testing;

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    /// The order of the folders in the CMake files is that of the layers, so there can be no cycle.
    void aFolderIncludesOnlyThoseBeforeIt()
    {
        QStringList folders;
        for (const QString top : {"engine", "ui"}) {
            const QString list = readFile(projectPath(top + "/CMakeLists.txt"));
            for (const QRegularExpressionMatch& added :
                 QRegularExpression("add_subdirectory.([a-z_/]+)").globalMatch(list))
                folders << top + '/' + added.captured(1);
        }
        folders << "app";
        QStringList upwards;
        int includes = 0;
        for (const QString& folder : folders) {
            for (const QFileInfo& file : QDir(projectPath(folder)).entryInfoList({"*.h", "*.cpp"})) {
                const QString text = readFile(file.filePath());
                for (const QRegularExpressionMatch& included :
                     QRegularExpression("#include \"(.*)/[^/]*\"").globalMatch(text)) {
                    const QString used = included.captured(1).replace("engine/api/ontogauge", "engine/api");
                    if (!folders.first(folders.indexOf(folder) + 1).contains(used))
                        upwards << folder + '/' + file.fileName() + " → " + used;
                    ++includes;
                }
            }
        }
        QVERIFY(includes > 1000);
        QVERIFY2(upwards.isEmpty(), qPrintable(upwards.join('\n')));
    }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"
