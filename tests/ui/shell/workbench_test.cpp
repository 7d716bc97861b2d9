#include <QtTest>

#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "ui/shell/file_sets.h"
#include "ui/shell/workbench.h"

#include <QtWidgets>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

[[nodiscard]] bool isCurrent(Workbench& workbench)
{
    return QTest::qWaitFor([&] {
        Controller& controller = workbench.window().controller();
        return controller.state() == Controller::State::Current && !controller.jobs().isBusy();
    });
}

/// False if there was no new window.
[[nodiscard]] bool chooseLanguage(Workbench& workbench, const QString& tag)
{
    const QPointer<MainWindow> before = &workbench.window();
    before->findChild<QAction*>("language." + tag)->trigger();
    QCoreApplication::processEvents();
    return before.isNull() && isCurrent(workbench);
}

QString firstMenu(Workbench& workbench)
{
    return workbench.window().menuBar()->actions().constFirst()->text();
}

} // namespace

class WorkbenchTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setProcessLocale(Locale::English); }

    void changesTheLanguageAndKeepsTheFiles()
    {
        const Scratch scratch;
        QSettings settings(scratch.path("settings.ini"), QSettings::IniFormat);
        {
            Workbench workbench(settings);
            workbench.window().show();
            workbench.window().saver().open({{.sources = examples().front().sources, .as = Mode::Descriptive}}, {});
            QVERIFY(isCurrent(workbench));
            QCOMPARE(firstMenu(workbench), "&File");
            QVERIFY(chooseLanguage(workbench, "fr"));
            QVERIFY(workbench.window().isVisible());
            QCOMPARE(firstMenu(workbench), "&Fichier");
            const Review& review = *workbench.window().controller().review();
            QCOMPARE(review.request.as, Mode::Descriptive);
            QVERIFY(std::ranges::any_of(review.model().constraints, [&](const Constraint& constraint) {
                return review.model().title(constraint) == "Chaque œuvre a un auteur déclaré";
            }));
            QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().constFirst()->text().remove('&'), "Annuler");
        }
        setProcessLocale(Locale::English);
        Workbench later(settings);
        QCOMPARE(firstMenu(later), "&Fichier");
        later.window().controller().open({.files = {projectPath("resources/examples/museum.ontogauge").toStdString()}});
        QVERIFY(isCurrent(later) && chooseLanguage(later, ""));
        QCOMPARE(firstMenu(later), "&File");
        QVERIFY(later.window().saver().workspacePath().ends_with("museum.ontogauge"));

        // The workspace's language is its own, and does not pass to the next files.
        QVERIFY(chooseLanguage(later, "de"));
        Controller& controller = later.window().controller();
        QCOMPARE(controller.request().sources.language, "en");
        controller.open(examples().front().sources);
        QVERIFY(isCurrent(later));
        QCOMPARE(controller.review()->request.sources.language, "de");
    }

    void keepsTheLanguageForTheSakeOfEdits()
    {
        const Scratch scratch;
        QSettings settings(scratch.path("settings.ini"), QSettings::IniFormat);
        Workbench workbench(settings);
        workbench.window().show();
        workbench.window().controller().addFiles(
            {scratch.write("family.ttl", readFile(projectPath("resources/examples/family.ttl")))});
        QVERIFY(isCurrent(workbench));
        workbench.window().findChild<QAction*>("newConstraint")->trigger();
        QVERIFY(isCurrent(workbench));
        QTest::keyClicks(workbench.window().findChild<QLineEdit*>("constraintLabel"), "Mine");
        QTimer user;
        bool wasAsked = false;
        connect(&user, &QTimer::timeout, [&] {
            if (auto* question = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
                wasAsked = true;
                question->close();
            }
        });
        user.start(20);
        QVERIFY(!chooseLanguage(workbench, "de"));
        QVERIFY(wasAsked && workbench.window().isVisible() && !settings.contains("language"));
    }

    void writesTheSameRdfInEveryLanguage()
    {
        const Scratch scratch;
        const QString file = scratch.write(
            "odd.ttl", prefixes() +
                           ":A owl:disjointWith :B . :x a :A, :B . :y a :A . :A rdfs:subclassOf :B ."
                           ":A cstr:prescriptive_constraint_conclusion [owl:onProperty :p; owl:minCardinality 1] .");
        QByteArrayList reports;
        for (const Locale locale : {Locale::English, Locale::German}) {
            setProcessLocale(locale);
            Desk desk(scratch);
            QVERIFY(desk.open(file));
            desk.window.findChild<QComboBox*>("severityFilter")->setCurrentIndex(1);
            QVERIFY(desk.rest());
            const QString path = scratch.path(QString("report%1.ttl").arg(reports.size()));
            desk.answers << path;
            desk.trigger("exportFilteredShacl");
            QTRY_VERIFY(QFile::exists(path));
            reports << readFile(path);
        }
        QVERIFY2(reports[0].contains("listed: errors") && reports[0].contains("Did you mean") &&
                     reports[0].contains("exclude each other"),
                 reports[0]);
        QCOMPARE(reports[1], reports[0]);
    }

    void sumsUpAnInterviewInItsLanguage()
    {
        setProcessLocale(Locale::German);
        const Scratch scratch;
        Desk desk(scratch);
        QVERIFY(desk.open(scratch.write(
            "pets.ttl", prefixes() + ":Pet cstr:prescriptive_constraint_conclusion :Tame . :zed a :Pet .")));
        desk.trigger("beginInterview");
        QVERIFY(desk.rest());
        desk.window.findChild<QAbstractButton*>("choice")->click();
        QVERIFY(desk.rest());
        desk.answers << scratch.path("summary.txt");
        desk.window.findChild<QAbstractButton*>("exportSummary")->click();
        QTRY_VERIFY(QFile::exists(scratch.path("summary.txt")));
        const QByteArray summary = readFile(scratch.path("summary.txt"));
        QVERIFY2(summary.contains("Ist zed eine Instanz von „Tame“? → Ja"), summary);
        QVERIFY(readFile(scratch.path("pets-answers.ttl")).contains("Is zed a Tame?"));
    }

    void remembersTheLayoutAndTheFiles()
    {
        const Scratch scratch;
        const QString family = projectPath("resources/examples/family.ttl");
        const auto sizes = [](const Desk& desk) {
            return desk.window.findChild<QSplitter*>("panels")->sizes() +
                   desk.window.findChild<QSplitter*>("reviewHalves")->sizes();
        };
        QList<int> left;
        {
            Desk desk(scratch);
            QVERIFY(desk.open(family) && desk.rest());
            desk.trigger("chartAsTable");
            QVERIFY(desk.rest());
            const QList<int> usual = sizes(desk);
            desk.window.findChild<QSplitter*>("panels")->setSizes({340, 740, 284});
            desk.window.findChild<QSplitter*>("reviewHalves")->setSizes({250, 400});
            QVERIFY(desk.rest());
            left = sizes(desk);
            QVERIFY(left[0] != usual[0] && left[3] != usual[3]);
            QVERIFY(desk.window.close());
        }
        Desk desk(scratch);
        QCOMPARE(recentFileSets(desk.settings).at(0).sources.files.at(0), family.toStdString());
        QVERIFY(desk.open(family) && desk.rest());
        // The table takes all the height that it is given, which a short chart does not.
        desk.trigger("chartAsTable");
        QVERIFY(desk.rest());
        QCOMPARE(sizes(desk), left);
    }

    void helpsOnF1()
    {
        const Scratch scratch;
        Desk desk(scratch);
        QVERIFY(QTest::qWaitForWindowActive(&desk.window));
        QTest::keyClick(&desk.window, Qt::Key_F1);
        const auto help = [&] {
            return desk.window.findChildren<QTextBrowser*>().constLast()->toPlainText().simplified();
        };
        QVERIFY2(help().contains("Tom has a parent passes only implied"), qPrintable(help()));
        desk.trigger("keys");
        QVERIFY2(help().contains("Ctrl+B Chart as a table"), qPrintable(help()));
    }
};

QTEST_MAIN(WorkbenchTest)
#include "workbench_test.moc"
