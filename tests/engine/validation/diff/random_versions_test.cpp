// Makes a random ontology and random edits to it, and writes each version in its own syntax and order, with one axiom
// to a line. The comparison must report just the lines of the edits, and just what the two closures differ in.

#include "engine/reasoner/builtin/entailed_triples.h"
#include "tests/engine/validation/diff/versions.h"
#include "tests/support/files.h"

#include <QTest>

#include <random>
#include <set>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// An axiom as a pattern in each syntax. `%1` to `%3` are distinct classes, `%4` and `%5` properties, and `%6` and `%7`
/// individuals.
struct AxiomForm {
    const char* functional;
    const char* turtle;
    bool isUnordered = false; ///< The classes that follow the first may be swapped.
};

constexpr auto axiomForms = std::to_array<AxiomForm>({
    {"SubClassOf(%1 %2)", "%1 rdfs:subClassOf %2 ."},
    {"SubClassOf(%2 %3)", "%2 rdfs:subClassOf %3 ."},
    {"SubClassOf(%1 ObjectSomeValuesFrom(%4 %2))",
     "%1 rdfs:subClassOf [ owl:onProperty %4 ; owl:someValuesFrom %2 ] ."},
    {"SubClassOf(ObjectSomeValuesFrom(%4 %2) %1)",
     "[ owl:onProperty %4 ; owl:someValuesFrom %2 ] rdfs:subClassOf %1 ."},
    {"EquivalentClasses(ObjectIntersectionOf(%2 %3) %1)", "%1 owl:equivalentClass [ owl:intersectionOf (%3 %2) ] .",
     true},
    {"EquivalentClasses(%1 ObjectIntersectionOf(%2 ObjectSomeValuesFrom(%4 %3)))",
     "%1 owl:equivalentClass [ owl:intersectionOf ([ owl:onProperty %4 ; owl:someValuesFrom %3 ] %2) ] ."},
    {"DisjointClasses(:Rare ObjectSomeValuesFrom(%4 %2) %1)",
     "[] a owl:AllDisjointClasses ; owl:members (%1 :Rare [ owl:onProperty %4 ; owl:someValuesFrom %2 ]) ."},
    {"SubObjectPropertyOf(%4 %5)", "%4 rdfs:subPropertyOf %5 ."},
    {"ObjectPropertyDomain(%4 %1)", "%4 rdfs:domain %1 ."},
    {"TransitiveObjectProperty(%4)", "%4 a owl:TransitiveProperty ."},
    {"ClassAssertion(%1 %6)", "%6 a %1 ."},
    {"ObjectPropertyAssertion(%4 %6 %7)", "%6 %4 %7 ."},
    {"AnnotationAssertion(rdfs:comment %1 \"like %2\"@en)", "%1 rdfs:comment 'like %2'@EN ."},
    {"AnnotationAssertion(Annotation(rdfs:seeAlso %3) rdfs:seeAlso %1 %2)",
     "%1 rdfs:seeAlso %2 . [] a owl:Axiom ; owl:annotatedSource %1 ; owl:annotatedProperty rdfs:seeAlso ; "
     "owl:annotatedTarget %2 ; rdfs:seeAlso %3 ."},
});

constexpr int classCount = 16;
constexpr int propertyCount = 4;
constexpr int individualCount = 5;

/// Each axiom in the functional syntax, which identifies it, and in Turtle.
using SpeltAxioms = std::map<QString, QString>;

void addRandomAxiom(SpeltAxioms& axioms, std::mt19937& random)
{
    const auto distinct = [&](const char* stem, int count, int wanted) {
        QStringList names;
        while (names.size() < wanted)
            if (const QString name = stem + QString::number(random() % count); !names.contains(name))
                names << name;
        return names;
    };
    const AxiomForm& form = axiomForms.at(random() % axiomForms.size());
    QStringList names =
        distinct(":C", classCount, 3) + distinct(":p", propertyCount, 2) + distinct(":i", individualCount, 2);
    if (form.isUnordered && names[1] > names[2])
        names.swapItemsAt(1, 2);
    const auto filled = [&](QString text) {
        for (int i = 0; i < names.size(); ++i)
            text.replace('%' + QString::number(i + 1), names[i]);
        return text;
    };
    // RDF cannot tell which of two annotated axioms a plain triple belongs to, and so not on which line it is.
    const QString subject = filled(form.turtle).section(" . ", 0, 0) + " . ";
    if (std::ranges::none_of(axioms, [&](const auto& axiom) { return axiom.second.startsWith(subject); }))
        axioms[filled(form.functional)] = filled(form.turtle);
}

struct WrittenVersion {
    Version version;
    QStringList axioms; ///< By line, from the second on.
};

