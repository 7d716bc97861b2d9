#include <QtTest>

#include "tests/support/desk.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"
#include "ui/interview/answer_form.h"
#include "ui/interview/interview_page.h"

#include <QApplication>
#include <QCalendarWidget>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include <csignal>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

const QByteArray litter =
    prefixes() + ":Pet cstr:prescriptive_constraint_conclusion [owl:onProperty :owner; owl:someValuesFrom :Person] . "
                 ":a a :Pet . :b a :Pet . :c a :Pet . :d a :Pet . :ann a :Person; rdfs:label 'Ann' . ";

/// An expert at the Interview page.
struct Expert {
    explicit Expert(const Scratch& scratch) : desk(scratch) {}

    template <typename Widget>
    [[nodiscard]] Widget* find(const char* name) const
    {
        for (Widget* widget : desk.window.findChildren<Widget*>(name))
            if (widget->isVisible())
                return widget;
        return nullptr;
    }

    void wait()
    {
        if (!desk.rest())
            throw std::runtime_error("the window did not come to rest");
    }
    void press(const char* name)
    {
        auto* button = find<QAbstractButton>(name);
        if (button == nullptr || !button->isEnabled())
            throw std::runtime_error(std::string("cannot press ") + name + " at " + question().toStdString() +
                                     said().toStdString());
        QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
        wait();
    }
    void type(const QString& text, const char* name = "answerText")
    {
        find<QLineEdit>(name)->selectAll();
        QTest::keyClicks(find<QLineEdit>(name), text);
        wait();
    }
    void pick(int row) const
    {
        const QListWidget* list = find<QListWidget>("answerList");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(row)).center());
    }
    void begin(const QStringList& files)
    {
        desk.window.controller().addFiles(files);
        wait();
        desk.window.findChildren<QAction*>("page").at(3)->trigger();
        photograph(desk.window, "setup");
        press("startInterview");
    }
    [[nodiscard]] QString text(const char* name) const
    {
        const QLabel* label = find<QLabel>(name);
        return label == nullptr ? "" : label->text();
    }
    [[nodiscard]] QString question() const { return text("question"); }
    [[nodiscard]] QString said() const { return text("answerMessage"); }

    /// Gives some right answer to whatever is asked.
    void oblige(int turn)
    {
        const Question asked = find<AnswerForm>("answerForm")->question();
        const Field::Kind kind = asked.fields.empty() ? Field::Kind::List : asked.fields.front().kind;
        if (!asked.choices.empty() && !asked.takesSeveralChoices && asked.choices.size() > 1)
            return press("choice");
        if (asked.fields.empty())
            press("choice");
        else if (kind == Field::Kind::Object || kind == Field::Kind::List)
            pick(0);
        else
            type(kind == Field::Kind::Number ? "40" : QString("2024.%1").arg(turn));
        photograph(desk.window, QString::number(turn));
        press("answer");
    }

    Desk desk;
};

} // namespace

class InterviewPageTest : public QObject {
    Q_OBJECT

private slots:
    void takesTheExampleToComplete()
    {
        Scratch scratch;
        const QStringList files = scratch.copy(museumFiles());
        Expert expert(scratch);
        expert.begin(files);
        for (int turn = 0; !expert.question().isEmpty(); ++turn) {
            QVERIFY2(turn < 100, qPrintable(expert.question() + expert.said()));
            expert.oblige(turn);
            if (expert.find<QWidget>("answerAnyway") != nullptr)
                expert.press("answerAnyway");
        }
        QCOMPARE(violationsOf(*expert.desk.window.controller().review()).join(", "), "");
        QCOMPARE(expert.text("interviewEnding"), "100% complete");
        photograph(expert.desk.window, "summary");
        QCOMPARE(readFile(files[0]), readFile(projectPath("resources/examples/museum.ttl")));
        const QJsonObject report =
            runCli(QStringList{"check", "--format", "json", scratch.path("museum-answers.ttl")} + files).json();
        QVERIFY(report["conforms"].toBool() && report["waived"].toArray().isEmpty() &&
                report["diagnostics"].toArray().isEmpty());
        QCOMPARE(report["completeness"]["individuals"].toDouble(), 1.0);

        expert.desk.answers << scratch.path("summary.txt");
        expert.press("exportSummary");
        QTRY_VERIFY(QFile::exists(scratch.path("summary.txt")));
        const QString summary = readFile(scratch.path("summary.txt"));
        QVERIFY2(summary.contains("Completeness: 70% → 100%") && summary.contains("ceramic: 25% → 100%"),
                 qPrintable(summary));
    }

    void skipsGoesBackAndAnswersForSeveral()
    {
        Scratch scratch;
        Expert expert(scratch);
        expert.begin({scratch.write("pets.ttl", litter)});
        QCOMPARE(expert.question(), "Who is an owner of a?");
        expert.desk.trigger("skipQuestion");
        expert.wait();
        expert.type("Bob <b>");
        QTest::keyClick(expert.find<QLineEdit>("answerText"), Qt::Key_Return);
        expert.wait();
        QCOMPARE(expert.question(), "Who is an owner of c?");
        QVERIFY(readFile(scratch.path("pets-answers.ttl")).contains("Bob <b>"));
        expert.desk.trigger("previousQuestion");
        expert.wait();
        QCOMPARE(expert.question(), "Who is an owner of b?");
        QVERIFY(!readFile(scratch.path("pets-answers.ttl")).contains("Bob"));

        expert.pick(0);
        expert.press("answerOthers");
        expert.find<QListWidget>("similarObjects")->item(1)->setCheckState(Qt::Checked);
        expert.press("answer");
        QCOMPARE(expert.question(), "Who is an owner of d?");
        expert.press("exception");
        expert.press("recordException");
        QCOMPARE(expert.said(), "An exception needs a reason.");
        expert.type("A stray", "exceptionReason");
        expert.press("recordException");
        QCOMPARE(expert.text("interviewEnding"), "80% complete");

        expert.press("interviewAgain");
        expert.press("startInterview");
        QCOMPARE(expert.question(), "Who is an owner of a?");
        expert.press("dontKnow");
        QCOMPARE(expert.question(), "");
        QCOMPARE(expert.desk.violations(), 1U);
    }

