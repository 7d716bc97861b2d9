#include <QtTest>

#include "engine/authoring/interview/keywords.h"
#include "tests/support/catalogues.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Run runIn(const char* language, const QStringList& arguments)
{
    qputenv("LANGUAGE", language);
    Run run = runCli(arguments);
    qputenv("LANGUAGE", "en");
    return run;
}

QStringList blanksIn(const QString& text)
{
    QStringList blanks;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(%L?n|%\d|\{\$\w+\}|\[\*\])").globalMatch(text))
        blanks << match.captured();
    blanks.sort();
    blanks.removeDuplicates();
    return blanks;
}

/// With the sentences for people emptied.
QJsonValue withoutSentences(const QJsonValue& value)
{
    QJsonArray items;
    for (const auto& item : value.toArray())
        items << withoutSentences(item);
    QJsonObject object = value.toObject();
    for (const QString& key : object.keys())
        object[key] = key == "message" || key == "label" ? QJsonValue() : withoutSentences(object[key]);
    return value.isArray() ? items : value.isObject() ? object : value;
}

/// Sets of arguments that between them give most kinds of finding.
std::vector<QStringList> variedInputs()
{
    std::vector<QStringList> inputs{
        museumFiles() + QStringList{"--pattern", "quality", "--pattern", "subclass"},
        {museumFiles()[0], "--shapes", projectPath("resources/examples/museum-shapes.ttl")}};
    for (const QFileInfo& file : QDir(projectPath("tests/cases")).entryInfoList({"*.ttl"})) {
        const QString integrity = file.filePath().chopped(4) + ".ic.ttl";
        if (!file.fileName().endsWith(".ic.ttl"))
            inputs.push_back(QFile::exists(integrity) ? QStringList{file.filePath(), "--integrity", integrity}
                                                      : QStringList{file.filePath()});
    }
    return inputs;
}

/// The sheet that `questions` writes in one language, with an answer to the questions that hold some words.
QByteArray filledSheet(const char* language, const QStringList& files, const QMap<QString, QString>& answers)
{
    QByteArray sheet = "id,answer\n";
    const QJsonObject asked = runIn(language, QStringList{"questions", "--format", "json"} + files).json();
    for (const auto& question : asked["questions"].toArray())
        for (auto answer = answers.begin(); answer != answers.end(); ++answer)
            if (question.toObject()["question"].toString().contains(answer.key()))
                sheet += (question.toObject()["id"].toString() + ',' + answer.value() + '\n').toUtf8();
    return sheet;
}

} // namespace

class LocalesTest : public QObject {
    Q_OBJECT

private slots:
    void everyEntryIsFinished()
    {
        // New text in the sources shows as an unfinished entry in the copies.
        const Scratch scratch;
        const QStringList names{"ontogauge_de.ts", "ontogauge_fr.ts"};
        for (const QString& name : names)
            scratch.write(name, readFile(projectPath("translations/" + name)));
        QCOMPARE(QProcess::execute(projectPath("translations/update"), {scratch.path(".")}), 0);
        for (const QString& name : names) {
            const std::vector<CatalogueEntry> entries = readCatalogue(scratch.path(name));
            QVERIFY(entries.size() > 2000);
            QStringList faulty;
            for (const CatalogueEntry& entry : entries) {
                const auto fits = [&](const QString& form) {
                    return !form.isEmpty() && blanksIn(form) == blanksIn(entry.source) &&
                           form.count('&') == entry.source.count('&') && !(entry.hasCount && form.contains('|'));
                };
                if (!entry.isFinished || entry.forms.size() != (entry.hasCount ? 2 : 1) ||
                    !std::ranges::all_of(entry.forms, fits))
                    faulty << entry.source;
            }
            QVERIFY2(faulty.isEmpty(), qPrintable(name + ": " + faulty.join(" ¦ ")));
            QVERIFY2(readFile(scratch.path(name)) == readFile(projectPath("translations/" + name)),
                     "The catalogues are out of date: run ./dev translate");
        }
    }

    void speaksTheSystemsLanguage_data()
    {
        QTest::addColumn<QByteArray>("variable");
        QTest::addColumn<QByteArray>("value");
        QTest::addColumn<QString>("said");
        const QString french =
            "Pour Tom, personne n’a déclaré de valeur de «\u00a0parent\u00a0» qui est une instance de";
        const QString german = "Tom hat keinen angegebenen Wert für „parent“, der eine Instanz von „Person“ ist.";
        QTest::newRow("French") << QByteArray("LANG") << QByteArray("fr_CA.UTF-8") << french;
        QTest::newRow("not UTF-8") << QByteArray("LC_ALL") << QByteArray("de_DE@euro") << german;
        QTest::newRow("messages") << QByteArray("LC_MESSAGES") << QByteArray("de_AT.UTF-8") << german;
        QTest::newRow("second choice") << QByteArray("LANGUAGE") << QByteArray("br:fr") << french;
        QTest::newRow("English first") << QByteArray("LANGUAGE") << QByteArray("en_GB:de")
                                       << "Tom has no stated parent";
        QTest::newRow("another") << QByteArray("LANG") << QByteArray("ja_JP.UTF-8") << "Tom has no stated parent";
    }

    void speaksTheSystemsLanguage()
    {
        QFETCH(const QByteArray, variable);
        QFETCH(const QByteArray, value);
        QFETCH(const QString, said);
        for (const char* name : {"LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES"})
            qunsetenv(name);
        qputenv(variable, value);
        const Run run = runCli({"check", projectPath("resources/examples/family.ttl")});
        qunsetenv(variable);
        QVERIFY2(run.out.contains(said), qPrintable(run.out));
        QCOMPARE(run.err, "");
        QCOMPARE(run.status, 1);
    }

