// The rows of a term's sheet, the edits to them, and new terms and ontologies.

#include "engine/authoring/terms/habits.h"
#include "engine/authoring/terms/iri_pattern.h"
#include "engine/authoring/terms/new_ontology.h"
#include "engine/authoring/terms/new_term.h"
#include "engine/authoring/terms/row_completion.h"
#include "engine/authoring/terms/sheet_edits.h"
#include "engine/owl/load/formats.h"
#include "tests/engine/authoring/terms/project.h"
#include "tests/support/reviews.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray vocabulary =
    ":A a owl:Class . :B a owl:Class . :C a owl:Class . :D a owl:Class ; rdfs:label 'd, or o' .\n"
    ":p a owl:ObjectProperty . :q a owl:ObjectProperty . :born a owl:DatatypeProperty ; rdfs:range xsd:date .\n"
    ":a a owl:NamedIndividual . :b a owl:NamedIndividual . :c a owl:NamedIndividual .\n";

QByteArray annotated(const QByteArray& subject, const QByteArray& property, const QByteArray& object)
{
    return subject + ' ' + property + ' ' + object + " . [] a owl:Axiom ; owl:annotatedSource " + subject +
           " ; owl:annotatedProperty " + property + " ; owl:annotatedTarget " + object + " ; rdfs:comment 'why' .\n";
}

std::shared_ptr<const Model> borrowedModel(const TermProject& project)
{
    return {std::shared_ptr<const Model>(), &project.model()};
}

} // namespace

class TermEditsTest : public QObject {
    Q_OBJECT

private slots:
    void typesEachKindOfAxiom_data()
    {
        QTest::addColumn<QString>("term");
        QTest::addColumn<SheetPart>("part");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QByteArray>("added");
        const auto add = [](const char* term, SheetPart part, const char* typed, const char* added) {
            QTest::addRow("%s %s", term, typed) << QString(term) << part << QString(typed) << QByteArray(added);
        };
        using enum SheetPart;
        add("A", SubClassOf, "p min 1",
            ":A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :p ; owl:minCardinality "
            "'1'^^xsd:nonNegativeInteger ] .");
        add("A", EquivalentClass, "B or C", ":A owl:equivalentClass [ a owl:Class ; owl:unionOf (:B :C) ] .");
        add("A", DisjointClasses, "'d, or o'", ":A owl:disjointWith :D .");
        add("A", DisjointClasses, "B, C", "[] a owl:AllDisjointClasses ; owl:members (:A :B :C) .");
        add("A", DisjointUnion, "C, B", ":A owl:disjointUnionOf (:C :B) .");
        add("A", Key, "p, born", ":A owl:hasKey (:p :born) .");
        add("A", GeneralAxiom, "p some A SubClassOf B",
            "[ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :A ] rdfs:subClassOf :B .");
        add("p", SubPropertyOf, "q", ":p rdfs:subPropertyOf :q .");
        add("q", Inverse, "p", ":q owl:inverseOf :p .");
        add("p", EquivalentProperty, "inverse q", ":p owl:equivalentProperty [ owl:inverseOf :q ] .");
        add("q", DisjointProperties, "p", ":q owl:propertyDisjointWith :p .");
        add("p", Chain, "p o inverse q", ":p owl:propertyChainAxiom (:p [ owl:inverseOf :q ]) .");
        add("p", Domain, "A", ":p rdfs:domain :A .");
        add("born", Range, "xsd:string", ":born rdfs:range xsd:string .");
        add("a", Type, "A", ":a a :A .");
        add("a", Fact, "p b", ":a :p :b .");
        add("a", Fact, "born \"1990-01-02\"^^xsd:date", ":a :born '1990-01-02'^^xsd:date .");
        add("a", Fact, "not p b",
            "[] a owl:NegativePropertyAssertion ; owl:sourceIndividual :a ; owl:assertionProperty :p ; "
            "owl:targetIndividual :b .");
        add("a", Same, "b", ":a owl:sameAs :b .");
        add("a", Different, "b, c", "[] a owl:AllDifferent ; owl:members (:a :b :c) .");
    }