    void refusesAndWarnsBeforeWriting()
    {
        Scratch scratch;
        Expert expert(scratch);
        expert.begin({scratch.write(
            "pets.ttl",
            prefixes() + ":Pet cstr:prescriptive_constraint_conclusion [owl:onProperty :born; "
                         "owl:someValuesFrom xsd:date] . :a a :Pet, [owl:onProperty :born; owl:maxCardinality 0] .")});
        expert.type("2023-02-30");
        QCOMPARE(expert.said(), "“2023-02-30” is not a date.");
        QVERIFY(!expert.find<QWidget>("answer")->isEnabled());
        emit expert.find<QWidget>("answerCalendar")->findChild<QCalendarWidget*>()->clicked(QDate(2023, 2, 3));
        QCOMPARE(expert.find<QLineEdit>("answerText")->text(), "2023-02-03");
        expert.press("answer");
        QVERIFY2(expert.said().startsWith("This answer contradicts"), qPrintable(expert.said()));
        photograph(expert.desk.window, "clash");
        expert.press("leaveAnswer");
        QVERIFY(!QFile::exists(scratch.path("pets-answers.ttl")));
    }

    /// The victim is this program, run again.
    void losesNothingToAKill()
    {
        if (const QString file = qEnvironmentVariable("ONTOGAUGE_VICTIM"); !file.isEmpty()) {
            const Scratch settings;
            Expert expert(settings);
            expert.begin({file});
            expert.oblige(0);
            connect(expert.find<AnswerForm>("answerForm"), &AnswerForm::answered, [] { (void)std::raise(SIGKILL); });
            expert.oblige(1);
            QFAIL("It should be dead.");
        }
        Scratch scratch;
        const QString file = scratch.write("pets.ttl", litter);
        QProcess victim;
        victim.setEnvironment(QProcess::systemEnvironment()
                              << "ONTOGAUGE_VICTIM=" + file << "TMPDIR=" + scratch.path(""));
        victim.start(QApplication::applicationFilePath(), {QTest::currentTestFunction()});
        QVERIFY(victim.waitForFinished(120'000));
        QCOMPARE(victim.exitCode(), SIGKILL);

        Expert expert(scratch);
        expert.begin({file});
        QCOMPARE(expert.desk.model().records.size(), 2U);
        QCOMPARE(expert.question(), "Who is an owner of c?");
    }

    void mendsFromTheInspector()
    {
        Scratch scratch;
        Expert expert(scratch);
        QVERIFY(expert.desk.open(scratch.write("pets.ttl", litter)));
        Controller& controller = expert.desk.window.controller();
        controller.inspect(Subject::ofVerdict(*controller.review(), 0, term(*controller.review(), "c")));
        expert.press("quickFix");
        expert.type("ann");
        photograph(expert.desk.window, "fix");
        expert.press("answer");
        QCOMPARE(violationsOf(*controller.review()).join(';'),
                 "prescriptive a unmet;prescriptive b unmet;prescriptive d unmet");
        QVERIFY(expert.find<QWidget>("quickFix") == nullptr);
    }

    void writesAndReadsASheet()
    {
        Scratch scratch;
        Expert expert(scratch);
        QVERIFY(expert.desk.open(scratch.write("pets.ttl", litter)));
        expert.desk.answers << scratch.path("sheet.csv");
        expert.desk.trigger("exportSheet");
        QTRY_VERIFY(QFile::exists(scratch.path("sheet.csv")));
        expert.desk.answers << scratch.write("filled.csv",
                                             readFile(scratch.path("sheet.csv")).replace("),\r\n", "),Eve\r\n"));
        expert.desk.trigger("importSheet");
        QTRY_VERIFY(expert.find<QWidget>("takeSheet") != nullptr && expert.find<QWidget>("takeSheet")->isEnabled());
        photograph(*expert.find<QWidget>("sheetImport"), "import");
        expert.press("takeSheet");
        QCOMPARE(expert.desk.violations(), 0U);
        QCOMPARE(expert.desk.window.controller().review()->result->individuals, 6U);
    }

    void acceptsASuggestion()
    {
        Scratch scratch;
        Expert expert(scratch);
        QByteArray turtle = prefixes() + ":odd a :Painting . ";
        for (const QByteArray name : {":a", ":b", ":c", ":d"})
            turtle += name + " a :Painting; :creator :ann . ";
        QVERIFY(expert.desk.open(scratch.write("art.ttl", turtle)));
        expert.press("offerSuggestions");
        QTRY_COMPARE(expert.text("suggestion"), "4 of 5 instances of Painting have exactly one creator.");
        photograph(*expert.find<QWidget>("suggestedConstraints"), "list");
        expert.press("acceptSuggestion");
        QCOMPARE(violationsOf(*expert.desk.window.controller().review()), QStringList{"prescriptive odd unmet"});
        QCOMPARE(expert.text("suggestion"), "");
    }
};

QTEST_MAIN(InterviewPageTest)
#include "interview_page_test.moc"
