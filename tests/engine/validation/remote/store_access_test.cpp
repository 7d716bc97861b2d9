// Whether a check sees the data that was meant: logins, named graphs and system graphs.

#include <QtTest>

#include "tests/engine/validation/remote/store_comparison.h"
#include "tests/engine/validation/remote/virtuoso.h"
#include "tests/support/web_server.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray hasName = ":HasName a sh:PropertyShape ; sh:targetClass :Person ; sh:path :name ; sh:minCount 1 .";

/// Answers as a store that never asks who is there, has no terms, and shows the same for every graph.
QByteArray answerOfOpenStore(const QByteArray& request, int statements)
{
    const QByteArray query = QByteArray::fromPercentEncoding(request);
    const QByteArray count = QByteArray::number(query.contains("{\n?s ?p ?o\n}") ? statements : 0);
    QByteArray row = R"({"p": {"type": "uri", "value": "urn:p"})";
    for (const QByteArray variable : {"count", "total1"})
        row += ", \"" + variable + R"(": {"type": "literal", "value": ")" + count + "\"}";
    return WebServer::reply(200, R"({"results": {"bindings": [)" + row + "}]}}");
}

QString errorOf(const Endpoint& endpoint)
{
    const Outcome outcome = tryReview(hasName, {.endpoint = endpoint});
    return outcome.review ? QString() : QString::fromStdString(outcome.errors.back().message);
}

} // namespace

class StoreAccessTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!Virtuoso::isInstalled())
            QSKIP("Virtuoso is not installed.");
        m_store = std::make_unique<Virtuoso>(10'000);
        m_data = m_store->load(prefixes() + ":ann a :Person .");
    }

    void cleanupTestCase() { m_store.reset(); }

    void systemGraphsAreNoData()
    {
        const auto review = reviewOf(hasName, {.endpoint = {m_data.address}});
        QCOMPARE(review->result->individuals, 1U);
        QCOMPARE(review->result->store->statements, 1U);
        QCOMPARE(review->result->completeness.individuals, Share(0));
        QCOMPARE(review->diagnostics.size(), 0U);
    }

    void aMistypedGraphIsNotChecked()
    {
        QCOMPARE(notCheckedIn(*reviewOf(hasName, {.endpoint = m_data})), "");
        QVERIFY(notCheckedIn(*reviewOf(hasName, {.endpoint = {m_data.address, "urn:typo"}}))
                    .contains("no statements in the graph urn:typo"));
    }

    void aStoreMayIgnoreTheGraphOrTheUser()
    {
        const WebServer open([](const QByteArray& request) { return answerOfOpenStore(request, 1); });
        const std::string address = open.address().toStdString();
        QVERIFY(notCheckedIn(*reviewOf(hasName, {.endpoint = {address, "urn:g"}}))
                    .contains("ignores the choice of a graph"));
        QVERIFY(notCheckedIn(*reviewOf(hasName, {.endpoint = {address, {}, "ann", "secret"}}))
                    .contains("never asked for the password"));
        const WebServer empty([](const QByteArray& request) { return answerOfOpenStore(request, 0); });
        QVERIFY(errorOf({empty.address().toStdString(), {}, "ann", "secret"}).contains("never asked for the password"));
        QVERIFY(!(open.requests() + empty.requests()).join().contains("Authorization"));
    }

    /// This makes the graphs private, so it comes last.
    void aUserLogsIn()
    {
        m_store->runSql("DB.DBA.USER_CREATE('ann', 'secret'); GRANT SPARQL_SELECT TO \"ann\"; "
                        "DB.DBA.RDF_DEFAULT_USER_PERMS_SET('nobody', 0); DB.DBA.RDF_DEFAULT_USER_PERMS_SET('ann', 1);");
        QVERIFY(notCheckedIn(*reviewOf(hasName, {.endpoint = m_data})).contains("may you read it?"));
        for (const std::string& address : {m_data.address, m_data.address + "-auth"}) {
            for (const std::string& graph : {m_data.graph, std::string()}) {
                const auto review = reviewOf(hasName, {.endpoint = {address, graph, "ann", "secret"}});
                QCOMPARE(violationsOf(*review), QStringList{"shacl ann unmet"});
                QCOMPARE(review->result->store->statements, 1U);
                QCOMPARE(notCheckedIn(*review), "");
            }
            QVERIFY(errorOf({address, m_data.graph, "ann", "wrong"}).contains("refused the user or the password"));
        }
    }

private:
    std::unique_ptr<Virtuoso> m_store;
    Endpoint m_data;
};

QTEST_GUILESS_MAIN(StoreAccessTest)
#include "store_access_test.moc"