    void typesEachKindOfAxiom()
    {
        QFETCH(const QString, term);
        QFETCH(const SheetPart, part);
        QFETCH(const QString, typed);
        QFETCH(const QByteArray, added);
        TermProject project(vocabulary);
        QCOMPARE(project.type(term.toStdString(), part, typed.toStdString()), "");
        QCOMPARE(project.differenceFrom(vocabulary + added), "");
        QCOMPARE(project.type(term.toStdString(), part, typed.toStdString()), "The files say this already.");

        const TermSheet sheet = project.sheet(term.toStdString());
        const SheetRow& row = rowReading(sheet, typed.toStdString());
        QCOMPARE(row.part, part);
        QCOMPARE(editableText(sheet, row, EntityFinder(borrowedModel(project))), typed.toStdString());
        project.apply(rowRemoval(sheet, row));
        QCOMPARE(project.differenceFrom(vocabulary), "");
    }

    void refusesWhatOwlCannotSay()
    {
        TermProject project(vocabulary);
        using enum SheetPart;
        QCOMPARE(project.type("A", DisjointClasses, "B, Cx"),
                 "Cx|There is no class or datatype called “Cx”. Did you mean C?");
        QCOMPARE(project.type("A", DisjointClasses, "B, B"), "B|This is the term itself, or is listed twice.");
        QCOMPARE(project.type("A", SubClassOf, "p some xsd:date"),
                 "p some xsd:date|This has data where a class or an individual must be.");
        QCOMPARE(project.type("born", Range, "A or B"), "A or B|This has a class or an individual where data must be.");
        QCOMPARE(project.type("A", SubClassOf, "p some ?"), "p some ?|Something is missing here.");
        QCOMPARE(project.type("A", SubClassOf, ""), "|Something is missing here.");
        QCOMPARE(project.type("p", SubPropertyOf, "born"), "born|born is another kind of term.");
        QCOMPARE(project.type("p", Chain, "q"), "|Give two or more, with “o” between them.");
        QVERIFY(project.type("A", SubClassOf, "born some matches \"x\"").endsWith("beyond OWL."));
        QVERIFY(project.type("a", Fact, "born 1990-13-02").startsWith("1990-13-02|"));
        QVERIFY(project.type("a", Fact, "p 3").startsWith("3|This has data"));
        QCOMPARE(project.differenceFrom(vocabulary), "");
    }

    void declaresWhatAnAxiomBringsIn()
    {
        TermProject project(vocabulary);
        QCOMPARE(project.type("A", SheetPart::SubClassOf, "<http://other.org/r> some <http://other.org/X>"), "");
        QCOMPARE(project.type("a", SheetPart::Fact, "born 1990-01-02"), "");
        project.apply(annotationEdit(project.sheet("A"), nullptr, inDcTerms("creator"), Node::literal("me")));
        QCOMPARE(project.differenceFrom(
                     vocabulary +
                     "<http://other.org/r> a owl:ObjectProperty . <http://other.org/X> a owl:Class ."
                     ":A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty <http://other.org/r> ; "
                     "owl:someValuesFrom <http://other.org/X> ] ;"
                     " dct:creator 'me' . dct:creator a owl:AnnotationProperty . :a :born '1990-01-02'^^xsd:date ."),
                 "");
    }

    void aReshapedAxiomKeepsItsAnnotations()
    {
        TermProject project(
            vocabulary +
            annotated(":A", "rdfs:subClassOf", "[ a owl:Restriction ; owl:onProperty :p ; owl:someValuesFrom :B ]") +
            annotated(":B", "owl:disjointWith", ":A"));
        QCOMPARE(project.type("A", SheetPart::SubClassOf, "q only C", "p some B"), "");
        QCOMPARE(project.type("A", SheetPart::DisjointClasses, "B, C", "B"), "");
        QCOMPARE(project.rows("A"), QStringList({"Subclass of: q only C [rdfs:comment: why]",
                                                 "and these from each other: B, C [rdfs:comment: why]"}));
        QCOMPARE(project.type("C", SheetPart::DisjointClasses, "B, A, 'd, or o'", "B, A"), "");
        QCOMPARE(project.rows("B"), QStringList("and these from each other: A, C, 'd, or o' [rdfs:comment: why]"));
        QCOMPARE(project.type("B", SheetPart::DisjointClasses, "C", "A, C, 'd, or o'"), "");
        QCOMPARE(project.type("A", SheetPart::SubClassOf, "B", "q only C"), "");
        QCOMPARE(project.differenceFrom(vocabulary + annotated(":A", "rdfs:subClassOf", ":B") +
                                        annotated(":B", "owl:disjointWith", ":C")),
                 "");
    }

