#include "engine/base/diagnostic_list.h"
#include "engine/base/text.h"
#include "engine/validation/diff/stages.h"
#include "tests/engine/validation/diff/versions.h"
#include "tests/support/files.h"

#include <QTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray petHeader = "<http://example.org/> a owl:Ontology . ";
const QByteArray petClasses = petHeader + ":Animal a owl:Class . :Pet a owl:Class ; rdfs:subClassOf :Animal . "
                                          ":Toy a owl:Class . :Puppy a owl:Class ; rdfs:subClassOf :Dog . ";

QString textsOfChanges(const Difference& difference, std::span<const ChangeIndex> changes,
                       std::string ChangedAxiom::*text = &ChangedAxiom::whole)
{
    return QString::fromStdString(
        joined(changes, ", ", [&](ChangeIndex index) { return difference.axioms[index].*text; }));
}

/// Each as "change name: -removed +added".
QStringList termLines(const Difference& difference)
{
    QStringList lines;
    for (const TermChange& term : difference.terms)
        lines << QString("%1%2 %3: -%4 +%5")
                     .arg(term.isImported ? "imported " : "", QString::fromUtf8(spelt(changeNames, term.change)),
                          term.name.c_str(), textsOfChanges(difference, term.removed, &ChangedAxiom::text),
                          textsOfChanges(difference, term.added, &ChangedAxiom::text));
    return lines;
}

/// Each as "sentence < causes", with `~` before one that is not direct.
QStringList entailmentLines(const Difference& difference, bool areGained)
{
    QStringList lines;
    for (const Entailment& one : areGained ? difference.gained : difference.lost)
        lines << (one.isDirect ? "" : "~") + QString::fromStdString(difference.sentence(one, areGained)) + " < " +
                     textsOfChanges(difference, difference.causesOf(one));
    return lines;
}

QStringList breakingLines(const Difference& difference)
{
    QStringList lines;
    for (const BreakingChange& one : difference.breaking)
        lines << (one.follows ? "~" : "") + QString::fromStdString(one.message);
    return lines;
}

QString markedUp(std::span<const Rewording::Run> runs)
{
    QString text;
    for (const Rewording::Run& run : runs)
        text += QString(run.kind == Rewording::Run::Kind::Kept      ? "%1"
                        : run.kind == Rewording::Run::Kind::Removed ? "[-%1]"
                                                                    : "{+%1}")
                    .arg(run.text.c_str());
    return text;
}

} // namespace

class DifferenceTest : public QObject {
    Q_OBJECT

private slots:
    void listsChangesByTerm()
    {
        const auto difference = differenceOf(
            petClasses + ":Dog a owl:Class ; rdfs:subClassOf :Animal . :Cat a owl:Class ; rdfs:label 'cat' . "
                         ":Hound a owl:Class . :has a owl:ObjectProperty .",
            petClasses + ":Dog a owl:Class ; rdfs:subClassOf :Pet . :Fish a owl:Class ; rdfs:subClassOf :Animal . "
                         ":Hound a owl:Class ; owl:deprecated true . "
                         ":has a owl:ObjectProperty, owl:TransitiveProperty ; owl:propertyChainAxiom (:has :has) . "
                         "[ owl:onProperty :has ; owl:someValuesFrom :Toy ] rdfs:subClassOf :Pet .");
        QCOMPARE(termLines(*difference),
                 QStringList(
                     {"removed cat: -Class: cat, rdfs:label \"cat\" +", "deprecated Hound: - +owl:deprecated true",
                      "changed Dog: -SubClassOf Animal +SubClassOf Pet", "changed Pet: - +has some Toy SubClassOf Pet",
                      "changed has: - +SubPropertyChain has o has, Transitive",
                      "added Fish: - +Class: Fish, SubClassOf Animal"}));
        const TermChange& dog = difference->terms.at(2);
        QCOMPARE(dog.iri, "http://example.org/Dog");
        QVERIFY(dog.isMoved());
        QCOMPARE(dog.movedFrom.front().name + " to " + dog.movedTo.front().name, "Animal to Pet");
        QVERIFY(
            std::ranges::none_of(difference->terms, [](const TermChange& term) { return term.renamed.has_value(); }));
    }

