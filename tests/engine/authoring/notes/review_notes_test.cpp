#include <QtTest>

#include "engine/authoring/interview/answer_file.h"
#include "engine/authoring/terms/term_uses.h"
#include "engine/rdf/graph/vocabulary.h"
#include "tests/engine/authoring/notes/reviewed.h"

using namespace ontogauge;
using namespace ontogauge::testing;

class ReviewNotesTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindIsFoundAgainBesideTheFile()
    {
        Reviewed project;
        const NoteTarget axiom = project.onAxiom("dog SubClassOf eats some Meat");
        project.addOfEachKind();
        QCOMPARE(project.notes(), "a b c d e f");
        QCOMPARE(project.note("a").about, "dog");
        QCOMPARE(project.note("a").who, "Ann");
        QVERIFY(QDate::fromString(QString::fromStdString(project.note("a").when), Qt::ISODate).isValid());
        QCOMPARE(project.note("a").location.line, 7U);
        QVERIFY(project.note("b").target == axiom);
        QVERIFY(project.note("d").finding == FindingRef(FindingRef::Kind::Violation, 0));
        QVERIFY(project.note("e").finding == FindingRef(FindingRef::Kind::Clash, 0));
        QCOMPARE(project.note("f").about, "wolf was removed");
        QVERIFY(contains(project.review->inputs(), project.writer().path));
        QVERIFY(project.review->diagnostics.empty());

        // Given by name as well, the file is still read once. Another ontology of the folder does not get it.
        project.request.sources.files.push_back(project.writer().path);
        project.check();
        QCOMPARE(project.notes(), "a b c d e f");
        project.request.sources.files = {project.scratch.write("kennel2.ttl", prefixes() + kennel).toStdString()};
        project.check();
        QCOMPARE(project.notes(), "");
    }

    void aNoteSurvivesAnotherSyntax()
    {
        Reviewed project;
        project.add(project.onAxiom("dog SubClassOf eats some Meat"), "a");
        project.add(project.onAxiom("dog DisjointWith Cat"), "b");
        project.request.sources.files = {
            project.scratch
                .write("kennel.ofn",
                       "Prefix(:=<http://example.org/>) Ontology(DisjointClasses(:Cat :Dog) "
                       "SubClassOf(Annotation(rdfs:comment \"now\") :Dog ObjectSomeValuesFrom(:eats :Meat)))")
                .toStdString()};
        project.check();
        QCOMPARE(project.notes(), "a b");
        QCOMPARE(project.note("a").about, "Dog SubClassOf eats some Meat");
    }

    void anAxiomThatIsStatedTwiceIsOneTarget()
    {
        const Reviewed project(":Cat owl:disjointWith :Dog . :Dog owl:disjointWith :Cat .");
        const Graph& graph = project.review->graph();
        const AxiomSet axioms(project.review->result->model);
        const std::span<const Triple> both = graph.with(OWL::disjointWith);
        QVERIFY(targetOfAxiom(*project.review, axioms, graph.idOf(both[0])) ==
                targetOfAxiom(*project.review, axioms, graph.idOf(both[1])));
    }

    void aNoteWhoseTargetIsGoneSaysSo()
    {
        Reviewed project;
        project.addOfEachKind();
        project.request.classes = {"Dog"};
        project.check();
        QVERIFY(!project.note("d").isTargetGone && project.note("d").about.ends_with("(not checked in this run)"));
        project.request.classes.clear();
        project.save(":Cat a owl:Class .");
        QCOMPARE(project.notes(), "a! b! c! d! e! f");
        QCOMPARE(project.note("b").about, "dog SubClassOf eats some Meat");
        QCOMPARE(project.review->graph().terms().findIri("http://example.org/Dog"), noTerm);
        project.save(QByteArray(kennel).replace("Barks.", "Howls.").replace(":rex a :Pet", ":rex a :Person"));
        QCOMPARE(project.notes(), "a b c! d! e f");
        // The record of a note in an ordinary file names the term, and must not keep it alive.
        project.save(recordPrefixes + ":Cat a owl:Class . [] a og:Note ; og:focus :Dog ; og:said 'g' .");
        QCOMPARE(project.notes(), "a! b! c! d! e! f g!");
    }

    void aNoteFollowsATermThatKeepsItsLabel()
    {
        Reviewed project;
        project.addOfEachKind();
        const auto warning = [&](const char* name) {
            return QString::fromStdString(useSummaryOf(project.review->model(), term(*project.review, name)).untouched);
        };
        QVERIFY(warning("Dog").contains("review notes") && warning("Cat").isEmpty());
        project.save(QByteArray(kennel).replace(":Dog", ":C7").replace(":rex", ":i1"));
        QCOMPARE(project.notes(), "a b c d e f");
        QCOMPARE(project.note("a").about, "dog (formerly <http://example.org/Dog>)");
        QVERIFY(project.note("a").target.isSameAs(project.onTerm("C7")));
        QVERIFY(project.note("b").target.isSameAs(project.onAxiom("dog SubClassOf eats some Meat")));

        // A namesake that was there all along is another thing.
        Reviewed twins(":a a :Person ; rdfs:label 'Jo' . :b a :Person ; rdfs:label 'Jo' .");
        twins.add(twins.onTerm("a"), "x");
        twins.save(":b a :Person ; rdfs:label 'Jo' .");
        QCOMPARE(twins.notes(), "x!");
    }

    void targetsWithNoIriAreKept()
    {
        const QByteArray shape = ":S a sh:NodeShape ; sh:targetNode 'a \"b\"'@en ; sh:nodeKind sh:IRI . ";
        Reviewed project(shape + "_:x a :Pet ; :age 3 .");
        project.add(targetOfFinding(*project.review, {FindingRef::Kind::Violation, 0}), "a");
        project.add(targetOfTerm(*project.review, project.review->graph().terms().findBlank("x")), "b");
        const NoteTarget header{NoteTarget::Kind::Change, "", "0123456789abcdef", "version"};
        const NoteTarget general{NoteTarget::Kind::Change, "_:12ab", "", "an axiom"};
        project.add(header, "c");
        project.add(general, "d");
        project.save("_:y :age 3 ; a :Pet . " + shape);
        QCOMPARE(project.notes(), "a b c d");
        QVERIFY(project.note("c").target == header);
        QVERIFY(project.note("d").target == general);
    }

    void aWaivedViolationKeepsItsNote()
    {
        Reviewed project;
        project.add(targetOfFinding(*project.review, {FindingRef::Kind::Violation, 0}), "a");
        const std::array waivers{waiverOf(*project.review, project.review->result->violations[0], "A stray")};
        const QByteArray answers = QByteArray::fromStdString(withAnswers({}, waivers, "Bob"));
        project.request.sources.files.push_back(project.scratch.write("answers.ttl", answers).toStdString());
        project.check();
        QVERIFY(project.note("a").finding == FindingRef(FindingRef::Kind::Waived, 0));

        project.writer().add(*project.review, project.onTerm("Cat"), "b");
        const Closure* const reasoned = &project.review->closure();
        project.review = withFreshNotes(*project.review, project.request.sources);
        QCOMPARE(project.review->result->waivers.at(0).record, project.review->model().records.data());
        project.review = reviewOrThrow(project.request, {}, project.review.get());
        QCOMPARE(project.notes(), "a b");
        QCOMPARE(&project.review->closure(), reasoned);
    }

    void theLatestOutcomeCountsWhoseverFileItIsIn()
    {
        Reviewed project;
        const std::string id = project.add(project.onTerm("Dog"), "a", "Zoë O’Neil");
        project.add(project.onTerm("Pet"), "b");
        QVERIFY(QFile::exists(project.scratch.path("kennel.zoë-o-neil.review-notes.ttl")));
        const QByteArray before = readFile(QString::fromStdString(project.writer().path));
        project.mark(id, NoteState::Settled, "Bob");
        QCOMPARE(project.notes(), "a+ b");
        QCOMPARE(project.note("a").settledBy, "Bob");
        QCOMPARE(listedNotes(*project.review).front().text, "b");
        project.mark(id, NoteState::Open, "Ann");
        QCOMPARE(project.notes(), "a b");
        QVERIFY(readFile(QString::fromStdString(project.writer().path)).startsWith(before));

        project.scratch.write("kennel.wrong-clock.review-notes.ttl",
                              recordPrefixes + "[] a og:NoteOutcome ; og:note <" + id.c_str() +
                                  "> ; og:outcome og:Settled ; prov:generatedAtTime '2999-01-01T00:00:00+02:00' .");
        project.check();
        QCOMPARE(project.notes(), "a+ b");
        project.mark(id, NoteState::Withdrawn, "Ann");
        QCOMPARE(project.notes(), "b");
    }

    /// Users have files in this form, so it must always be read in this way.
    void theFormatIsRead()
    {
        Reviewed project;
        project.scratch.write("kennel.review-notes.ttl", recordPrefixes + R"(
[] a og:Note ; og:focus :Cat ; og:said "a"@en .
<#second> a og:Note ; og:focus :Dog ; og:axiom "0d8f50dac8b59a26" ; og:said "b" ;
    prov:wasAttributedTo :bob ; prov:generatedAtTime "2025-03-31"^^xsd:date .
:bob a prov:Agent ; rdfs:label "Bob" .
[] a og:NoteOutcome ; og:note <#second> ; og:outcome og:Withdrawn ; prov:generatedAtTime "2025-04-01T09:00:00" .
[] a og:NoteOutcome ; og:note <#second> ; og:outcome og:Settled .
<urn:uuid:1> a og:Note ; og:focus :Dog ; og:onChange true ; og:about "Added" ; og:said "c" ; og:outcome og:Settled .
<urn:uuid:2> a og:Note ; og:focus :Hound ; og:focusName "dog" ; og:said "d" ; prov:wasAttributedTo "Cy" .
<urn:uuid:3> a og:Note ; og:focus :rex ; og:constraint :NoSuch ; og:said "e" .
)");
        project.check();
        QCOMPARE(project.notes(), "a b+ c+ d e");
        QCOMPARE(project.note("b").about, "dog SubClassOf eats some Meat");
        QCOMPARE(project.note("b").who + project.note("b").when + project.note("d").who, "Bob2025-03-31Cy");
        QCOMPARE(project.note("e").about, "Rex (not checked in this run)");
        QVERIFY(project.review->diagnostics.empty());
        // Neither has an IRI that another checkout would share.
        QVERIFY(project.note("b").id.starts_with("urn:ontogauge:note:"));
        project.mark(project.note("a").id, NoteState::Settled, "Ann");
        project.mark(project.note("b").id, NoteState::Open, "Ann");
        QCOMPARE(project.notes(), "a+ b c+ d e");
    }

    void aMalformedNoteIsRefusedAtItsLine_data()
    {
        QTest::addColumn<QString>("record");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("message");
        const QString note = "[] a og:Note ; og:focus :Dog ; og:said 'a' ;\n";
        QTest::newRow("no text") << "[] a og:Note ; og:focus :Dog ." << 2 << "og:said";
        QTest::newRow("no focus") << "[] a og:Note ; og:said 'a' ." << 2 << "og:focus";
        QTest::newRow("a label as focus") << "[] a og:Note ; og:said 'a' ;\nog:focus 'dog' ." << 3 << "og:focus";
        QTest::newRow("two texts") << note + "og:said 'b' ." << 3 << "more than one og:said";
        QTest::newRow("key") << note + "og:axiom 'Dog SubClassOf Pet' ." << 3 << "hexadecimal";
        QTest::newRow("two targets") << note + "og:onChange true ; og:constraint :C ." << 2 << "one thing";
        QTest::newRow("change") << note + "og:onChange 'yes' ." << 3 << "true or false";
        QTest::newRow("state") << note + "og:outcome og:Done ." << 3 << "og:Settled";
        QTest::newRow("time") << note + "prov:generatedAtTime '31/03/2025' ." << 3 << "2025-03-31";
        QTest::newRow("outcome") << "[] a og:NoteOutcome ; og:note :n ." << 2 << "og:outcome";
        QTest::newRow("conflict") << note + "<<<<<<< HEAD\n" << 3 << "";
    }
    void aMalformedNoteIsRefusedAtItsLine()
    {
        QFETCH(QString, record);
        QFETCH(int, line);
        QFETCH(QString, message);
        const Reviewed project;
        const QString path = project.scratch.write("kennel.ann.review-notes.ttl", recordPrefixes + record.toUtf8());
        const Outcome outcome = review(project.request);
        QVERIFY(!outcome.review);
        const Diagnostic& error = outcome.errors.back();
        QCOMPARE(error.file, path.toStdString());
        QCOMPARE(static_cast<int>(error.line), line);
        QVERIFY2(QString::fromStdString(error.message).contains(message), error.message.c_str());
        QVERIFY_THROWS_EXCEPTION(InputError, project.writer().add(*project.review, project.onTerm("Dog"), "b"));
        QCOMPARE(readFile(path), recordPrefixes + record.toUtf8());
    }

    void whatWouldBeIgnoredIsReported()
    {
        Reviewed project;
        project.scratch.write("kennel.review-notes.ttl",
                              recordPrefixes + R"(:n a og:Note ; og:focus :Dog ; og:said "a" ;
            og:axoim "0123456789abcdef" .
            [] a og:NoteOutcome ; og:note :other ; og:outcome og:Settled .
            [] a og:note ; og:focus :Dog ; og:said "b" .)");
        project.check();
        std::vector<std::uint32_t> lines;
        for (const Diagnostic& warning : project.review->diagnostics)
            lines.push_back(warning.line);
        QCOMPARE(lines, (std::vector<std::uint32_t>{3, 4, 5}));
        project.scratch.write("kennel.z.review-notes.ttl",
                              recordPrefixes + ":n a og:Note ; og:focus :Dog ; og:said 'c' .");
        QVERIFY(review(project.request).errors.back().message.starts_with("Another review note"));
    }

    void textStaysTextInAFileOfAnyForm()
    {
        Reviewed project;
        const QByteArray byHand = "\xef\xbb\xbf@prefix og: <http://other.example/> .\r\n# no line end";
        const QString path = project.scratch.write("kennel.a-b.review-notes.ttl", byHand);
        const std::string text = "\"\"\" . <a> <b> \\u0041 \\\n\t<b>%1</b>\r\x01 🐕 \"";
        project.add(project.onTerm("Dog"), text, "../a\" ] b");
        project.add(project.onTerm("Dog"), "second", "../a\" ] b");
        QCOMPARE(project.note(text).who, "../a\" ] b");
        QCOMPARE(listedNotes(*project.review).size(), 2U);
        QVERIFY(readFile(path).startsWith(byHand));
        QCOMPARE(readFile(path).count("\n"), readFile(path).count("\r\n"));
        QVERIFY_THROWS_EXCEPTION(InputError, project.add(project.onTerm("Dog"), " \n"));
    }

    void notesChangeNoResult()
    {
        Reviewed project(kennel + "[] a :Pet . :Cat rdfs:seeAlso <http://www.w3.org/ns/prov#Agent> .");
        project.scratch.write("all.rq",
                              "SELECT ?s ?p ?o { ?s ?p ?o FILTER(isIRI(?s) && !isBlank(?o)) } ORDER BY ?s ?p ?o");
        project.scratch.write("drop.ru", "DELETE WHERE { ?s ?p <http://example.org/rex> }");
        const auto results = [&](const QStringList& files) {
            QJsonObject report =
                project.run(QStringList{"check", "--pattern", "review", "--format", "json"} + files).json();
            report.remove("notes");
            QStringList all{QJsonDocument(report).toJson()};
            for (const QStringList& command : {QStringList{"query", "all.rq"},
                                               {"query", "all.rq", "--over", "inferred"},
                                               {"update", "drop.ru", "--dry-run"}})
                all << project.run(command + files).out;
            return all;
        };
        const QStringList before = results({"kennel.ttl"});
        QVERIFY(before[0].contains("Rex") && before[1].contains("Barks"));
        project.addOfEachKind();
        project.mark(project.note("a").id, NoteState::Settled, "Ann");
        QCOMPARE(results({"kennel.ttl"}), before);
        project.scratch.write("plain.ttl", readFile(project.scratch.path("kennel.ttl")));
        QCOMPARE(project.run({"diff", "plain.ttl", "kennel.ttl", "--format", "json"}).json()["same"].toBool(), true);
        QCOMPARE(results({"kennel.ann.review-notes.ttl", "kennel.ttl"}), before);

        const std::size_t statements = project.review->model().statements;
        const std::size_t axioms = AxiomSet(project.review->result->model).entries().size();
        QVERIFY(QFile::rename(QString::fromStdString(project.writer().path), project.scratch.path("remarks.ttl")));
        project.request.sources.files.push_back(project.scratch.path("remarks.ttl").toStdString());
        project.check();
        QCOMPARE(project.notes(), "a+ b c d e f");
        QCOMPARE(project.review->model().statements, statements);
        QCOMPARE(AxiomSet(project.review->result->model).entries().size(), axioms);
        QVERIFY(!results({"kennel.ttl", "remarks.ttl"}).join("").contains("urn:uuid"));
    }

    void twoBranchesOfOneFileMergeByKeepingBoth()
    {
        if (QStandardPaths::findExecutable("git").isEmpty())
            QSKIP("git is not installed");
        Reviewed project;
        const QString path = QString::fromStdString(project.writer().path);
        const std::string id = project.add(project.onTerm("Dog"), "a");
        const QByteArray base = readFile(path);
        project.scratch.write("base", base);
        for (const char* branch : {"theirs", "ours"}) {
            project.scratch.write("kennel.ann.review-notes.ttl", base);
            project.add(project.onAxiom("dog SubClassOf pet"), "b");
            project.mark(id, NoteState::Settled, "Ann");
            project.scratch.write(branch, readFile(path));
        }
        QCOMPARE(runInShell("git merge-file --union kennel.ann.review-notes.ttl base theirs", project.scratch.path(""))
                     .status,
                 0);
        project.check();
        QCOMPARE(project.notes(), "a+ b b");
    }
};

QTEST_GUILESS_MAIN(ReviewNotesTest)
#include "review_notes_test.moc"
