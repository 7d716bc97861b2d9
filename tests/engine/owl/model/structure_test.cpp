#include <QtTest>

#include "engine/owl/load/reader.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/owl/model/canonical.h"
#include "engine/owl/model/rdf_mapping.h"
#include "engine/owl/model/structure_builder.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/support/files.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

std::vector<StructuralAxiom> axiomsIn(const std::string& document)
{
    GraphBuilder builder;
    Diagnostics warnings;
    readContent("axioms", document, builder, warnings, {.base = "http://e/"});
    Ontology ontology(std::make_shared<const Graph>(std::move(builder).finish()));
    readOntology(ontology, warnings);
    const StructureBuilder structure(ontology.expressions, ontology.terms(), nullptr);
    std::vector<StructuralAxiom> axioms;
    axioms.reserve(ontology.axioms.size());
    for (const Axiom& axiom : ontology.axioms)
        axioms.push_back(canonical(structure.axiom(axiom)));
    std::ranges::sort(axioms);
    return axioms;
}

std::vector<StructuralAxiom> functionalAxioms(const QString& content)
{
    return axiomsIn("Prefix(:=<http://e/>) Ontology(Declaration(DataProperty(:d)) " + content.toStdString() + ')');
}

} // namespace

class StructureTest : public QObject {
    Q_OBJECT

private slots:
    void theCanonicalFormIgnoresOrder_data()
    {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<bool>("same");
        const auto row = [](const char* first, const char* second, bool same) {
            QTest::newRow(second) << first << second << same;
        };
        row("SubClassOf(:A ObjectUnionOf(:B ObjectOneOf(:i :j)))",
            "SubClassOf(:A ObjectUnionOf(ObjectOneOf(:j :i :j) :B :B))", true);
        row("SubClassOf(:A :B)", "SubClassOf(:A ObjectIntersectionOf(:B :B))", true);
        row("SubClassOf(:A :B)", "SubClassOf(:B :A)", false);
        row("EquivalentClasses(:A :B)", "EquivalentClasses(:B :A)", true);
        row("DisjointClasses(:A :B :C)", "DisjointClasses(:C :A :B)", true);
        row("DisjointUnion(:A :B :C)", "DisjointUnion(:A :C :B)", true);
        row("DisjointUnion(:A :B :C)", "DisjointUnion(:B :A :C)", false);
        row("InverseObjectProperties(:p :q)", "InverseObjectProperties(:q :p)", true);
        row("HasKey(:A (:p :q) ())", "HasKey(:A (:q :p) ())", true);
        row("SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)", "SubObjectPropertyOf(ObjectPropertyChain(:q :p) :r)",
            false);
        row("DifferentIndividuals(:i :j :k)", "DifferentIndividuals(:k :j :i)", true);
        row("NegativeObjectPropertyAssertion(:p :i :j)", "NegativeObjectPropertyAssertion(ObjectInverseOf(:p) :j :i)",
            true);
        row("NegativeObjectPropertyAssertion(:p :i :j)", "NegativeObjectPropertyAssertion(:p :j :i)", false);
        row("SubClassOf(:A DataHasValue(:d \"a\"@en-GB))", "SubClassOf(:A DataHasValue(:d \"a\"@en-gb))", true);
        row("SubClassOf(:A ObjectMaxCardinality(2 :p))", "SubClassOf(:A ObjectMaxCardinality(2 ObjectInverseOf(:p)))",
            false);
        row("DLSafeRule(Body(ClassAtom(:A Variable(:x)) ClassAtom(:B Variable(:x))) Head(ClassAtom(:C Variable(:x))))",
            "DLSafeRule(Body(ClassAtom(:B Variable(:x)) ClassAtom(:A Variable(:x))) Head(ClassAtom(:C Variable(:x))))",
            true);
    }

    void theCanonicalFormIgnoresOrder()
    {
        QFETCH(QString, first);
        QFETCH(QString, second);
        QFETCH(bool, same);
        QCOMPARE(functionalAxioms(first).size(), 1U);
        QCOMPARE(functionalAxioms(first) == functionalAxioms(second), same);
    }

    void annotationsCountButTheirOrderAndLinesDoNot()
    {
        const Annotation label{"e:label", Node::tagged("a", "EN"), {}, {3}};
        const Annotation source{"e:source", Node::iri("e:book"), {label}};
        const auto annotated = [](std::vector<Annotation> annotations, std::uint32_t line) {
            return canonical(StructuralAxiom{.classes = {ClassExpression::named("e:A"), ClassExpression::named("e:B")},
                                             .annotations = std::move(annotations),
                                             .lines = {line}});
        };
        QVERIFY(annotated({label, source}, 1) == annotated({source, {"e:label", Node::tagged("a", "en")}}, 2));
        QVERIFY(annotated({label, source}, 1) != annotated({label, {"e:source", Node::iri("e:book")}}, 1));
    }

    void everyKindOfAxiomSurvivesTheMappingToRdf()
    {
        const std::vector<StructuralAxiom> axioms =
            axiomsIn(testing::readFile(projectPath("tests/released/ids/axioms.ofn")).toStdString());
        QVERIFY(axioms.size() >= 28);
        Statements statements;
        addStatements(statements, {.kind = AxiomKind::Declaration,
                                   .terms = {Node::iri("http://example.org/d")},
                                   .declared = EntityKind::DataProperty});
        addStatements(statements, {.kind = AxiomKind::Declaration,
                                   .terms = {Node::iri("http://example.org/T")},
                                   .declared = EntityKind::Datatype});
        for (const StructuralAxiom& axiom : axioms)
            addStatements(statements, axiom);
        QVERIFY2(axiomsIn(turtleOf(statements)) == axioms, turtleOf(statements).c_str());
    }

    void theTwoStylesOfManchesterDifferOnlyInBrackets()
    {
        const StructuralAxiom axiom =
            functionalAxioms("SubClassOf(:A ObjectIntersectionOf(:B ObjectSomeValuesFrom(:p ObjectUnionOf(:C :D))))")
                .at(0);
        const auto name = [](const Node& node, Sort /*sort*/) { return std::string(localName(node.text)); };
        QCOMPARE(ManchesterWriter(name, ManchesterWriter::Style::Editor).axiom(axiom),
                 "A SubClassOf B and p some (C or D)");
        QCOMPARE(ManchesterWriter(name, ManchesterWriter::Style::Report).axiom(axiom),
                 "A SubClassOf B and (p some (C or D))");
    }
};

QTEST_GUILESS_MAIN(StructureTest)
#include "structure_test.moc"