    void hasPluralsPercentsAndPacks()
    {
        const QString family = projectPath("resources/examples/family.ttl");
        const QString german = runIn("de", {"check", family}).out;
        QVERIFY2(german.contains("2 Individuen") && german.contains("1 Verstoß ") && german.contains("50\u00a0%"),
                 qPrintable(german));
        // In French, none is singular.
        QVERIFY(runIn("fr", {"check", family, "--as", "descriptive"}).out.contains("0 violation "));
        const QString pack = runIn("de", {"check", family, "--pattern", "quality"}).out;
        QVERIFY2(pack.contains("Jeder Term hat eine Bezeichnung") && pack.contains("Person hat keine Bezeichnung"),
                 qPrintable(pack));
        const QString page = runIn("fr", {"check", family, "--format", "html"}).out;
        QVERIFY(page.contains("<html lang=\"fr\"") && page.contains("Complétude par classe"));
        const QString large = runIn("de", QStringList{"check", "--format", "html"} + museumFiles()).out;
        QVERIFY(large.contains(QRegularExpression(R"(1\.\d{3} Aussagen)")));
    }

    void keepsJsonAndRdfAsTheyAre()
    {
        for (const QStringList& input : variedInputs()) {
            for (const QStringList& command :
                 {QStringList{"check", "--format", "shacl"}, {"export", "--to", "shacl"}}) {
                const Run english = runIn("en", command + input);
                const Run german = runIn("de", command + input);
                QCOMPARE(german.out, english.out);
                QCOMPARE(german.status, english.status);
            }
            const auto report = [&](const char* language) {
                const QString out = runIn(language, QStringList{"check", "--format", "json"} + input).out;
                return withoutSentences(QJsonDocument::fromJson(out.toUtf8()).object());
            };
            QVERIFY2(report("fr") == report("en"), qPrintable(input.join(' ')));
        }
    }

    void aBaselineHoldsInAnotherLanguage()
    {
        const Scratch scratch;
        const QString file = scratch.write("clash.ttl", prefixes() + ":A owl:disjointWith :B . :x a :A, :B . [] a :A ."
                                                                     ":A cstr:descriptive_constraint_conclusion :C .");
        QCOMPARE(runIn("de", {"check", file, "--output", scratch.path("before.json")}).status, 1);
        QCOMPARE(runIn("fr", {"check", file, "--baseline", scratch.path("before.json")}).status, 0);
    }

    void aSheetMeansTheSameInEveryLanguage()
    {
        const Scratch scratch;
        // In English, "Abe is the owner of zed" comes before "zed is a Pet". In the other languages it comes after.
        const QStringList files{scratch.write(
            "pets.ttl",
            prefixes() +
                ":zed a :Pet; :owner :Abe; :vet :Cy . :owner a owl:ObjectProperty . :Pet a owl:Class ."
                ":No a cstr:Descriptive_constraint; cstr:conclusion_class owl:Nothing; "
                "cstr:condition_class [owl:intersectionOf (:Pet [owl:onProperty :owner; owl:minCardinality 1])] ."
                ":Pet cstr:prescriptive_constraint_conclusion :Tame, "
                "[owl:onProperty :home; owl:minCardinality 1], [owl:onProperty :toy; owl:minCardinality 1] .")};
        const QString hint = runIn("de", QStringList{"questions"} + files).out;
        QVERIFY2(hint.contains("1: zed hat Abe als Wert für „owner“"), qPrintable(hint));
        const QString sheet = scratch.write("sheet.csv", filledSheet("de", files,
                                                                     {{"Was davon ist falsch?", "1"},
                                                                      {"Ist zed eine Instanz von „Tame“?", "Ja"},
                                                                      {"für „home“?", "Ausnahme: ein Streuner"},
                                                                      {"für „toy“?", "weiß nicht"}}));
        QStringList written;
        for (const char* language : {"en", "fr", "de"}) {
            const QString path = scratch.path(language + QString(".ttl"));
            const Run run = runIn(language, QStringList{"answers", sheet, "--output", path} + files);
            QVERIFY2(run.status == 0, qPrintable(run.err));
            written << QString(readFile(path)).remove(QRegularExpression("generatedAtTime .*"));
        }
        QCOMPARE(written[1], written[0]);
        QCOMPARE(written[2], written[0]);
        for (const char* part : {"og:said \"Yes\"", "Is zed a Tame?", "og:Unknown", "og:said \"ein Streuner\""})
            QVERIFY2(written[0].contains(part), part);
        QVERIFY(written[0].contains(QRegularExpression("og:retracts [^]]*owner")));
    }

    void hintsQuoteWordsThatASheetTakes()
    {
        const QMap<QString, Keyword> hints{{"%1; or “trim”", Keyword::Trim},
                                           {"%1; or “wrong” to remove it", Keyword::Wrong},
                                           {"%1; or “none”", Keyword::None},
                                           {"%1; or “default” for %2", Keyword::Default},
                                           {"“exception:” and the reason", Keyword::Exception}};
        int seen = 0;
        for (const QString language : {"de", "fr"}) {
            for (const CatalogueEntry& entry :
                 readCatalogue(projectPath("translations/ontogauge_" + language + ".ts"))) {
                if (!hints.contains(entry.source))
                    continue;
                const QString word = QRegularExpression("[«„]([^:»“]*)").match(entry.forms[0]).captured(1);
                QVERIFY2(contains(spellingsOf({hints[entry.source]}), word.trimmed().toLower().toStdString()),
                         qPrintable(word));
                ++seen;
            }
        }
        QCOMPARE(seen, 2 * hints.size());
    }
};

QTEST_GUILESS_MAIN(LocalesTest)
#include "locales_test.moc"
