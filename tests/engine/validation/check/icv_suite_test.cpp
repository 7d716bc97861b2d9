// The examples of integrity constraints that Stardog publishes, with the verdicts that it gives.

#include <QtTest>

#include "tests/support/files.h"
#include "tests/support/reviews.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QString suiteFile(const QString& name)
{
    return sharedPath("suites/icv") + '/' + name;
}

std::shared_ptr<const Review> reviewFiles(const QStringList& files, const QString& constraints, Reasoner reasoner)
{
    Request request{.sources = {.integrityFiles = {constraints.toStdString()}}, .reasoning = {.reasoner = reasoner}};
    for (const QString& file : files)
        request.sources.files.push_back(file.toStdString());
    const Outcome outcome = review(request);
    if (!outcome.review)
        throw std::runtime_error(outcome.errors.back().text());
    return outcome.review;
}

/// Each violation in the issue tracker's data, as "constraint: focus value...", sorted.
QStringList issueViolations(const QByteArray& data, Reasoner reasoner)
{
    // The schema uses owl: and rdfs: without declaring them.
    const QByteArray missing = "@prefix owl: <http://www.w3.org/2002/07/owl#> . "
                               "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . ";
    Scratch scratch;
    const auto review =
        reviewFiles({scratch.write("schema.ttl", missing + readFile(suiteFile("issues/issues-schema.ttl"))),
                     scratch.write("data.ttl", data)},
                    suiteFile("issues/issues-constraints.ttl"), reasoner);
    QStringList lines;
    for (const Violation& violation : review->result->violations) {
        QStringList values;
        for (const TermId value : review->result->valuesOf(violation))
            values << shortName(*review, value);
        values.sort();
        values.prepend(shortName(*review, violation.focus));
        lines << QString::fromStdString(review->model().title(review->model().constraints[violation.constraint])) +
                     ": " + values.join(' ');
    }
    lines.sort();
    return lines;
}

} // namespace

class IcvSuiteTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (sharedPath("suites/icv").isEmpty())
            QSKIP("The ICV examples are not here.");
    }

    void company_data()
    {
        QTest::addColumn<QString>("constraint");
        QTest::addColumn<QString>("data");
        QTest::addColumn<bool>("valid");
        int rows = 0;
        for (const QByteArray& line : readFile(suiteFile("company/expected.tsv")).split('\n').mid(1)) {
            const QStringList fields = QString(line).split('\t');
            if (line.isEmpty() || fields.value(5).startsWith("upstream inconsistent"))
                continue;
            QTest::newRow(qPrintable(fields[0])) << fields[1] << fields[2] << (fields[3] == "valid");
            ++rows;
        }
        QCOMPARE(rows, 43);
    }

    void company()
    {
        QFETCH(const QString, constraint);
        QFETCH(const QString, data);
        const auto review =
            reviewFiles({suiteFile("company/" + data)}, suiteFile("company/" + constraint), Reasoner::Owl);
        QVERIFY(!review->model().constraints.empty());
        QVERIFY(review->clashes.empty());
        QTEST(review->conforms(), "valid");
    }

    void issuesWithoutReasoning()
    {
        QCOMPARE(issueViolations(readFile(suiteFile("issues/issues-data.ttl")), Reasoner::None),
                 QStringList({"Issue → reportedBy max 1: issue7 user2 user6",
                              "owl:Thing → related only Issue: issue7 issue2 issue3 issue4",
                              "owl:Thing → reportedBy only foaf:Person: issue7 user6",
                              "owl:Thing → reproducedBy only foaf:Person: issue7 user1",
                              "owl:Thing → state only ValidState: issue4 unsinged", "reportedOn min 1 → Issue: issue4",
                              "state min 1 → Issue: issue4"}));
    }

    void securityIssue()
    {
        const QByteArray bare = prefixes() + "@prefix : <http://example.org/issues#> . :secIssue a :SecurityIssue . ";
        QCOMPARE(issueViolations(bare, Reasoner::None), QStringList());
        QCOMPARE(issueViolations(bare, Reasoner::Owl),
                 QStringList({"Issue → reportedBy min 1: secIssue", "Issue → reportedOn min 1: secIssue",
                              "Issue → state min 1: secIssue"}));
        const QByteArray rest = ":secIssue :state :unassigned ; :reportedBy :user1 ; "
                                ":reportedOn '2012-12-31T23:57:00Z'^^xsd:dateTime . "
                                ":user1 a <http://xmlns.com/foaf/0.1/Person> .";
        QCOMPARE(issueViolations(bare + rest, Reasoner::Owl), QStringList());
    }
};

QTEST_GUILESS_MAIN(IcvSuiteTest)
#include "icv_suite_test.moc"