    void takesAnAxiomWrittenBothWaysForOne()
    {
        TermProject project(vocabulary + ":A owl:disjointWith :B, :C . :B owl:disjointWith :A ." +
                            annotated(":C", "owl:disjointWith", ":A"));
        QCOMPARE(project.rows("A"), QStringList({"Disjoint with: B", "Disjoint with: C [rdfs:comment: why]"}));
        const TermSheet sheet = project.sheet("A");
        project.apply(rowRemoval(sheet, rowReading(sheet, "B")));
        QCOMPARE(project.type("A", SheetPart::DisjointClasses, "D", "C"), "");
        QCOMPARE(project.differenceFrom(vocabulary + annotated(":A", "owl:disjointWith", ":D")), "");
    }

    void editsAnnotationsAndTheirSources()
    {
        const Node comment = Node::builtIn(RDFS::comment);
        const Node label = Node::builtIn(RDFS::label);
        TermProject project(":A a owl:Class ; rdfs:label 'old'@en .");
        TermSheet sheet = project.sheet("A");
        project.apply(sourceEdit(sheet, rowReading(sheet, "old"), nullptr, comment, Node::literal("one")));
        sheet = project.sheet("A");
        project.apply(sourceEdit(sheet, rowReading(sheet, "old"), nullptr, comment, Node::literal("two")));
        sheet = project.sheet("A");
        project.apply(annotationEdit(sheet, &rowReading(sheet, "old"), label, Node::tagged("new", "fr")));
        sheet = project.sheet("A");
        project.apply(
            sourceEdit(sheet, rowReading(sheet, "new"), &rowReading(sheet, "one"), comment, Node::literal("why")));
        sheet = project.sheet("A");
        project.apply(rowRemoval(sheet, rowReading(sheet, "two")));
        QCOMPARE(project.differenceFrom(":A a owl:Class ." + annotated(":A", "rdfs:label", "'new'@fr")), "");
        sheet = project.sheet("A");
        QVERIFY(refusalOf([&] {
                    std::ignore = annotationEdit(sheet, nullptr, label, Node::tagged("x", "f r"));
                }).contains("no language tag"));
        QVERIFY(!refusalOf([&] {
                     std::ignore = annotationEdit(sheet, nullptr, label, Node::literal("x", builtInIri(XSD::integer)));
                 }).isEmpty());
        project.apply(rowRemoval(sheet, rowReading(sheet, "why")));
        QCOMPARE(project.differenceFrom(":A a owl:Class ; rdfs:label 'new'@fr ."), "");
    }

    void inventsNoIriForACrossReference()
    {
        const auto review = reviewOf("<http://purl.obolibrary.org/obo/GO_1> a owl:Class .");
        QCOMPARE(iriSpeltAs(review->graph(), "GO:2"), "http://purl.obolibrary.org/obo/GO_2");
        QCOMPARE(iriSpeltAs(review->graph(), "PMID:123"), "");
    }

    void annotatesAnAxiomOnAnExpression()
    {
        for (const QString name : {"main.ttl", "main.ofn"}) {
            TermProject project(name == "main.ttl"
                                    ? vocabulary
                                    : "Prefix(:=<http://example.org/>)\nOntology(\nDeclaration(Class(:A))\n"
                                      "Declaration(Class(:B))\nDeclaration(ObjectProperty(:p))\n)\n",
                                name);
            for (const auto& [part, text] :
                 {std::pair(SheetPart::SubClassOf, "p some B"), {SheetPart::GeneralAxiom, "p some A SubClassOf B"}}) {
                QCOMPARE(project.type("A", part, text), "");
                const TermSheet sheet = project.sheet("A");
                project.apply(sourceEdit(sheet, rowReading(sheet, text), nullptr, Node::builtIn(RDFS::comment),
                                         Node::literal("why")));
            }
            QCOMPARE(project.type("A", SheetPart::GeneralAxiom, "p only A SubClassOf B", "p some A SubClassOf B"), "");
            QCOMPARE(project.rows("A"), QStringList({"Subclass of: p some B [rdfs:comment: why]",
                                                     "General axioms: p only A SubClassOf B [rdfs:comment: why]"}));
        }
    }

    void editsAHeaderThatHasNoIri()
    {
        TermProject project("[] a owl:Ontology . dct:title a owl:AnnotationProperty .");
        const std::string name = project.model().graph().terms().id(mainOntology(project.model()));
        const TermSheet sheet(borrowedModel(project), blankDescription(project.model(), name), name, "en");
        project.apply(annotationEdit(sheet, nullptr, inDcTerms("title"), Node::literal("T")));
        QCOMPARE(project.differenceFrom("[] a owl:Ontology ; dct:title 'T' . dct:title a owl:AnnotationProperty ."),
                 "");
    }

