#include <QtTest>

#include "tests/engine/authoring/versions/scratch_repository.h"
#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "tests/ui/shell/audit.h"
#include "ui/common/page.h"
#include "ui/history/history_panel.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QToolTip>
#include <qcustomplot.h>

using namespace ontogauge::testing;

namespace {

/// Two branches of two classes each, of which the first `labelled` have the label that a shape asks for.
QByteArray zooWithLabels(int labelled)
{
    QByteArray turtle = ":Dog rdfs:subClassOf :Animal . :Oak rdfs:subClassOf :Plant .\n"
                        ":Labelled a sh:PropertyShape ; rdfs:label '<b>Labelled</b>' ; sh:targetClass owl:Class ;"
                        " sh:path rdfs:label ; sh:minCount 1 .\n";
    for (const QByteArray name : {"Animal", "Dog", "Plant", "Oak"})
        turtle += ':' + name + " a owl:Class" + (labelled-- > 0 ? " ; rdfs:label '" + name + "' .\n" : " .\n");
    return turtle;
}

/// A panel in a window of its own.
class HistoryDesk {
public:
    HistoryDesk()
    {
        panel.addCommands({&menu, &menu, &menu, &menu, &menu, &menu, &menu});
        panel.resize(900, 560);
    }

    [[nodiscard]] bool rest()
    {
        return QTest::qWaitFor(
            [this] {
                QCoreApplication::processEvents();
                return !controller.jobs().isBusy();
            },
            60'000);
    }
    [[nodiscard]] bool show(const std::string& file)
    {
        controller.open({.files = {file}});
        panel.show();
        return rest();
    }
    [[nodiscard]] bool pick(const char* box, const QString& choice)
    {
        panel.findChild<QComboBox*>(box)->setCurrentText(choice);
        return panel.findChild<QComboBox*>(box)->currentText() == choice && rest();
    }
    void trigger(const char* action) const { panel.findChild<QAction*>(action)->trigger(); }
    /// Empty if the label is hidden.
    [[nodiscard]] QString said(const char* name) const
    {
        const QLabel* label = panel.findChild<QLabel*>(name);
        return label->isVisible() ? label->text() : QString();
    }
    /// What is plotted: each line's entry in the legend, and its values.
    [[nodiscard]] QString plotted() const
    {
        const QCustomPlot* plot = view.findChild<QCustomPlot*>();
        QStringList lines;
        for (int index = 0; index < plot->graphCount(); ++index) {
            lines << plot->graph(index)->name().simplified() + ':';
            for (const QCPGraphData& point : *plot->graph(index)->data())
                lines.back() += ' ' + (qIsNaN(point.value) ? "-" : QString::number(point.value));
        }
        return lines.join("; ");
    }

    Controller controller;
    QMenu menu;
    HistoryPanel panel{controller};
    HistoryView& view = *panel.findChild<HistoryView*>();
};

} // namespace

class HistoryPanelTest : public QObject {
    Q_OBJECT

    Scratch m_caches;
    ScratchRepository m_repo;
    std::string m_zoo = m_repo.path("zoo.ttl");

private slots:
    void initTestCase()
    {
        qputenv("XDG_CACHE_HOME", m_caches.path("cache").toUtf8());
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        applyTheme(Theme::Light);
        m_repo.writeTurtle("zoo.ttl", zooWithLabels(1));
        m_repo.commit("=Begin <i>here</i>");
        m_repo.git({"tag", "v1"});
        m_repo.writeTurtle("zoo.ttl", "oops");
        m_repo.commit("Break it");
        m_repo.writeTurtle("zoo.ttl", zooWithLabels(2));
        m_repo.commit("Mend it");
        m_repo.git({"tag", "v2"});
        m_repo.writeTurtle("zoo.ttl", zooWithLabels(3));
    }

    void chartsCommitsAndTags()
    {
        HistoryDesk desk;
        QVERIFY(desk.show(m_zoo));
        QVERIFY2(desk.plotted().startsWith("Terms with no finding 75%: 25 - 50 75"), qPrintable(desk.plotted()));
        QCOMPARE(faultsOfScreen(desk.panel).join('\n'), "");
        photograph(desk.panel, "commits");
        QVERIFY(desk.pick("historyRevisions", "Tags"));
        QVERIFY(desk.pick("historyKind", "By branch"));
        QCOMPARE(desk.plotted(), "Plant 50%: 0 0 50; Animal 100%: 50 100 100");
        const Review& review = *desk.controller.review();
        desk.controller.chooseClass(Subject::ofTerm(review, term(review, "Animal")));
        QVERIFY(desk.rest());
        QCOMPARE(desk.plotted(), "Animal 100%: 50 100 100");
        QVERIFY(desk.pick("historyKind", "By constraint"));
        QCOMPARE(desk.plotted(), "<b>Labelled</b> 75%: 25 50 75");

        desk.controller.amend([this](Request& request) {
            request.sources.unsaved[m_zoo] =
                std::make_shared<const std::string>((prefixes() + zooWithLabels(4)).toStdString());
        });
        QVERIFY(desk.rest());
        QCOMPARE(desk.plotted(), "<b>Labelled</b> 100%: 25 50 100");
    }

