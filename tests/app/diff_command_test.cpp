#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

using namespace ontogauge::testing;

namespace {

const QByteArray petsInBoth = R"(
:Animal a owl:Class ; rdfs:label "animal" .
:Pet a owl:Class ; rdfs:label "pet" .
:Puppy a owl:Class ; rdfs:label "puppy" ; rdfs:subClassOf :Dog .
:rex a :Dog .
)";

const QByteArray petsBefore = petsInBoth + R"(
<http://example.org/pets> a owl:Ontology ; rdfs:label "Pets" ; owl:versionInfo "1.0" .
:Dog a owl:Class ; rdfs:label "dog" ; rdfs:subClassOf :Animal ; rdfs:comment "A tame wolf that barks at night." .
:Dodo a owl:Class ; rdfs:label "dodo" .
)";

const QByteArray petsAfter = petsInBoth + R"(
<http://example.org/pets> a owl:Ontology ; rdfs:label "Pets" ; owl:versionInfo "2.0" .
:Dog a owl:Class ; rdfs:label "dog" ; rdfs:subClassOf :Pet ; rdfs:comment "A tame wolf that howls at night." .
:Cat a owl:Class ; rdfs:label "cat" .
)";

/// A folder with two versions of an ontology, and some variants.
struct PetVersions : Scratch {
    PetVersions()
    {
        write("old.ttl", prefixes() + petsBefore);
        write("new.ttl", prefixes() + petsAfter);
        write("grown.ttl", prefixes() + petsBefore + ":fido a :Dog .");
        write("importing.ttl", prefixes() + petsBefore + "<http://example.org/pets> owl:imports <urn:nowhere> .");
        write("named.ttl", prefixes() + ":Named a cstr:Prescriptive_constraint ; cstr:condition_class :Dog ; "
                                        "cstr:conclusion_class [ owl:onProperty :name ; owl:minCardinality 1 ] .");
        write("bad.ttl", prefixes() + "\n:a :b nope:c .");
    }

    [[nodiscard]] Run diff(const QString& line) const
    {
        return runCli(QProcess::splitCommand("diff " + line), path(""));
    }

    void shell(const QString& line) const
    {
        if (const Run run = runInShell(line, path("")); run.status != 0)
            throw std::runtime_error(run.out.toStdString());
    }

    /// Commits a copy of a file as ontology.ttl.
    void commit(const QString& file, const QString& tag) const
    {
        shell(
            "export GIT_CONFIG_GLOBAL=/dev/null; git init -q; cp " + file +
            " ontology.ttl; git add ontology.ttl; git -c user.name=Ann -c user.email=ann@example.org commit -qm Edit; "
            "git tag " +
            tag);
    }
};

/// The given members of each object, without the namespace; sorted.
QStringList membersIn(const QJsonValue& array, const QStringList& keys)
{
    QStringList rows;
    for (const QJsonValue entry : array.toArray()) {
        QStringList row;
        for (const QString& key : keys)
            row << entry[key].toVariant().toString().remove("http://example.org/");
        rows << row.join(' ');
    }
    rows.sort();
    return rows;
}

/// The scripts of the recipes in the manual that run `ontogauge-cli`.
QStringList recipeScripts()
{
    QStringList scripts;
    const QString page = readFile(projectPath("docs/ci.md"));
    for (const QRegularExpressionMatch& block : QRegularExpression(R"( \|\n(( +).*\n(?:\2.*\n)*))").globalMatch(page))
        if (block.captured(1).contains("ontogauge-cli "))
            scripts << block.captured(1);
    return scripts;
}

} // namespace