    void locksWhatABorrowedFileStates()
    {
        const TermProject project(
            "<http://example.org/> a owl:Ontology ; owl:imports <http://other.org/up> . :A a owl:Class ."
            "<http://other.org/up#U> rdfs:comment 'ours' .",
            "main.ttl",
            {{"up.ttl",
              "<http://other.org/up> a owl:Ontology . <http://other.org/up#U> a owl:Class ; rdfs:label 'theirs' ."}});
        const TermSheet sheet = project.sheet("http://other.org/up#U");
        QCOMPARE(whyLocked(rowReading(sheet, "ours")), "");
        QCOMPARE(refusalOf([&] { std::ignore = rowRemoval(sheet, rowReading(sheet, "theirs")); }),
                 "The borrowed file up.ttl states this, so it cannot be changed here.");
    }

    void completesByThePart()
    {
        const TermProject project(vocabulary);
        const EntityFinder finder(borrowedModel(project));
        const auto offers = [&](const char* term, SheetPart part, std::string_view text) {
            const Completion found = completeRow(project.sheet(term), part, text, text.size(), finder);
            return std::string(text.substr(0, found.begin)) +
                   (found.choices.empty() ? "-" : found.choices.front().text);
        };
        QCOMPARE(offers("A", SheetPart::DisjointClasses, "B, 'd"), "B, 'd, or o'");
        QCOMPARE(offers("A", SheetPart::GeneralAxiom, "p some A Sub"), "p some A SubClassOf");
        QCOMPARE(offers("A", SheetPart::GeneralAxiom, "A and B SubClassOf p so"), "A and B SubClassOf p some");
        QCOMPARE(offers("p", SheetPart::Chain, "q o bo"), "q o born");
        QCOMPARE(offers("a", SheetPart::Fact, "not bo"), "not born");
        QCOMPARE(offers("a", SheetPart::Fact, "p c"), "p c");
        QCOMPARE(offers("a", SheetPart::Different, "b, c"), "b, c");
    }

