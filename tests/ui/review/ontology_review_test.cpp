// The window on an ontology that has no data.

#include <QtTest>

#include "tests/ui/review/reviewer.h"
#include "ui/common/readable.h"
#include "ui/tree/term_tree_model.h"

#include <QPlainTextEdit>
#include <QSplitter>
#include <QTextBlock>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

struct OntologyReviewer : Reviewer {
    explicit OntologyReviewer(const QByteArray& turtle = readFile(projectPath("resources/examples/bicycles.ttl")))
        : Reviewer(turtle)
    {
        QTest::mouseClick(find<QAbstractButton>("offerReview"), Qt::LeftButton);
        if (!desk.settle() || !desk.rest())
            throw std::runtime_error("the review did not end");
    }

    /// The rows of the tree under a row, or at its top.
    [[nodiscard]] QString terms(const QString& parent = {})
    {
        QStringList names;
        const QModelIndex above = !desk.rest() || parent.isEmpty() ? QModelIndex() : rowOf(parent);
        for (int row = 0; row < tree->model()->rowCount(above); ++row)
            names << tree->model()->index(row, 0, above).data().toString();
        return names.join("; ");
    }

    [[nodiscard]] QModelIndex rowOf(const QString& name) const
    {
        return tree->model()
            ->match(tree->model()->index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly | Qt::MatchRecursive)
            .value(0);
    }

    [[nodiscard]] QString search(const QString& text)
    {
        find<QLineEdit>("classSearch")->setText(text);
        return terms();
    }

    [[nodiscard]] QString inspect(const QString& text)
    {
        if (search(text).isEmpty())
            return {};
        QTest::keyClick(find<QLineEdit>("classSearch"), Qt::Key_Return);
        return inspected();
    }
};

} // namespace

class OntologyReviewTest : public QObject {
    Q_OBJECT

private slots:
    void showsBranchesInTheTreeTheChartAndTheHeatMap()
    {
        OntologyReviewer user;
        QCOMPARE(user.figure("completeness"), "73%");
        QVERIFY2(user.bars().startsWith("schema:Product 67% of 21; brake 20% of 5; part 64% of 11"),
                 qPrintable(user.bars()));
        QCOMPARE(user.rowOf("brake").siblingAtColumn(TermTreeModel::Completeness).data().toString(), "20%");
        const auto& model = *static_cast<const TermTreeModel*>(user.tree->model());
        QCOMPARE(model.verdictAt(user.rowOf("CoasterBrake")).name, "warning");
        QVERIFY(model.verdictAt(user.rowOf("frame")).name == nullptr);

        user.click({1});
        QCOMPARE(user.figure("violationCount"), "6");
        user.click({1});
        QCOMPARE(user.figure("violationCount"), "7");

        user.find<QComboBox>("chartKind")->setCurrentText("Class × constraint");
        QVERIFY(user.desk.rest());
        QCOMPARE(user.chart->chart()->columns.at(0).name, "Every term has a definition");
        QCOMPARE(figureOf(user.chart->chart()->cell(1, 0), false), "20% of 5");
    }

    void givesAShortChartLittleHeight()
    {
        OntologyReviewer user;
        const auto* halves = user.find<QSplitter>("reviewHalves");
        const int usual = halves->sizes().front();
        user.tree->setCurrentIndex(user.rowOf("motor"));
        QCOMPARE(user.bars(), "motor 100% of 3");
        QTRY_VERIFY(halves->sizes().front() < usual * 2 / 3);
        user.tree->setCurrentIndex(user.rowOf("All classes"));
        QTRY_COMPARE(halves->sizes().front(), usual);
    }

    void groupsClashesByRootCauseAndDoesNotRepeatNames()
    {
        OntologyReviewer user;
        QVERIFY2(user.rows().startsWith("Root cause: electric cargo bike can have no instance, and takes down 2 more "
                                        "classes (3); electric cargo bike;"),
                 qPrintable(user.rows()));
        QVERIFY(user.table->model()->index(1, 2).data().toString().startsWith("each one is an assisted cycle"));
        QVERIFY(user.table->model()->index(5, 2).data().toString().startsWith("has no label"));
        QTRY_VERIFY(user.inspected().contains(
            "'cargo bike' SubClassOf 'unassisted cycle' · \n3 unsatisfiable classes · town.ttl:56"));
        user.clickRow(1);
        QVERIFY(!user.inspected().contains("contradicts itself"));
    }

    void foldsImportedAndDeprecatedTermsAway()
    {
        OntologyReviewer user;
        QCOMPARE(user.terms(), "All classes; service; schema:Product; Imported (1); Deprecated (1)");
        QVERIFY(!user.tree->isExpanded(user.rowOf("Deprecated (1)")));
        QVERIFY(user.rowOf("racer").data(Qt::FontRole).value<QFont>().strikeOut());
        QVERIFY(user.rowOf("schema:Product").data(Qt::FontRole).value<QFont>().italic());
        QVERIFY(user.inspect("racer").contains("Class · deprecated"));
    }

    void hasATreeForEachKindOfTerm()
    {
        OntologyReviewer user(
            prefixes() +
            ":p a owl:ObjectProperty . :q a owl:ObjectProperty; rdfs:subPropertyOf :p . :d a owl:DatatypeProperty . "
            ":n a owl:AnnotationProperty . :A a owl:Class . :x a :A; :q :y . :narrow skos:broader :wide .");
        auto* type = user.find<QComboBox>("entityType");
        for (const auto& [choice, parent, below] : {std::tuple("Object properties", "p", "q"),
                                                    {"Data properties", "", "All data properties; d"},
                                                    {"Annotation properties", "", "All annotation properties; n"},
                                                    {"Individuals", "", "All individuals; x; y"},
                                                    {"Concepts", "wide", "narrow"}}) {
            type->setCurrentText(choice);
            QCOMPARE(user.terms(parent), below);
        }
        user.tree->setCurrentIndex(user.rowOf("wide"));
        QCOMPARE(user.figure("chartTitle"), "wide");
    }

