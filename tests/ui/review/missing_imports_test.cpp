#include <QtTest>

#include "tests/support/web_server.h"
#include "tests/ui/review/reviewer.h"
#include "ui/shell/status_bar.h"

#include <QTreeWidget>
#include <QtNetwork/QNetworkProxy>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray suburb = prefixes() + ":Girl rdfs:subClassOf :Woman . :gil a :Girl .";

QByteArray importing(const QByteArray& iri)
{
    return town + ":hal a :Girl . :town owl:imports <" + iri + "> .";
}

const QByteArray townContext = R"({"@context": {"@vocab": "http://example.org/", "@base": "http://example.org/"}})";

/// Adds a JSON-LD file with one more man who has no home.
void addDataUsing(Reviewer& user, const QByteArray& context)
{
    const QByteArray data = R"({"@context": ")" + context + R"(", "@id": "hal", "@type": "Man"})";
    user.desk.window.controller().addFiles({user.scratch.write("more.jsonld", data)});
}

} // namespace

class MissingImportsTest : public QObject {
    Q_OBJECT

private slots:
    void locatesOneAndRemembers()
    {
        Reviewer user(importing("urn:suburb"));
        QCOMPARE(user.find<QLabel>("bannerHeadline")->text(), "1 import is missing.");
        QVERIFY(user.find<QAbstractButton>("downloadImport") == nullptr);
        photograph(user.desk.window, "missing");
        user.desk.answers << user.scratch.write("elsewhere/suburb.ttl", suburb);
        QTest::mouseClick(user.find<QAbstractButton>("locateImport"), Qt::LeftButton);
        QTRY_COMPARE(user.figure("violationCount"), "5");
        QVERIFY(!user.find<QWidget>("banner")->isVisible());
        user.desk.trigger("skipImported");
        QTRY_COMPARE(user.figure("violationCount"), "4");

        user.desk.trigger("close");
        QVERIFY(user.desk.open(user.scratch.path("town.ttl")));
        QTRY_COMPARE(user.figure("violationCount"), "5");
        user.scratch.write("elsewhere/suburb.ttl", suburb + ":ivy a :Girl .");
        QTRY_COMPARE_WITH_TIMEOUT(user.figure("violationCount"), "6", 60'000);

        user.desk.trigger("listFiles");
        auto* files = user.find<QTreeWidget>("fileList");
        QCOMPARE(files->topLevelItem(1)->text(1), "imported");
        files->setCurrentItem(files->topLevelItem(1));
        photograph(*files->window(), "files");
        QTest::mouseClick(user.find<QAbstractButton>("forget"), Qt::LeftButton);
        QTRY_COMPARE(user.figure("violationCount"), "3");
        QCOMPARE(files->topLevelItem(1)->text(1), "missing import");
        user.find<QAbstractButton>("ignoreImports")->click();
        QVERIFY(!user.find<QWidget>("banner")->isVisible());
    }

    void locatesAContextAndRemembers()
    {
        Reviewer user;
        addDataUsing(user, "urn:people");
        QTRY_COMPARE(user.find<QLabel>("bannerHeadline")->text(), "A JSON-LD context is missing.");
        QVERIFY(user.find<QAbstractButton>("downloadImport") == nullptr);
        photograph(user.desk.window, "missing-context");
        user.desk.answers << user.scratch.write("elsewhere/c.json", townContext);
        QTest::mouseClick(user.find<QAbstractButton>("locateImport"), Qt::LeftButton);
        QTRY_COMPARE(user.figure("violationCount"), "4");

        user.desk.trigger("close");
        QVERIFY(user.desk.open(user.scratch.path("town.ttl")));
        addDataUsing(user, "urn:people");
        QTRY_COMPARE(user.figure("violationCount"), "4");
        user.scratch.write("elsewhere/c.json", QByteArray(townContext).replace("org/\",", "com/\","));
        QTRY_COMPARE_WITH_TIMEOUT(user.figure("violationCount"), "3", 60'000);

        user.desk.trigger("listFiles");
        auto* files = user.find<QTreeWidget>("fileList");
        QCOMPARE(files->topLevelItem(2)->text(1), "JSON-LD context");
        files->setCurrentItem(files->topLevelItem(2));
        QTest::mouseClick(user.find<QAbstractButton>("forget"), Qt::LeftButton);
        QTRY_VERIFY(files->topLevelItemCount() == 3 && files->topLevelItem(2)->text(1) == "missing context");
    }

    void downloadsAContextThatAPageLinksTo()
    {
        QNetworkProxy::setApplicationProxy(QNetworkProxy::NoProxy);
        const WebServer site([visits = 0](const QByteArray& request) mutable {
            if (request.startsWith("GET /docs/context "))
                return WebServer::reply(200, townContext);
            const QByteArray link = "Link: </docs/context>; rel=\"alternate\"; type=\"application/ld+json\"\r\n";
            return WebServer::reply(200, "<html></html>", ++visits == 1 ? "" : link);
        });
        Reviewer user;
        addDataUsing(user, site.address() + "/people");
        QTRY_VERIFY(user.find<QAbstractButton>("downloadImport") != nullptr);
        QCOMPARE(site.requests().size(), 0);
        const QString path = user.scratch.path("people.jsonld");
        const QSignalSpy failures(&user.desk.window.controller().jobs(), &JobRunner::failed);
        user.desk.answers << path;
        user.find<QAbstractButton>("downloadImport")->click();
        QTRY_COMPARE(failures.size(), 1);
        QVERIFY(!QFile::exists(path));

        user.desk.answers << path;
        user.find<QAbstractButton>("downloadImport")->click();
        QTRY_COMPARE(user.figure("violationCount"), "4");
        QCOMPARE(readFile(path), townContext);
        QVERIFY(site.requests().back().contains("application/ld+json"));
    }

    void aStrictWindowListsWhatWasNotChecked()
    {
        Reviewer user(importing("urn:suburb"));
        QCOMPARE(user.find<QAction>("warnings")->text(), "1 not checked · 1 warning");
        user.desk.window.findChild<StatusBar*>()->showNextNotChecked();
        user.desk.trigger("reload");
        QTRY_VERIFY_WITH_TIMEOUT(user.desk.window.findChild<NotesDialog*>() != nullptr, 60'000);
        const QAbstractItemModel* const list =
            user.desk.window.findChild<NotesDialog*>()->findChild<OutlineView*>()->model();
        QCOMPARE(list->rowCount(), 4);
        QVERIFY(list->index(0, 0).data().toString().startsWith("Not checked"));
        QVERIFY(list->index(1, 0).data().toString().startsWith("The import <urn:suburb> was not found"));
    }

    void downloadsOnlyWhenAsked()
    {
        QNetworkProxy::setApplicationProxy(QNetworkProxy::NoProxy);
        const WebServer site([visits = 0](const QByteArray&) mutable {
            return WebServer::reply(200, ++visits == 1 ? "<!DOCTYPE html><html><body>Sign in</body></html>" : suburb);
        });
        Reviewer user(importing(site.address() + "/suburb"));
        QCOMPARE(site.requests().size(), 0);
        const QString path = user.scratch.path("suburb.owl");
        const QSignalSpy failures(&user.desk.window.controller().jobs(), &JobRunner::failed);
        user.desk.answers << path;
        user.find<QAbstractButton>("downloadImport")->click();
        QTRY_COMPARE(failures.size(), 1);
        QVERIFY(!QFile::exists(path));

        user.desk.answers << path;
        user.find<QAbstractButton>("downloadImport")->click();
        QTRY_COMPARE(user.figure("violationCount"), "5");
        QCOMPARE(readFile(path), suburb);
        QCOMPARE(site.requests().size(), 2);
    }

    void followsARedirectFromHttpsToHttp()
    {
        QNetworkProxy::setApplicationProxy(QNetworkProxy::NoProxy);
        const WebServer site([](const QByteArray&) { return WebServer::reply(200, suburb); });
        const WebServer redirector(
            [&](const QByteArray&) { return WebServer::reply(303, {}, "Location: " + site.address() + "/file\r\n"); },
            WebServer::Scheme::Https);
        Reviewer user(importing(redirector.address() + "/suburb"));
        const QString path = user.scratch.path("suburb.owl");
        user.desk.answers << path;
        user.find<QAbstractButton>("downloadImport")->click();
        QTRY_COMPARE(user.figure("violationCount"), "5");
        QCOMPARE(readFile(path), suburb);
    }
};

QTEST_MAIN(MissingImportsTest)
#include "missing_imports_test.moc"