    void followsThePatternOfIris_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<TermType>("type");
        QTest::addColumn<QString>("iri");
        const auto add = [](const char* turtle, TermType type, const char* iri) {
            QTest::newRow(iri) << QByteArray(turtle) << type << QString::fromStdString(TermProject::iri(iri));
        };
        add(":BigCat a owl:Class . :Covid19 a owl:Class .", TermType::Class, "CafeOfDNA");
        add(":BigCat a owl:Class .", TermType::ObjectProperty, "cafeOfDNA");
        add(":Big_cat a owl:Class .", TermType::Class, "Cafe_of_dna");
        add(":big-café a owl:Class . :hasPart a owl:ObjectProperty .", TermType::Class, "café-of-dna");
        add(":BigCat a owl:Class . :has_part a owl:DatatypeProperty .", TermType::DataProperty, "cafe_of_dna");
        add(":Q7 a owl:Class . :Q9 a owl:Class . :Q99 a owl:Class .", TermType::Class, "Q100");
        add(":t01 a owl:Class . :t99 a owl:Class .", TermType::Class, "t02");
        add("obo:ex.owl a owl:Ontology . obo:EX_0000001 a owl:Class ; oio:hasAlternativeId 'EX:0000003' . "
            "obo:GO_0000009 a owl:Class ."
            "obo:EX_0000002 a owl:Class ; owl:deprecated true .",
            TermType::ObjectProperty, "obo:EX_0000004");
        add("<http://new.org/o> a owl:Ontology .", TermType::Class, "http://new.org/o#CafeOfDNA");
    }

    void followsThePatternOfIris()
    {
        QFETCH(const QByteArray, turtle);
        QFETCH(const TermType, type);
        const TermProject project(turtle);
        QTEST(QString::fromStdString(iriPatternOf(project.model(), type, noTerm).iriFor("café of DNA!")), "iri");
    }

    void namesATermInTheModuleThatIsOpen()
    {
        const QMap<QString, QByteArray> modules{
            {"core.ttl", "<http://example.org/core> a owl:Ontology . <http://example.org/core#A> a owl:Class . "
                         "<http://example.org/core#B> a owl:Class ."}};
        const QByteArray header = "<http://example.org/pets> a owl:Ontology ; owl:imports <http://example.org/core> . ";
        const auto under = [](const TermProject& project) {
            return iriPatternOf(project.model(), TermType::Class, project.id("core#A")).iriFor("cat");
        };
        QCOMPARE(under(TermProject(header + "<http://example.org/pets#Dog> a owl:Class .", "pets.ttl", modules)),
                 "http://example.org/pets#Cat");
        QCOMPARE(under(TermProject(header, "pets.ttl", modules)), "http://example.org/core#Cat");
    }

    void undoesAPun()
    {
        TermProject project(":p a owl:ObjectProperty, owl:AnnotationProperty .");
        const TermSheet sheet = project.sheet("p");
        project.apply(rowRemoval(sheet, rowReading(sheet, "owl:AnnotationProperty")));
        QCOMPARE(project.differenceFrom(":p a owl:ObjectProperty ."), "");
        QCOMPARE(project.rows("p"), QStringList());
    }

    void takesIdsFromARange()
    {
        const QByteArray turtle = "obo:ex.owl a owl:Ontology . obo:EX_0011 a owl:Class ; oio:hasAlternativeId "
                                  "'EX:0012' . obo:EX_0021 a owl:Class .";
        const TermProject project(
            turtle, "ex-edit.ttl",
            {{"ex-idranges.owl",
              "Annotations: idprefix: \"http://purl.obolibrary.org/obo/EX_\", iddigits: 4\nAnnotationProperty: "
              "iddigits:\n"
              "Datatype: idrange:1\n Annotations: allocatedto: \"Zoë\"\n EquivalentTo: xsd:integer[> 10 , <= 20]\n"
              "# Datatype: idrange:9 EquivalentTo: xsd:integer[> 1, < 5]\n"
              "Datatype: idrange:2\n Annotations:\n  allocatedto: \"Al\"\n EquivalentTo:\n  xsd:integer[>= 21, < "
              "22]\n"}});
        const IriPattern pattern = iriPatternOf(project.model(), TermType::Class, noTerm);
        QCOMPARE(pattern.ranges, (std::vector<IdRange>{{"Zoë", 11, 20}, {"Al", 21, 21}}));
        QCOMPARE(pattern.iriFor("x", &pattern.ranges.front()), TermProject::iri("obo:EX_0013"));
        QCOMPARE(pattern.iriFor("x", &pattern.ranges.back()), "");
        QCOMPARE(whyNotNewIri(project.model(), TermProject::iri("obo:EX_0012")), "obo:EX_0011 has this IRI already.");

        const TermProject broken(turtle, "ex-edit.ttl", {{"ex-idranges.owl", "<rdf:RDF/>"}});
        QVERIFY(iriPatternOf(broken.model(), TermType::Class, noTerm).warning.ends_with("no range of ids."));
    }

    void describesANewTermAsItsLikeAre()
    {
        const QByteArray before = ":A a rdfs:Class ; skos:prefLabel 'a'@de ; rdfs:isDefinedBy : . :x a :A .";
        TermProject project(before);
        project.apply(
            termAddition(project.model(), {TermType::Class, TermProject::iri("B"), "b", {TermProject::iri("A")}}));
        project.apply(
            termAddition(project.model(), {TermType::Individual, TermProject::iri("y"), "", {TermProject::iri("B")}}));
        QCOMPARE(project.differenceFrom(
                     before +
                     ":B a rdfs:Class ; rdfs:subClassOf :A ; skos:prefLabel 'b'@de ; rdfs:isDefinedBy : . :y a :B ."),
                 "");
        QCOMPARE(termLabelled(project.model(), "b"), project.id("B"));
    }

    void startsAnOntologyInEachSyntax()
    {
        for (const Syntax syntax : newOntologySyntaxes) {
            const std::string text = newOntologyText({"http://new.org/a&b", "Cats & \"<dogs>\" \\ é", "fr", syntax});
            TermProject project(QByteArray::fromStdString(text),
                                "new" + QString::fromUtf8(fileFormat(syntax).extensions.front()));
            const std::string iri = iriPatternOf(project.model(), TermType::Class, noTerm).iriFor("big cat");
            project.apply(termAddition(project.model(), {TermType::Class, iri, "big cat"}));
            QCOMPARE(
                project.differenceFrom("<http://new.org/a&b> a owl:Ontology ; dct:title 'Cats & \"<dogs>\" \\\\ é'@fr ."
                                       "dct:title a owl:AnnotationProperty . <http://new.org/a&b#BigCat> a owl:Class ; "
                                       "rdfs:label 'big cat'@fr ."),
                "");
        }
    }
};

QTEST_GUILESS_MAIN(TermEditsTest)
#include "term_edits_test.moc"