WrittenVersion writeVersion(const SpeltAxioms& axioms, std::mt19937& random)
{
    const bool inTurtle = random() % 2 == 0;
    QString text = inTurtle ? prefixes() : "Prefix(:=<http://example.org/>) Ontology(";
    const auto declare = [&](const char* kind, const char* stem, int count) {
        for (int i = 0; i < count; ++i)
            text += QString(inTurtle ? "%2%3 a owl:%1 . " : "Declaration(%1(%2%3)) ").arg(kind, stem).arg(i);
    };
    declare("Class", ":C", classCount);
    declare("ObjectProperty", ":p", propertyCount);
    declare("NamedIndividual", ":i", individualCount);
    QStringList order;
    for (const auto& axiom : axioms)
        order << axiom.first;
    std::shuffle(order.begin(), order.end(), random);
    for (const QString& axiom : std::as_const(order))
        text += '\n' + (inTurtle ? axioms.at(axiom) : axiom);
    return {versionAt(Scratch().write("version", text.toUtf8() + (inTurtle ? "" : "\n)"))), order};
}

using NamedPair = std::pair<std::string, std::string>;

/// The subsumptions and types of a version, but for those of the classes in `leftOut`.
std::set<NamedPair> entailedIn(const Version& version, const std::set<std::string>& leftOut = {})
{
    const TermTable& terms = version.review->graph().terms();
    std::set<NamedPair> pairs;
    for (const TermId predicate : std::to_array<TermId>({RDFS::subClassOf, RDF::type}))
        for (const Pair pair : entailedPairs(version.review->closure(), predicate, Relations::Known))
            if (!leftOut.contains(terms.id(pair.from)))
                pairs.emplace(terms.id(pair.from), terms.id(pair.to));
    return pairs;
}

} // namespace

class RandomVersionsTest : public QObject {
    Q_OBJECT

private slots:
    void reportsJustTheEdits_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= std::max(150U, qEnvironmentVariable("ONTOGAUGE_SEEDS").toUInt()); ++seed)
            QTest::newRow(qPrintable(QString::number(seed))) << seed;
    }
    void reportsJustTheEdits()
    {
        QFETCH(unsigned, seed);
        std::mt19937 random(seed);
        SpeltAxioms old;
        for (int i = 0; i < 30; ++i)
            addRandomAxiom(old, random);
        SpeltAxioms now = old;
        for (auto edits = random() % 5; edits > 0; --edits)
            now.erase(std::next(now.begin(), static_cast<std::ptrdiff_t>(random() % now.size())));
        for (auto edits = random() % 5; edits > 0; --edits)
            addRandomAxiom(now, random);
        const std::array written{writeVersion(old, random), writeVersion(now, random)};
        const auto difference = compareVersions(written[0].version, written[1].version);

        QStringList reported;
        for (const ChangedAxiom& axiom : difference->axioms)
            reported << written.at(axiom.isAdded ? 1 : 0).axioms.value(axiom.location.line - 2);
        QStringList made;
        for (const auto& [axioms, others] : {std::pair(&old, &now), std::pair(&now, &old)})
            for (const auto& axiom : *axioms)
                if (!others->contains(axiom.first))
                    made << axiom.first;
        QCOMPARE(std::multiset(reported.begin(), reported.end()), std::multiset(made.begin(), made.end()));
        QCOMPARE(difference->isSame(), made.isEmpty());

        std::set<std::string> unsatisfiable;
        for (const WrittenVersion& one : written)
            for (const auto& [subject, object] : entailedIn(one.version))
                if (object.ends_with("#Nothing"))
                    unsatisfiable.insert(subject);
        for (const bool isGained : {false, true}) {
            std::set<NamedPair> expected = entailedIn(written.at(isGained ? 1 : 0).version, unsatisfiable);
            for (const NamedPair& pair : entailedIn(written.at(isGained ? 0 : 1).version))
                expected.erase(pair);
            std::set<NamedPair> found;
            std::map<std::vector<ChangeIndex>, std::set<NamedPair>> byCauses;
            for (const Entailment& one : isGained ? difference->gained : difference->lost) {
                const std::span<const ChangeIndex> causes = difference->causesOf(one);
                QVERIFY2(!causes.empty(), difference->sentence(one, isGained).c_str());
                const NamedPair pair{difference->named(one.subject, isGained).iri,
                                     difference->named(one.object, isGained).iri};
                if (one.kind != Entailment::Kind::SubProperty && found.insert(pair).second)
                    byCauses[{causes.begin(), causes.end()}].insert(pair);
            }
            QCOMPARE(found, expected);
            // With its causes, the other version would entail it too.
            for (const auto& [causes, pairs] : byCauses) {
                SpeltAxioms enough = isGained ? old : now;
                for (const ChangeIndex cause : causes)
                    enough.insert(*(isGained ? now : old).find(reported[cause]));
                const std::set<NamedPair> entailed = entailedIn(writeVersion(enough, random).version);
                for (const NamedPair& pair : pairs)
                    QVERIFY(entailed.contains(pair) ||
                            entailed.contains({pair.first, std::string(builtInIri(OWL::Nothing))}));
                m_explained += pairs.size();
            }
        }
    }

    void cleanupTestCase() const { qInfo("%zu entailments were explained", m_explained); }

private:
    std::size_t m_explained = 0;
};

QTEST_GUILESS_MAIN(RandomVersionsTest)
#include "random_versions_test.moc"