    void namesTermsAsTheNewVersionDoes()
    {
        const auto difference =
            differenceOf(":A rdfs:subClassOf :B, :C . :B rdfs:label 'old' . :C rdfs:label 'c' . :D rdfs:label 'c' .",
                         ":A rdfs:subClassOf :D . :B rdfs:label 'new' . :C rdfs:label 'c' . :D rdfs:label 'c' .");
        QCOMPARE(termLines(*difference).first(), "changed A: -SubClassOf c (C), SubClassOf new +SubClassOf c (D)");
    }

    void declaringATermThatWasInUseDoesNotAddIt()
    {
        QCOMPARE(termLines(*differenceOf(":rex a :Dog .", ":rex a :Dog . :Dog a owl:Class .")),
                 QStringList("changed Dog: - +Class: Dog"));
    }

    void keepsTheHeaderApart()
    {
        const auto difference =
            differenceOf("<urn:o> a owl:Ontology ; owl:versionIRI <urn:o:1> ; owl:versionInfo '1.0' .",
                         "<urn:o> a owl:Ontology ; owl:versionIRI <urn:o:2> ; owl:versionInfo '1.0' .");
        QVERIFY(!difference->isSame() && difference->terms.empty() && difference->breaking.empty());
        QCOMPARE(markedUp(difference->headers.at(0).rewordings.at(0).runs), "owl:versionIRI <urn:o:[-1]{+2}>");
    }

