// The ids that users have stored: of constraints with no IRI, of questions and of clashes. See FrozenText.

#include <QtTest>

#include "engine/validation/review/review.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QString idsPath(const QString& name)
{
    return projectPath("tests/released/ids/" + name);
}

} // namespace

class FrozenIdsTest : public QObject {
    Q_OBJECT

private slots:
    void idsAreThoseOfTheRelease_data()
    {
        QTest::addColumn<QStringList>("command");
        QTest::addColumn<QStringList>("lines");
        const QStringList sections = QString(readFile(idsPath("expected.txt"))).split("\n$ ").mid(1);
        QVERIFY(sections.size() >= 5);
        for (const QString& section : sections) {
            const QStringList lines = section.split('\n', Qt::SkipEmptyParts);
            QTest::newRow(qPrintable(lines.front())) << lines.front().split(' ') << lines.mid(1);
        }
    }

    /// Each line is an id, a tab, and what the release called it. The wording may change, but the id may not.
    void idsAreThoseOfTheRelease()
    {
        QFETCH(QStringList, command);
        QFETCH(QStringList, lines);
        const QJsonObject output = runCli(command + QStringList{"--format", "json"}, idsPath("")).json();
        QStringList ids;
        for (const QJsonValue entry : output[command.front() == "check" ? "constraints" : "questions"].toArray())
            ids << entry["id"].toString();
        QVERIFY(!lines.isEmpty());
        for (const QString& line : lines)
            QVERIFY2(ids.contains(line.section('\t', 0, 0)), qPrintable(line));
    }

    void aBaselineOfTheReleaseKnowsEveryClash()
    {
        const QJsonObject report =
            runCli({"check", "clashes.ttl", "--baseline", "clashes-baseline.json", "--format", "json"}, idsPath(""))
                .json();
        const auto keys = [](const QJsonObject& object) {
            QStringList found;
            for (const QJsonValue clash : object["clashes"].toArray())
                found << clash["key"].toString();
            found.sort();
            return found;
        };
        QCOMPARE(keys(report).size(), 7);
        QCOMPARE(keys(report), keys(QJsonDocument::fromJson(readFile(idsPath("clashes-baseline.json"))).object()));
    }

    /// So a new kind fails here until it has a golden id.
    void theSamplesHaveEveryKind()
    {
        std::set<ExprKind> expressions;
        std::set<Component::Kind> components;
        std::set<AxiomKind> axioms;
        std::set<Function> functions;
        std::set<Order> orders;
        const auto path = [](const char* name) { return idsPath(name).toStdString(); };
        for (const Sources& sources :
             {Sources{{path("expressions.ttl")}}, Sources{{path("clashes.ttl")}, {path("axioms.ofn")}},
              Sources{{path("shapes.ttl")}}, Sources{{path("rdfcv.ttl")}}, Sources{{path("functions.ttl")}}}) {
            Diagnostics warnings;
            const std::shared_ptr<const Model> model = loadModel(sources, warnings);
            const auto note = [&](ExprId id) {
                const Expr& e = model->expressions()[id];
                expressions.insert(e.kind);
                if (!e.component)
                    return;
                components.insert(e.component->kind);
                if (e.component->kind == Component::Kind::Computed || e.component->kind == Component::Kind::Aggregate)
                    functions.insert(e.component->function);
                if (e.component->kind == Component::Kind::Compare)
                    orders.insert(e.component->order);
            };
            for (const Constraint& constraint : model->constraints) {
                QVERIFY(constraint.id.starts_with("urn:ontogauge:constraint:") || constraint.shape);
                if (constraint.axiom)
                    axioms.insert(constraint.axiom->kind);
                for (const ExprId side : constraint.axiom ? constraint.axiom->classes
                                                          : std::vector{constraint.condition, constraint.conclusion})
                    model->expressions().walk(side, note);
            }
        }
        QCOMPARE(functions.size(), functionNames.size());
        QCOMPARE(orders.size(), orderSigns.size());
        // The last of each enum. Auxiliary classes are in no constraint, and declarations are no constraints.
        for (int kind = 0; kind < static_cast<int>(ExprKind::Auxiliary); ++kind)
            QVERIFY2(expressions.contains(static_cast<ExprKind>(kind)), qPrintable(QString::number(kind)));
        for (int kind = 0; kind <= static_cast<int>(Component::Kind::Query); ++kind)
            QVERIFY2(components.contains(static_cast<Component::Kind>(kind)), qPrintable(QString::number(kind)));
        // These become a condition and a conclusion, which the expressions cover. A datatype definition is no
        // constraint.
        axioms.insert({AxiomKind::SubClassOf, AxiomKind::EquivalentClasses, AxiomKind::DisjointClasses,
                       AxiomKind::DisjointUnion, AxiomKind::Domain, AxiomKind::Range, AxiomKind::Functional,
                       AxiomKind::DatatypeDefinition});
        for (int kind = 0; kind < static_cast<int>(AxiomKind::Declaration); ++kind)
            QVERIFY2(axioms.contains(static_cast<AxiomKind>(kind)), qPrintable(QString::number(kind)));
    }
};

QTEST_GUILESS_MAIN(FrozenIdsTest)
#include "frozen_ids_test.moc"
