#include <QtTest>

#include "engine/authoring/interview/typed_values.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray household =
    prefixes() + ":Pet cstr:prescriptive_constraint_conclusion [owl:onProperty :born; owl:someValuesFrom xsd:date], "
                 "[owl:onProperty :weight; owl:someValuesFrom xsd:decimal], "
                 "[owl:onProperty :owner; owl:someValuesFrom :Person] . "
                 ":rex a :Pet . :z a :Person; rdfs:label 'Zoé Noël' .";

/// The id of each of the household's questions, by its property.
QMap<QString, QString> householdIds(const Scratch& scratch)
{
    QMap<QString, QString> ids;
    for (const QJsonValue question :
         runCli({"questions", scratch.path("a.ttl"), "--format", "json"}).json().value("questions").toArray())
        for (const QString property : {"born", "weight", "owner"})
            if (question["question"].toString().contains(property))
                ids[property] = question["id"].toString();
    return ids;
}

} // namespace

class SheetTest : public QObject {
    Q_OBJECT

private slots:
    void readsTypedValues_data()
    {
        QTest::addColumn<QString>("datatype");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("read");
        const auto row = [](const char* datatype, const char* typed, const char* read) {
            QTest::addRow("%s %s", datatype, typed) << datatype << typed << read;
        };
        for (const char* date : {"2020-03-25", "25/03/2020", "3/25/2020", "25.3.2020", "25 March 2020", "Mar 25, 2020",
                                 "25 mars 2020", "2020/3/25", "25/03/2020 00:00"})
            row("date", date, "2020-03-25");
        row("date", "03.04.2020", "2020-04-03");
        row("date", "03/04/2020", "ambiguous");
        row("date", "25/03/20", "ambiguous");
        row("date", "30/02/2020", "is not");
        row("dateTime", "3/25/2020 1:05 PM", "2020-03-25T13:05:00");
        for (const char* number : {"1234.5", "1234,5", "1 234,5", "1.234,5", "1,234.5"})
            row("decimal", number, "1234.5");
        row("decimal", "1,234", "ambiguous");
        row("decimal", "0,125", "0.125");
        row("integer", "1,234", "1234");
        row("integer", "2.000", "ambiguous");
        row("integer", "2.500", "2500");
        row("integer", "12,0", "12");
        row("boolean", "VRAI", "true");
    }

    void readsTypedValues()
    {
        QFETCH(QString, datatype);
        QFETCH(QString, typed);
        QFETCH(QString, read);
        try {
            const Field field{.datatype = std::string(XSD::space) + datatype.toStdString()};
            QCOMPARE(QString::fromStdString(readTypedValue(typed.toStdString(), field).text), read);
        } catch (const InputError& error) {
            QVERIFY2(QString(error.what()).contains(read) && read[0].isLetter(), error.what());
        }
    }

    void takesASheetBack_data()
    {
        QTest::addColumn<QString>("form");
        QTest::addColumn<QString>("encoding");
        const QString plain =
            "id,object,question,answer\r\nBORN,rex,?,2020-03-25\r\nWEIGHT,rex,?,4.5\r\nOWNER,rex,?,Zoé Noël\r\n";
        for (const char* encoding : {"UTF-8", "BOM", "UTF-16", "Latin1"})
            QTest::newRow(encoding) << plain << encoding;
        QTest::newRow("semicolons")
            << "sep=;\nid;object;question;answer\nBORN;;;25.03.2020\nWEIGHT;;;4,5\nOWNER;;; zoé  NOËL \n"
            << "Latin1";
        QTest::newRow("tabs") << "id\tanswer\rBORN\t3/25/2020\rWEIGHT\t4,5\rOWNER\tz"
                              << "UTF-16";
        QTest::newRow("rearranged") << "Our pets,,\n,,\n Answer ,Notes,ID\n\"4,5\",\"a \"\"b\"\"\nc\",WEIGHT\n\n,,\n25 "
                                       "March 2020,,BORN\n:z,,OWNER\n"
                                    << "BOM";
    }

    void takesASheetBack()
    {
        QFETCH(QString, form);
        QFETCH(QString, encoding);
        Scratch scratch;
        const QString data = scratch.write("a.ttl", household);
        QCOMPARE(runCli({"questions", data}).out.split("\r\n").first(), "id,object,question,answer");
        const QMap<QString, QString> ids = householdIds(scratch);
        for (const auto& [property, id] : ids.asKeyValueRange())
            form.replace(property.toUpper(), id);
        QStringEncoder encode(encoding == "UTF-16"   ? QStringEncoder::Utf16LE
                              : encoding == "Latin1" ? QStringEncoder::Latin1
                                                     : QStringEncoder::Utf8,
                              encoding == "UTF-8" ? QStringEncoder::Flag::Default : QStringEncoder::Flag::WriteBom);
        const QString answers = scratch.path("answers.ttl");
        const QStringList command{"answers", scratch.write("sheet.csv", encode(form)), data, "--output", answers};
        const Run run = runCli(command);
        QVERIFY2(run.status == 0 && !run.err.contains("new object"), qPrintable(run.err));
        QCOMPARE(runCli({"check", data, answers}).status, 0);
        const QByteArray written = readFile(answers);
        QVERIFY(written.contains("\"2020-03-25\"") && written.contains("\"4.5\"") &&
                written.contains("example.org/z>"));
        QCOMPARE(runCli(command).status, 0);
        QCOMPARE(readFile(answers), written);
    }

    void keepsTheOtherRowsAndTheUsersFiles()
    {
        Scratch scratch;
        const QString data = scratch.write("a.ttl", household);
        const QMap<QString, QString> ids = householdIds(scratch);
        const QString sheet = scratch.write("sheet.csv", ("id,answer\n" + ids["born"] + ",03/04/2020\nq0,x\n" +
                                                          ids["owner"] + ",\"Al \"\"> . :x a :Pet\"\n")
                                                             .toUtf8());
        const Run run = runCli({"answers", sheet, data, "--output", scratch.path("out.ttl")});
        QCOMPARE(run.status, 1);
        for (const char* said : {"sheet.csv:2: ", "2020-04-03 or 2020-03-04", "sheet.csv:3: ", "new object: Al"})
            QVERIFY2(run.err.contains(said), qPrintable(run.err));
        const QJsonObject report = runCli({"check", data, scratch.path("out.ttl"), "--format", "json"}).json();
        QCOMPARE(report["violations"].toArray().size(), 2);
        QCOMPARE(report["individuals"].toInt(), 3);
        const QString other = scratch.write("other.csv", ("id,answer\n" + ids["owner"] + ",z\n").toUtf8());
        QVERIFY(
            runCli({"answers", other, data, "--output", scratch.path("out.ttl")}).err.contains("has another answer"));
        for (const QString& filled : {sheet, scratch.path("out.ttl")})
            QCOMPARE(runCli({"questions", data, "--output", filled}).status, 2);
        QCOMPARE(runCli({"answers", sheet, data, "--output", data}).status, 2);
        QCOMPARE(readFile(data), household);
    }
};

QTEST_GUILESS_MAIN(SheetTest)
#include "sheet_test.moc"
