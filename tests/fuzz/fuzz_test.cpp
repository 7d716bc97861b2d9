#include <QtTest>

#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

using namespace ontogauge;
using namespace ontogauge::testing;

class FuzzTest : public QObject {
    Q_OBJECT

private slots:
    void replaysSeeds_data()
    {
        QTest::addColumn<std::size_t>("target");
        QTest::addColumn<QString>("path");
        for (std::size_t target = 0; target < fuzz::targets.size(); ++target) {
            const std::string name(fuzz::targets.at(target).name);
            const QFileInfoList seeds =
                QDir(projectPath("tests/fuzz/seeds/") + name.c_str()).entryInfoList(QDir::Files);
            QVERIFY2(!seeds.empty(), name.c_str());
            for (const QFileInfo& seed : seeds)
                QTest::addRow("%s %s", name.c_str(), qPrintable(seed.fileName())) << target << seed.filePath();
        }
    }

    /// A seed is accepted unless its name says otherwise.
    void replaysSeeds()
    {
        QFETCH(std::size_t, target);
        QFETCH(QString, path);
        try {
            QCOMPARE(fuzz::targets.at(target).run(readFile(path).toStdString()),
                     !QFileInfo(path).fileName().startsWith("refused"));
        } catch (const std::logic_error& broken) {
            QFAIL(broken.what());
        }
    }
};

QTEST_GUILESS_MAIN(FuzzTest)
#include "fuzz_test.moc"
