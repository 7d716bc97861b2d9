#include <QtTest>

#include "engine/validation/explain/messages.h"
#include "tests/engine/validation/constraints/type_cases.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"
#include "tests/support/web_server.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray oneRule = ":A cstr:prescriptive_constraint_conclusion :B .";

QByteArray countOf(int number)
{
    return R"({"results": {"bindings": [{"count": {"type": "literal", "value": ")" + QByteArray::number(number) +
           "\"}}]}}";
}

} // namespace

class NetworkTest : public QObject {
    Q_OBJECT

private slots:
    void identifiersAreLookedUpOnlyWhenAsked()
    {
        const WebServer server([](const QByteArray& request) {
            if (request.contains(" /moved"))
                return WebServer::reply(303, {}, "Location: /good\r\n");
            return WebServer::reply(request.contains(" /good") || request.startsWith("GET /shy") ? 200
                                    : request.contains(" /shy")                                  ? 405
                                                                                                 : 404,
                                    {});
        });
        const QByteArray text =
            rdfCvPrefix() + "@prefix w: <" + server.address() +
            "/> . [] rdfcv:contextClass :A ; rdfcv:constrainingElement 'valid identifiers' . "
            "w:good a :A . w:moved a :A . w:shy a :A . w:gone a :A . <urn:x:y> a :A . w:unchecked a :B .";
        QVERIFY(reviewOf(text)->conforms());
        QCOMPARE(server.requests().size(), 0);
        const auto review = reviewOf(text, {.dereference = true});
        QCOMPARE(fociOf(*review), QStringList{"gone"});
        QVERIFY(Messages(*review->result).violation(review->result->violations[0]).ends_with("gave the status 404."));
        QVERIFY(!server.requests().join().contains("unchecked"));
    }

    void liveIdentifiersAreNotCalledDead()
    {
        const auto redirectTo = [](const QByteArray& url) {
            return WebServer::reply(303, {}, "Location: " + url + "\r\n");
        };
        const WebServer plain([&](const QByteArray& request) -> QByteArray {
            if (request.startsWith("HEAD /no-head") || request.contains(" /mute"))
                return WebServer::hangUp;
            if (request.contains(" /loop"))
                return redirectTo("loop");
            if (request.contains(" /ftp"))
                return redirectTo("ftp://127.0.0.1/file");
            if (request.contains(" /cookie") && !request.contains("seen=1"))
                return WebServer::reply(302, {}, "Location: /cookie\r\nSet-Cookie: seen=1\r\n");
            return WebServer::reply(request.contains(" /gone") ? 404 : 200, {});
        });
        const WebServer secure(
            [&](const QByteArray& request) {
                return request.contains(" /doc")
                           ? WebServer::reply(200, {})
                           : redirectTo(plain.address() + (request.contains(" /id") ? "/doc" : "/gone"));
            },
            WebServer::Scheme::Https);
        const auto review =
            reviewOf(rdfCvPrefix() + "@prefix p: <" + plain.address() + "/> . @prefix s: <" + secure.address() +
                         "/> . [] rdfcv:contextClass :A ; rdfcv:constrainingElement 'valid identifiers' . s:doc a :A . "
                         "s:id a :A . "
                         "s:lost a :A . p:no-head a :A . p:mute a :A . p:loop a :A . p:ftp a :A . p:cookie a :A .",
                     {.dereference = true});
        QCOMPARE(fociOf(*review), (QStringList{"loop", "lost", "mute"}));
    }

    void anythingButAWholeAnswerIsAnError_data()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<QString>("said");
        QTest::newRow("anytime") << WebServer::reply(200, countOf(1), "X-SQL-State: S1TAT\r\n")
                                 << "only part of an answer";
        QTest::newRow("partial") << WebServer::reply(206, countOf(1)) << "only part of an answer";
        QTest::newRow("cut short") << WebServer::reply(200, countOf(1).chopped(2)) << "cut short";
        QTest::newRow("a page") << WebServer::reply(200, "<html></html>") << "Is this its query endpoint?";
        QTest::newRow("fault") << WebServer::reply(500, "Error SR171: Transaction timed out")
                               << "status 500: Error SR171";
        QTest::newRow("moved") << WebServer::reply(307, {}, "Location: /elsewhere\r\n") << "has moved";
        QTest::newRow("silence") << QByteArray() << "no answer within 1 second";
    }

    void anythingButAWholeAnswerIsAnError()
    {
        QFETCH(QByteArray, answer);
        QFETCH(QString, said);
        const WebServer server([&](const QByteArray&) { return answer; });
        const Outcome outcome =
            tryReview(oneRule, {.reasoning = {.timeLimit = std::chrono::seconds(answer.isEmpty() ? 1 : 300)},
                                .endpoint = {server.address().toStdString()}});
        QVERIFY(!outcome.review);
        QVERIFY2(QString::fromStdString(outcome.errors.back().message).contains(said),
                 outcome.errors.back().message.c_str());
        QCOMPARE(server.requests().size(), 1);
    }

    void missingRowsAreAnError()
    {
        const WebServer server([](const QByteArray& request) {
            return WebServer::reply(
                200, request.contains("COUNT")
                         ? countOf(3)
                         : R"({"results": {"bindings": [{"term": {"type": "uri", "value": "urn:a"}}]}})");
        });
        QVERIFY(tryReview(oneRule, {.endpoint = {server.address().toStdString()}})
                    .errors.back()
                    .message.find("counted 3 rows but gave 1") != std::string::npos);
    }

    void aPasswordIsSentButNeverShown()
    {
        const WebServer server([](const QByteArray& request) {
            if (!request.contains("Basic " + QByteArray("ann:s3cret").toBase64()))
                return WebServer::reply(401, {}, "WWW-Authenticate: Basic realm=\"store\"\r\n");
            return request.contains("/echo") ? WebServer::reply(500, "No luck with s3cret")
                                             : WebServer::reply(200, countOf(0));
        });
        const Scratch scratch;
        const QString rules = scratch.write("rules.ttl", prefixes() + oneRule);
        const auto check = [&](const QString& login, const QString& path, const QStringList& more = {}) {
            Run run = runCli(QStringList{"check", rules, "--format", "json", "--endpoint",
                                         QString(server.address()).replace("//", "//" + login) + path} +
                             more);
            QTest::qVerify(!(run.out + run.err).contains("s3cret"), "the password is not shown", "", __FILE__,
                           __LINE__);
            return run;
        };
        QCOMPARE(check("ann:s3cret@", "/").status, 0);
        QCOMPARE(check("ann:s3cret@", "/echo").status, 2);
        QCOMPARE(check("ann:s3cret@[", "/").status, 2);
        QVERIFY(check("", "/").err.contains("needs a user and a password"));
        QVERIFY(check("bob:s3cret@", "/").err.contains("refused the user or the password"));
        qputenv("ONTOGAUGE_PASSWORD", "s3cret");
        QCOMPARE(check("", "/", {"--user", "ann"}).status, 0);
        for (const QByteArray& request : server.requests())
            QVERIFY(request.contains("\r\n\r\nquery=SELECT"));
    }
};

QTEST_GUILESS_MAIN(NetworkTest)
#include "network_test.moc"