class DiffCommandTest : public QObject {
    Q_OBJECT

private slots:
    void exitsAsDocumented_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* line, int status, const char* said) {
            QTest::newRow(line) << line << status << said;
        };
        row("--help", 0, "--fail-on <never|breaking|any>");
        row("old.ttl new.ttl", 0, "Breaking changes (2)");
        row("old.ttl new.ttl --fail-on breaking", 1, "2 changes are breaking.");
        row("old.ttl old.ttl --fail-on any --fail-on-new info --pattern review", 0, "No difference");
        row("old.ttl grown.ttl --fail-on breaking", 0, "0 breaking changes");
        row("old.ttl grown.ttl --fail-on any", 1, "The versions differ.");
        row("old.ttl grown.ttl --with named.ttl", 0, "New findings (1)");
        row("old.ttl grown.ttl --with named.ttl --fail-on-new error", 1, "1 new finding reaches");
        row("grown.ttl old.ttl --with named.ttl --fail-on-new error", 0, "Findings that are gone (1)");
        row("old.ttl new.ttl --pattern quality --fail-on-new error", 0, "New findings");
        row("old.ttl new.ttl --pattern quality --fail-on-new info", 1, "--fail-on-new");
        row("old.ttl grown.ttl --strict", 0, "fido");
        row("old.ttl grown.ttl --strict --fail-on-new error", 2, "can find only clashes");
        row("importing.ttl old.ttl", 0, "urn:nowhere");
        row("importing.ttl old.ttl --strict --fail-on any", 2, "--strict does not allow");
        row("old.ttl", 2, "the old and the new version");
        row("old.ttl new.ttl named.ttl", 2, "--with");
        row("old.ttl nowhere.ttl", 2, "nowhere.ttl");
        row("bad.ttl new.ttl", 2, "bad.ttl:2:7");
        row("old.ttl new.ttl --format pdf", 2, "not “pdf”");
        row("old.ttl new.ttl --output changes.pdf", 2, "Add --format");
        row("old.ttl new.ttl --fail-on error", 2, "never|breaking|any");
        row("--git HEAD", 2, "at least one file");
        row("--git= old.ttl", 2, "--git takes a revision");
        row("--git a...b old.ttl", 2, "OLD..NEW");
    }

    void exitsAsDocumented()
    {
        QFETCH(QString, line);
        QFETCH(int, status);
        QFETCH(QString, said);
        const Run run = PetVersions().diff(line);
        QVERIFY2((run.out + run.err).contains(said), qPrintable(run.out + run.err));
        QCOMPARE(run.status, status);
        QCOMPARE(run.out.isEmpty(), status == 2 && !line.contains("--strict"));
    }

    void writesTheJsonReport()
    {
        const QJsonObject report = PetVersions().diff("old.ttl new.ttl --format json").json();
        QCOMPARE(report["format"], 1);
        QCOMPARE(report["same"], false);
        QCOMPARE(report["before"]["version"], "1.0");
        QCOMPARE(report["after"]["version"], "2.0");
        QCOMPARE(membersIn(report["terms"], {"term", "label", "change"}),
                 QStringList({"Cat cat added", "Dodo dodo removed", "Dog dog changed"}));
        const QJsonValue dog = report["terms"][1];
        QVERIFY(dog["added"].toArray().contains("SubClassOf pet"));
        QVERIFY(dog["removed"].toArray().contains("SubClassOf animal"));
        QCOMPARE(dog["movedTo"], QJsonArray{"http://example.org/Pet"});
        QVERIFY(membersIn(dog["reworded"], {"from", "to"}).join(' ').contains(QRegularExpression("barks.*howls")));
        const QJsonValue inferred = report["inferred"];
        QCOMPARE(membersIn(inferred["gained"], {"subclass", "superclass", "direct"}),
                 QStringList({"Dog Pet true", "Puppy Pet false"}));
        QCOMPARE(membersIn(inferred["lost"], {"subclass", "superclass"}), QStringList({"Dog Animal", "Puppy Animal"}));
        QCOMPARE(membersIn(inferred["typesGained"], {"individual", "class"}), QStringList{"rex Pet"});
        QCOMPARE(report["axioms"][inferred["lost"][0]["causes"][0].toInt(-1)]["axiom"], "dog SubClassOf animal");
        QCOMPARE(membersIn(report["breaking"], {"term", "kind", "follows"}),
                 QStringList({"Dodo removed false", "Dog lost-subsumption false", "Puppy lost-subsumption true"}));
        const QString manual = readFile(projectPath("docs/change-reports.md"));
        for (const QJsonValue& object : {QJsonValue(report), dog, inferred, report["before"], report["axioms"][0]})
            for (const QString& key : object.toObject().keys())
                QVERIFY2(manual.contains('`' + key + '`'), qPrintable(key));
    }

    void saysTheSameToPeopleInEachFormat_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("reworded");
        QTest::newRow("text") << "changes.txt"
                              << "[-barks-]{+howls+}";
        QTest::newRow("markdown") << "changes.MD"
                                  << "<del>barks</del> <ins>howls</ins>";
        QTest::newRow("html") << "changes.html"
                              << "<del>barks</del><ins>howls</ins>";
    }

    void saysTheSameToPeopleInEachFormat()
    {
        QFETCH(QString, file);
        QFETCH(QString, reworded);
        const PetVersions pets;
        const QString line = "old.ttl new.ttl --pattern quality --output " + file;
        QCOMPARE(pets.diff(line).out, "");
        const QString report = readFile(pets.path(file));
        QCOMPARE(report.startsWith("## "), file.endsWith(".MD"));
        qsizetype at = 0;
        for (const QString& part :
             QStringList{"Changes to Pets", "old.ttl · version 1.0", "new.ttl · version 2.0", "Breaking changes (2)",
                         "1 more follows", "caused by removing", "Removed terms (1)", "http://example.org/Dodo",
                         "moved from animal to pet", reworded, "Added terms (1)", "No longer follows (1)",
                         "dog SubClassOf animal", "Now follows (1)", "puppy SubClassOf pet", "New findings",
                         "Findings that are gone", "Completeness"}) {
            at = report.indexOf(part, at);
            QVERIFY2(at >= 0, qPrintable(part + " is not in its place in\n" + report));
        }
        QCOMPARE(pets.diff(line).status, 0);
        QCOMPARE(readFile(pets.path(file)), report);
    }

    void showsClashesQuestionsAndNotes()
    {
        const PetVersions pets;
        pets.write("clash.ttl",
                   prefixes() + petsBefore +
                       ":Dodo rdfs:subClassOf :Animal, :Pet . :Pet owl:disjointWith :Animal . :fido a :Dog .");
        pets.write("clash.review-notes.ttl",
                   prefixes() +
                       "[] a <urn:ontogauge:Note> ; <urn:ontogauge:focus> :Dodo ; <urn:ontogauge:onChange> true ; "
                       "<urn:ontogauge:said> 'Never a pet.' .");
        pets.write(
            "dogs.ttl",
            prefixes() +
                "@prefix og: <urn:ontogauge:> . :Dogs a og:CompetencyQuestion ; rdfs:label 'Which dogs are there?' ; "
                "og:sparql 'SELECT ?dog { ?dog a :Dog }' ; og:returnsExactly :rex .");
        const QString line = "old.ttl clash.ttl --with dogs.ttl";
        const QString text = pets.diff(line).out;
        for (const QString part :
             {R"(\* dodo .*\n +» Note \(open\): Never a pet\.)", R"(Review notes \(1\))",
              R"(became unsatisfiable \(1\)\n +\* dodo .*(\n.*){0,2}\n +\* caused by adding dodo SubClassOf pet)",
              R"(Which dogs are there\? \(now fails\)\n +\+ .*fido)"})
            QVERIFY2(text.contains(QRegularExpression(part)), qPrintable(part + '\n' + text));
        const QJsonObject report = pets.diff(line + " --format json").json();
        QCOMPARE(membersIn(report["unsatisfiable"], {"class"}), QStringList{"Dodo"});
        QCOMPARE(membersIn(report["questions"], {"passedBefore", "passes"}), QStringList{"true false"});
        QCOMPARE(membersIn(report["notes"], {"kind", "term", "status"}), QStringList{"change Dodo open"});
    }

    void comparesWorkspacesAndSparesTheInputs()
    {
        const PetVersions pets;
        pets.write("a.ontogauge", R"({"format": 1, "files": [{"path": "old.ttl"}, {"path": "named.ttl"}]})");
        pets.write("b.ontogauge",
                   R"({"format": 1, "files": [{"path": "grown.ttl"}, {"path": "named.ttl"}], "shapez": []})");
        const Run run = pets.diff("a.ontogauge b.ontogauge --format json --strict");
        QCOMPARE(membersIn(run.json().value("findings")["new"], {"constraint", "focus"}), QStringList{"Named fido"});
        QVERIFY(run.json().value("warnings")[0]["message"].toString().contains("shapez"));
        QCOMPARE(run.status, 2);
        for (const QString input : {"old.ttl", "grown.ttl", "named.ttl", "a.ontogauge", "b.ontogauge"}) {
            const QByteArray before = readFile(pets.path(input));
            QCOMPARE(pets.diff("a.ontogauge b.ontogauge --format text --output ./" + input).status, 2);
            QCOMPARE(readFile(pets.path(input)), before);
        }
    }

    void comparesGitRevisions()
    {
        if (QStandardPaths::findExecutable("git").isEmpty())
            QSKIP("git is not installed");
        const PetVersions pets;
        pets.commit("old.ttl", "v1");
        pets.commit("grown.ttl", "v2");
        pets.shell("cp new.ttl ontology.ttl");
        const QJsonObject tags = pets.diff("--git v1..v2 ontology.ttl --format json").json();
        QCOMPARE(membersIn(tags["terms"], {"term", "change"}), QStringList{"fido added"});
        QCOMPARE(tags["axioms"][0]["file"], "ontology.ttl");
        const QJsonObject working = pets.diff("--git v1 ontology.ttl --format json").json();
        QCOMPARE(working["terms"], pets.diff("old.ttl new.ttl --format json").json()["terms"]);
        QCOMPARE(working["after"]["commit"], tags["after"]["commit"]);
        QCOMPARE(working["after"]["modified"], true);
        QCOMPARE(pets.diff("--git v1... ontology.ttl --format json").json()["terms"], working["terms"]);
        QCOMPARE(pets.diff("--git v1..v2 mistyped.ttl").status, 2);
        const Run unknown = pets.diff("--git v3 ontology.ttl");
        QVERIFY2(unknown.status == 2 && unknown.err.contains("v3"), qPrintable(unknown.err));
        QCOMPARE(pets.diff("--git v1..v2 ontology.ttl --format text --output ontology.ttl").status, 2);
        QCOMPARE(readFile(pets.path("ontology.ttl")), prefixes() + petsAfter);
    }

    void runsTheRecipesOfTheManual()
    {
        if (QStandardPaths::findExecutable("git").isEmpty())
            QSKIP("git is not installed");
        const QStringList scripts = recipeScripts(); // GitHub's check and comparison, and GitLab's script.
        QCOMPARE(scripts.size(), 3);
        for (const bool breaks : {false, true}) {
            const PetVersions pets;
            pets.commit("old.ttl", "target");
            pets.commit(breaks ? "new.ttl" : "grown.ttl", "proposed");
            const QString variables = "GITHUB_STEP_SUMMARY=summary.md CI_MERGE_REQUEST_IID=1 "
                                      "CI_MERGE_REQUEST_DIFF_BASE_SHA=$(git rev-parse target)\n";
            for (const QString& script : scripts) {
                QFile::remove(pets.path("reports/changes.md"));
                const Run run = runInShell(variables + script, pets.path(""));
                const bool compares = script.contains(" diff ");
                QVERIFY2(run.status == (breaks && compares ? 1 : 0), qPrintable(script + run.out));
                if (compares)
                    QCOMPARE(readFile(pets.path("reports/changes.md")).contains("### Breaking changes"), breaks);
            }
            const QString summary = readFile(pets.path("summary.md"));
            QVERIFY(summary.startsWith("## Quality report") && summary.contains("\n## Changes to Pets"));
        }
    }
};

QTEST_GUILESS_MAIN(DiffCommandTest)
#include "diff_command_test.moc"