    void searchesEverythingByAnySpelling()
    {
        OntologyReviewer user(prefixes() + "@prefix obo: <http://purl.obolibrary.org/obo/> . obo:EX_0000314 a "
                                           "owl:Class; rdfs:label 'kiln'; skos:altLabel 'oven' . "
                                           ":firedIn a owl:ObjectProperty; rdfs:label 'fired in a kiln' . :k1 a "
                                           "obo:EX_0000314; rdfs:label 'kiln one' . "
                                           ":Old a owl:Class; rdfs:label 'kiln house'; owl:deprecated true .");
        QCOMPARE(user.search("kiln"), "kiln; kiln one; fired in a kiln; kiln house");
        for (const char* typed : {"EX:0000314", "ex:00003", "EX_0000314", "obo:EX_0000314",
                                  "<http://purl.obolibrary.org/obo/EX_0000314>", "oven"})
            QCOMPARE(user.search(typed), "kiln");
    }

    void inspectsAnnotationsBlankNodesAndMarkup()
    {
        OntologyReviewer user(
            prefixes() +
            ":A a owl:Class; skos:definition '<p>An <b>odd</b> one.</p>' {| rdfs:seeAlso 'the book' |}; "
            ":by [ :name 'Lab'; :parts (1 2) ]; rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :B ] . :by a "
            "owl:AnnotationProperty . "
            "[] a owl:Axiom; owl:annotatedSource :A; owl:annotatedProperty rdfs:subClassOf; "
            "owl:annotatedTarget [ owl:onProperty :p; owl:someValuesFrom :B ]; rdfs:comment 'seen once' .");
        const QString shown = user.inspect(":A");
        for (const char* part :
             {"\nAn odd one.\nrdfs:seeAlso: \"the book\"", "p some B · town.ttl:1\nrdfs:comment: \"seen once\"",
              "by: [name: \"Lab\"; parts: (1, 2)]"})
            QVERIFY2(shown.contains(part), qPrintable(shown));
    }

    void opensTheSourceAtALine()
    {
        OntologyReviewer user;
        user.desk.user.stop();
        QVERIFY(user.inspect("disc brake").contains("Class · town.ttl:87"));
        const QRect row = user.inspector->visualRect(user.entry("Class · "));
        QTest::mouseClick(
            user.inspector->viewport(), Qt::LeftButton, {},
            QPoint(row.left() + user.inspector->fontMetrics().horizontalAdvance("Class  town"), row.center().y()));
        QTRY_VERIFY(user.find<QPlainTextEdit>("sourceText") != nullptr &&
                    user.find<QPlainTextEdit>("sourceText")->isVisible());
        QVERIFY(
            user.find<QPlainTextEdit>("sourceText")->textCursor().block().text().startsWith(":DiscBrake a owl:Class"));
    }

    void changesTheOwnTermsAndKeepsThemInAWorkspace()
    {
        OntologyReviewer user;
        user.desk.user.stop();
        user.desk.trigger("ownTerms");
        auto* namespaces = user.find<QPlainTextEdit>("ownNamespaces");
        QCOMPARE(namespaces->toPlainText(), "https://example.org/bicycles#");
        QCOMPARE(user.find<QLineEdit>("definitions")->placeholderText(), "skos:definition");
        namespaces->appendPlainText("schema:");
        QTest::keyClicks(user.find<QLineEdit>("languages"), "en,de");
        QTest::mouseClick(user.find<QAbstractButton>("applySettings"), Qt::LeftButton);
        QVERIFY(user.desk.settle());
        QCOMPARE(user.find<QAction>("ownTerms")->text(), "32 own terms");
        QCOMPARE(user.figure("completeness"), "0%");

        const Conventions chosen = user.desk.window.controller().request().sources.conventions;
        user.desk.user.start();
        QVERIFY(user.exported("saveWorkspaceAs", "w.ontogauge").contains("schema:"));
        QVERIFY(user.desk.open(user.scratch.path("w.ontogauge")));
        QVERIFY(user.desk.window.controller().request().sources.conventions == chosen);
    }

    void leavesPlainTextAloneAndRemovesMarkup()
    {
        for (const QString plain : {"a < b and c > d", "the <name> of it", "2 ** 3 ** 4", R"(C:\text)"})
            QCOMPARE(withoutMarkup(plain), plain);
        QCOMPARE(withoutMarkup("<p>One &amp; two:</p><ul><li>m<sup>2</sup></li></ul>"), "One & two:\n• m^2");
        QCOMPARE(withoutMarkup(R"(A **bold** \(\textit{unit}\), see [this](https://example.org/a).)"),
                 "A bold unit, see this (https://example.org/a).");
    }

    void keepsShortenedNeighboursApart()
    {
        const QFontMetricsF metrics(QApplication::font());
        const QStringList names{"positive regulation of left lung growth in the embryo",
                                "positive regulation of right lung growth in the embryo"};
        const double width = metrics.horizontalAdvance("positive regulation");
        QVERIFY(elidedAmong(names[0], names, metrics, width).contains("…left"));
        QVERIFY(elidedAmong(names[1], names, metrics, width).contains("…right"));
        QVERIFY(metrics.horizontalAdvance(elidedAmong(names[1], names, metrics, width)) <= width + 1);
        QCOMPARE(elidedAmong(names[0], {"other"}, metrics, width), metrics.elidedText(names[0], Qt::ElideRight, width));
    }
};

QTEST_MAIN(OntologyReviewTest)
#include "ontology_review_test.moc"