    void marksWords_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("marked");
        QTest::newRow("a word") << "A tame canid."
                                << "A wild canid."
                                << "A [-tame]{+wild} canid.";
        QTest::newRow("neighbours") << "A small tame canid."
                                    << "A big wild canid."
                                    << "A [-small tame]{+big wild} canid.";
        QTest::newRow("an end") << "A canid"
                                << "A canid, tame."
                                << "A canid{+, tame.}";
        QTest::newRow("accents") << "un élève sage"
                                 << "un élevé sage"
                                 << "un [-élève]{+élevé} sage";
        QTest::newRow("no spaces") << "这是小狗"
                                   << "这是大狗"
                                   << "这是[-小]{+大}狗";
        QTest::newRow("a quoted name") << "p some 'tame dog'"
                                       << "p some 'wild dog'"
                                       << "p some [-'tame dog']{+'wild dog'}";
        QTest::newRow("quotes in a string") << "p \"a 'tame dog'\""
                                            << "p \"a 'wild dog'\""
                                            << "p \"a '[-tame]{+wild} dog'\"";
        QTest::newRow("an escape") << "one\\ntwo"
                                   << "one\\nthree"
                                   << "one\\n[-two]{+three}";
    }
    void marksWords()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QTEST(markedUp(markWords(before.toStdString(), after.toStdString())), "marked");
    }

    void pairsRewordingsByPropertyAndLanguage()
    {
        const auto difference = differenceOf(
            ":A a owl:Class ; skos:definition 'A tame canid.'@en, 'Ein Hund.'@de ; skos:altLabel 'house dog', 'cur' .",
            ":A a owl:Class ; skos:definition 'A wild canid.'@en, 'Un chien.'@fr ; skos:altLabel 'big house dog', "
            "'pup' .");
        const TermChange& term = difference->terms.at(0);
        QStringList marked;
        for (const Rewording& rewording : term.rewordings)
            marked << markedUp(rewording.runs);
        QCOMPARE(marked,
                 QStringList({"skos:altLabel \"{+big }house dog\"", "skos:definition \"A [-tame]{+wild} canid.\"@en"}));
        QCOMPARE(textsOfChanges(*difference, term.withoutRewordings(term.added), &ChangedAxiom::text),
                 "skos:altLabel \"pup\", skos:definition \"Un chien.\"@fr");
    }

    void suggestsRenames_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& before, const QByteArray& after,
                            const QString& expected) { QTest::newRow(name) << before << after << expected; };
        const QByteArray under = " a owl:Class ; rdfs:subClassOf :Animal ; rdfs:isDefinedBy <urn:o> ";
        const QByteArray defined = under + "; skos:definition 'A tame canid that lives with people.' . ";
        row("the label", ":T1" + under + "; rdfs:label 'dog' .", ":T2" + under + "; rdfs:label 'Dog' .", "T1>T2");
        row("the namespace", ":Dog" + under + '.', "<urn:new#Dog>" + under + '.', "Dog>Dog");
        row("the definition", ":Dog" + defined + ":Cat" + under + '.', ":Hound" + defined + ":Eel" + under + '.',
            "Dog>Hound");
        row("a misspelling", ":Elefant" + under + '.', ":Elefants" + under + '.', "Elefant>Elefants");
        row("its uses", ":Dog" + under + ". :Puppy rdfs:subClassOf :Dog .",
            ":Hound" + under + ". :Puppy rdfs:subClassOf :Hound .", "Dog>Hound");
        row("only a sibling", ":Cat" + under + "; rdfs:label 'cat' .", ":Fish" + under + "; rdfs:label 'fish' .", "");
        row("another kind", ":Name a owl:Class .", ":name a owl:DatatypeProperty .", "");
    }
    void suggestsRenames()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        const auto difference = differenceOf(petHeader + before, petHeader + after);
        QStringList renames;
        for (const TermChange& term : difference->terms)
            if (term.renamed && term.change == TermChange::Change::Removed)
                renames << QString::fromUtf8(localName(term.iri)) + '>' +
                               QString::fromUtf8(localName(term.renamed->iri));
        QTEST(renames.join(' '), "expected");
    }

    void saysApartWhatCameFromImports()
    {
        const auto versionWith = [](const Scratch& folder, const QByteArray& own, const QByteArray& borrowed) {
            folder.write("up.ttl", prefixes() + "<urn:up#> a owl:Ontology . <urn:up#Animal> a owl:Class . " +
                                       "<urn:up#Being> a owl:Class . " + borrowed);
            return versionAt(folder.write(
                "pets.ttl", prefixes() + "<http://example.org/> a owl:Ontology ; owl:imports <urn:up#> . " +
                                ":Dog a owl:Class ; rdfs:subClassOf <urn:up#Animal> . " + own));
        };
        const auto difference = compareVersions(
            versionWith({}, "", "<urn:up#Animal> rdfs:subClassOf <urn:up#Being> . <urn:up#Rock> a owl:Class ."),
            versionWith({}, "<urn:up#Being> rdfs:comment 'ours' .", ""));
        QCOMPARE(termLines(*difference),
                 QStringList({"changed Being: - +rdfs:comment \"ours\"", "imported changed Animal: -SubClassOf Being +",
                              "imported removed Rock: -Class: Rock +"}));
        QCOMPARE(breakingLines(*difference),
                 QStringList({"Animal is no longer a subclass of Being.", "~Dog is no longer a subclass of Being."}));
    }

    void saysThatAnImportIsMissing()
    {
        const auto difference =
            differenceOf(petHeader, petHeader + "<http://example.org/> owl:imports <urn:nowhere> .");
        QCOMPARE(difference->warnings.size(), 1U);
        QCOMPARE(difference->warnings.front().level, Diagnostic::Level::NotChecked);
        QVERIFY(difference->warnings.front().message.starts_with("In new: "));
    }

    void explainsWhatFollows()
    {
        const QByteArray common = petClasses +
                                  ":Dog a owl:Class . :rex a :Puppy . :Kept a owl:Class ; owl:equivalentClass "
                                  "[ owl:onProperty :owner ; owl:someValuesFrom :Person ] . ";
        const auto difference = differenceOf(
            common +
                ":Dog rdfs:subClassOf :Toy . :keeper rdfs:subPropertyOf :knows . :owner rdfs:subPropertyOf :keeper .",
            common +
                ":Dog rdfs:subClassOf [ owl:onProperty :owner ; owl:someValuesFrom :Person ] . :knows a rdf:Property . "
                ":owner rdfs:subPropertyOf :keeper .");
        const QString cause = " < Dog SubClassOf owner some Person";
        QCOMPARE(
            entailmentLines(*difference, true),
            QStringList({"Dog SubClassOf Kept" + cause, "~Puppy SubClassOf Kept" + cause, "~rex Type Kept" + cause}));
        QCOMPARE(entailmentLines(*difference, false),
                 QStringList({"Dog SubClassOf Toy < Dog SubClassOf Toy",
                              "keeper SubPropertyOf knows < keeper SubPropertyOf knows",
                              "~Puppy SubClassOf Toy < Dog SubClassOf Toy",
                              "~owner SubPropertyOf knows < keeper SubPropertyOf knows",
                              "~rex Type Toy < Dog SubClassOf Toy"}));
    }

    void looksThroughANewTerm()
    {
        const QByteArray old = ":Dog a owl:Class . :Pet a owl:Class . ";
        const auto difference = differenceOf(old, old + ":Dog rdfs:subClassOf :Tame . :Tame rdfs:subClassOf :Pet .");
        QCOMPARE(std::ranges::count_if(difference->gained, &Entailment::isNotable), 1);
        QCOMPARE(entailmentLines(*difference, true).first(),
                 "Dog SubClassOf Pet < Dog SubClassOf Tame, Tame SubClassOf Pet");
    }

    void comparesOnlyStatedLinksWithoutAReasoner()
    {
        const QByteArray classes = ":A a owl:Class . :B a owl:Class ; rdfs:subClassOf :C, :D . :C a owl:Class . ";
        const auto difference =
            differenceOf(classes + ":A rdfs:subClassOf :B, :C .", classes, {.reasoning = {.reasoner = Reasoner::None}});
        QCOMPARE(entailmentLines(*difference, false),
                 QStringList({"A SubClassOf B < A SubClassOf B", "A SubClassOf C < A SubClassOf C"}));
        QCOMPARE(breakingLines(*difference), QStringList("A is no longer a subclass of B and C."));
    }

    void findsBreakingChanges_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QStringList>("expected");
        const auto row = [](const char* name, const QByteArray& before, const QByteArray& after,
                            const QStringList& expected) {
            QTest::newRow(name) << petClasses + before << petClasses + after << expected;
        };
        const QByteArray dog = ":Dog a owl:Class . ";
        const QByteArray pet = dog + ":Dog rdfs:subClassOf :Pet . ";
        row("a removed term", dog + ":Cat a owl:Class .", dog, {"Cat was removed without being deprecated first."});
        row("one that is still referred to", pet, "",
            {"Dog was removed without being deprecated first.", "Puppy is no longer a subclass of Pet and Animal."});
        row("one that was deprecated", dog + ":Cat a owl:Class ; owl:deprecated true ; rdfs:subClassOf :Pet .", dog,
            {});
        row("one that is borrowed", dog + "<http://xmlns.com/foaf/0.1/Agent> a owl:Class .", dog, {});
        row("an individual", dog + ":rex a :Dog .", dog, {});
        row("a concept", dog + ":dogs a skos:Concept .", dog, {"dogs was removed without being deprecated first."});
        row("deprecating", dog + ":Cat a owl:Class ; rdfs:subClassOf :Pet .",
            dog + ":Cat a owl:Class ; owl:deprecated true .", {});
        row("a kind", dog + ":age a owl:ObjectProperty . :Cat a owl:Class .",
            dog + ":age a owl:DatatypeProperty . :Cat a owl:NamedIndividual .",
            {"Cat was a class, and is now an individual.", "age was an object property, and is now a data property."});
        row("a closer kind", dog + ":age a rdf:Property .", dog + ":age a owl:DatatypeProperty .", {});
        row("a pun", dog, dog + ":Dog a owl:NamedIndividual .", {});
        row("a pun that loses its class", dog + ":Cat a owl:Class, owl:NamedIndividual .",
            dog + ":Cat a owl:NamedIndividual .", {"Cat was a class, and is now an individual."});
        row("only a label stays", dog + ":Cat a owl:Class ; rdfs:label 'cat' .", dog + ":Cat rdfs:label 'cat' .",
            {"cat was removed without being deprecated first."});
        row("only a use stays", dog + ":Cat a owl:Class . :tom a :Cat .", dog + ":tom a :Cat .",
            {"Cat was removed without being deprecated first."});
        row("a parent in another ontology", dog + ":Cat a owl:Class ; rdfs:subClassOf <urn:zoo#Feline> .",
            dog + ":Cat a owl:Class .", {"Cat is no longer a subclass of Feline."});
        row("a misspelt parent", dog + ":Cat a owl:Class ; rdfs:subClassOf :Anmal .",
            dog + ":Cat a owl:Class ; rdfs:subClassOf :Animal .", {});
        const QByteArray either = dog + ":Tame owl:equivalentClass [ owl:unionOf (:Pet :Toy) ] . ";
        row("a link that another follows from", either + ":Toy rdfs:subClassOf :Animal .", either,
            {"Tame is no longer a subclass of Animal.", "Toy is no longer a subclass of Animal."});
        const QByteArray only =
            dog + ":Toy owl:disjointWith :Animal . :rex a :Animal . :Rex rdfs:subClassOf [ owl:oneOf (:rex) ] . ";
        row("an inconsistency loses nothing", only, only + ":rex a :Toy .", {});
        row("a lost link", pet, dog,
            {"Dog is no longer a subclass of Pet and Animal.", "~Puppy is no longer a subclass of Pet and Animal."});
        row("a link that still follows", pet + ":Dog rdfs:subClassOf :Animal .", pet, {});
        row("a move down", dog + ":Dog rdfs:subClassOf :Animal .", pet, {});
        row("a link through a deprecated class", pet, dog + ":Dog owl:deprecated true .",
            {"Puppy is no longer a subclass of Pet and Animal."});
        const QByteArray clash = pet + ":Dog rdfs:subClassOf :Toy . :Toy owl:disjointWith :Animal .";
        row("an unsatisfiable class", pet, clash,
            {"Dog became unsatisfiable: it can have no instance.",
             "~Puppy can have no instance, because Dog can have none."});
        row("one that is mended", clash, pet, {});
        row("one that stays", clash, clash + ":Cat a owl:Class .", {});
    }
    void findsBreakingChanges()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QTEST(breakingLines(*differenceOf(before, after)), "expected");
    }

    void namesWhatMakesAClassUnsatisfiable()
    {
        const QByteArray sound = petClasses + ":Dog a owl:Class ; rdfs:subClassOf :Pet, :Toy . ";
        const QByteArray unsound = sound + ":Toy owl:disjointWith :Animal . :Cat a owl:Class .";
        const auto broken = differenceOf(sound, unsound);
        QCOMPARE(broken->unsatisfiable.size(), 2U);
        for (const ChangedSatisfiability& empty : broken->unsatisfiable)
            QCOMPARE(textsOfChanges(*broken, empty.causes), "Toy DisjointWith Animal");
        const auto mended = differenceOf(unsound, sound);
        QCOMPARE(mended->satisfiable.size(), 2U);
        QVERIFY(mended->unsatisfiable.empty() && mended->lost.empty() && broken->gained.empty());
    }

    void findsChangedAnswers()
    {
        const QByteArray questions =
            "@prefix og: <urn:ontogauge:> . :Pets a og:CompetencyQuestion ; rdfs:label 'Which pets?' ; og:expression "
            "'Pet' ; "
            "og:get og:Instances ; og:returnsAtLeast :rex . :Toys a og:CompetencyQuestion ; rdfs:label 'Toys?' ; "
            "og:sparql 'SELECT ?x { ?x a :Toy }' . :ball a :Toy . :rex a :Dog . :tom a :Cat . ";
        const auto difference = differenceOf(petClasses + questions + ":Dog rdfs:subClassOf :Pet .",
                                             petClasses + questions + ":Cat rdfs:subClassOf :Pet .");
        QCOMPARE(difference->questions.size(), 1U);
        const ChangedAnswers& changed = difference->questions.front();
        QCOMPARE(changed.title + " +" + join(changed.gained, ",") + " -" + join(changed.lost, ","),
                 "Which pets? +tom -rex");
        QVERIFY(changed.passedBefore && !changed.passes);
    }

    void tellsFixedFindingsFromGoneOnes()
    {
        const auto withTerms = [](const QByteArray& more) {
            return petHeader +
                   ":S a sh:NodeShape ; sh:targetClass :Dog ; sh:property [ sh:path :name ; sh:minCount 1 ] . "
                   ":Dog a owl:Class . :stays a :Dog . " +
                   more;
        };
        const auto difference =
            differenceOf(withTerms(":mended a :Dog . :deleted a :Dog . :broken a :Dog ; :name 'b' ."),
                         withTerms(":mended a :Dog ; :name 'm' . :broken a :Dog ."));
        QStringList findings;
        for (const ChangedFinding& finding : difference->findings)
            findings << QStringList{"new ", "fixed ", "gone "}.at(static_cast<int>(finding.state)) +
                            finding.focus.name.c_str();
        QCOMPARE(findings, QStringList({"new broken", "fixed mended", "gone deleted"}));
        const ChangedFigure& dogs = difference->classes.at(0);
        QCOMPARE(dogs.of.name + ' ' + percent(dogs.before) + ' ' + percent(dogs.after), "Dog 25% 33%");
    }

    void aFindingIsNewOnlyIfItSaysMore_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<int>("count");
        const auto row = [](const char* name, const QByteArray& before, const QByteArray& after, int count) {
            QTest::newRow(name) << ":rex a :Dog . " + before << ":rex a :Dog . " + after << count;
        };
        const QByteArray named = ":S a sh:PropertyShape ; sh:targetClass :Dog ; sh:path :name ; sh:minCount 1 . ";
        row("a graver severity", named + ":S sh:severity sh:Warning .", named, 1);
        row("a milder one", named, named + ":S sh:severity sh:Warning .", 0);
        row("another name", named, named + ":fido owl:sameAs :rex .", 0);
        const QByteArray nested =
            ":S a sh:NodeShape ; sh:targetClass :Dog ; sh:property [ sh:path :name ; sh:minCount 1 ";
        row("another part of its shape", nested + "; sh:maxCount 3 ] .", nested + "] .", 0);
        row("the order of a file with no header", ":A a owl:Class .\n:B a owl:Class .",
            ":B a owl:Class .\n:A a owl:Class .", 0);
    }
    void aFindingIsNewOnlyIfItSaysMore()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        const auto difference = differenceOf(before, after, {.sources = {.patterns = {"pitfalls"}}});
        QTEST(static_cast<int>(difference->findings.size()), "count");
        QVERIFY(difference->warnings.empty());
    }

    void aQuestionAboutARemovedClassFails()
    {
        const QByteArray question = "@prefix og: <urn:ontogauge:> . :Cats a og:CompetencyQuestion ; rdfs:label 'Cats?' "
                                    "; og:expression 'Cat' ; og:get og:Instances . ";
        const auto difference = differenceOf(petClasses + question + ":Cat a owl:Class . :tom a :Cat .",
                                             petClasses + question, {.skipsUnreadableQuestions = true});
        QCOMPARE(breakingLines(*difference), QStringList("Cat was removed without being deprecated first."));
        QVERIFY(difference->questions.at(0).passedBefore && !difference->questions.at(0).passes);
        QCOMPARE(notCheckedAmong(difference->warnings).size(), 1U);
    }

    void comparesBranches()
    {
        const QByteArray labelled =
            ":L a cstr:Prescriptive_constraint ; cstr:condition_class owl:Class ; cstr:conclusion_class "
            "[ owl:onProperty rdfs:label ; owl:minCardinality 1 ] . :Dog a owl:Class . ";
        const auto difference = differenceOf(petClasses + labelled, petClasses + labelled + ":Pet rdfs:label 'pet' .");
        QCOMPARE(difference->branches.size(), 1U);
        const ChangedFigure& branch = difference->branches.front();
        QCOMPARE(branch.of.name + ' ' + percent(branch.before) + ' ' + percent(branch.after), "Animal 0% 50%");
        const auto terms = std::ranges::find(difference->figures, "terms", [](const auto& one) { return one.of.iri; });
        QVERIFY(terms != difference->figures.end());
        QCOMPARE(percent(terms->before) + ' ' + percent(terms->after), "0% 20%");
    }
};

QTEST_GUILESS_MAIN(DifferenceTest)
#include "difference_test.moc"