    void aStepIsChosenAndActivated()
    {
        HistoryDesk desk;
        QVERIFY(desk.show(m_zoo));
        QSignalSpy wanted(&desk.panel, &HistoryPanel::compareWanted);
        QTest::keyClick(&desk.view, Qt::Key_End);
        QTest::keyClick(&desk.view, Qt::Key_Return);
        QCOMPARE(wanted.size(), 0);
        QTest::keyClick(&desk.view, Qt::Key_Left);
        QVERIFY(
            desk.view.accessibleDescription().startsWith("v2 · 2024-01-04 · Mend it\nTerms with no finding: 50% of 4"));
        QVERIFY(desk.plotted().startsWith("Terms with no finding 50%"));
        QTest::keyClick(&desk.view, Qt::Key_Return);
        QTest::mouseClick(&desk.view, Qt::LeftButton, {}, desk.view.placeOf(1));
        QVERIFY(desk.said("historyRemark").startsWith("zoo.ttl:2: "));
        QTest::mouseDClick(&desk.view, Qt::LeftButton, {}, desk.view.placeOf(0));
        QCOMPARE(wanted, (QList<QVariantList>{{"v2"}, {"v1"}}));

        QHelpEvent help(QEvent::ToolTip, desk.view.placeOf(0), desk.view.mapToGlobal(desk.view.placeOf(0)));
        QApplication::sendEvent(&desk.view, &help);
        QVERIFY(QToolTip::text().contains("&lt;i&gt;here"));
    }

    void worksOnlyWhileVisibleAndCanBeStopped()
    {
        HistoryDesk desk;
        desk.controller.open({.files = {m_zoo}});
        QVERIFY(desk.rest());
        QVERIFY(desk.view.chart()->steps.empty());
        desk.panel.show();
        QVERIFY(desk.controller.jobs().isBusy());
        desk.panel.hide();
        QVERIFY(!desk.controller.jobs().isBusy());

        desk.panel.show();
        QSignalSpy outdated(&desk.controller.jobs(), &JobRunner::abandoned);
        desk.controller.jobs().cancelAll();
        QVERIFY(desk.rest());
        QCOMPARE(desk.said("historyEmpty"), "Stopped. Choose Refresh to go on.");
        QCOMPARE(outdated.size(), 0);
        desk.trigger("historyStopOrGoOn");
        QVERIFY(desk.rest());
        QCOMPARE(desk.said("historyEmpty"), "");
        QVERIFY(desk.plotted().contains("25 - 50 75"));
    }

    void pointsComeOneByOne()
    {
        Controller controller;
        controller.open({.files = {m_zoo}});
        QTRY_VERIFY_WITH_TIMEOUT(controller.review(), 60'000);
        HistoryLoader loader(controller);
        QStringList seen;
        connect(&loader, &HistoryLoader::changed, this, [&] {
            QString known;
            for (const HistoryStep& step : loader.steps())
                known += step.isWorkingCopy() ? "" : step.point ? "x" : ".";
            seen << known;
        });
        loader.start(RevisionKind::Commits, 10);
        QTRY_COMPARE_WITH_TIMEOUT(loader.state(), HistoryLoader::State::Done, 60'000);
        seen.removeDuplicates();
        QCOMPARE(seen, (QStringList{"", "...", "..x", ".xx", "xxx"}));
    }

    void saysWhyThereIsNoChart()
    {
        HistoryDesk desk;
        desk.panel.show();
        QVERIFY(desk.said("historyEmpty").startsWith("Open files"));
        ScratchRepository repo;
        qputenv("GIT_CEILING_DIRECTORIES", QDir::tempPath().toUtf8());
        QVERIFY(desk.show(repo.outside().write("zoo.ttl", prefixes() + zooWithLabels(1)).toStdString()));
        QVERIFY(desk.said("historyEmpty").contains("not in a git repository"));
        QVERIFY(desk.show(repo.writeTurtle("plain.ttl", ":Dog a owl:Class .")));
        QVERIFY(desk.said("historyEmpty").startsWith("No commit has these files"));
        repo.commit("First");
        desk.trigger("historyStopOrGoOn");
        QVERIFY(desk.rest());
        QVERIFY(desk.said("historyEmpty").startsWith("No constraint checks anything"));
        desk.controller.setPattern("quality", true);
        QVERIFY(desk.rest());
        QVERIFY2(desk.plotted().startsWith("Terms with no finding 0%: 0 0"), qPrintable(desk.plotted()));
        QVERIFY(desk.pick("historyRevisions", "Tags"));
        QVERIFY(desk.said("historyEmpty").contains("no tags"));
        QCOMPARE(faultsOfScreen(desk.panel).join('\n'), "");
    }

    void exportsThePictureAndTheNumbers()
    {
        HistoryDesk desk;
        QVERIFY(desk.show(m_zoo));
        QVERIFY(desk.pick("historyKind", "By constraint"));
        const auto exported = [&](const char* action, const QString& name) {
            desk.trigger(action);
            QFileDialog* dialog = desk.panel.findChildren<QFileDialog*>().back();
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(m_caches.path(name));
            static_cast<QDialog*>(dialog)->accept();
            return desk.rest() ? readFile(m_caches.path(name)) : QByteArray();
        };
        const QByteArrayList rows = exported("exportHistoryCsv", "history.csv").trimmed().split('\n');
        QCOMPARE(rows.size(), 5);
        QCOMPARE(rows[1].trimmed(), "v1," + m_repo.git({"rev-parse", "v1"}).toUtf8() +
                                        ",2024-01-02,<b>Labelled</b>,http://example.org/Labelled,4,3,0.25,");
        QVERIFY(rows[2].contains("zoo.ttl:2: "));
        QVERIFY(exported("exportHistoryPdf", "history.pdf").startsWith("%PDF"));
        const QImage picture = QImage::fromData(exported("exportHistoryPng", "history.png"));
        int ofTheLine = 0;
        for (int y = 0; y < picture.height(); ++y)
            for (int x = 0; x < picture.width() / 2; ++x)
                ofTheLine += picture.pixelColor(x, y) == lightColours().accent ? 1 : 0;
        QVERIFY(ofTheLine > 0);
    }
};

QTEST_MAIN(HistoryPanelTest)
#include "history_panel_test.moc"
