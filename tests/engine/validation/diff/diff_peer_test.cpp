// Compares real ontologies with themselves in other syntaxes, and pairs of their releases beside the OWL API.

#include "engine/rdf/syntax/writer.h"
#include "engine/validation/diff/axiom_set.h"
#include "tests/engine/owl/syntax/owl_api_peer.h"
#include "tests/engine/validation/diff/versions.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

#include <set>
#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// The larger ontologies are tried only if ONTOGAUGE_LARGE_ONTOLOGIES is set.
constexpr qint64 largestCompared = 300'000;

/// A file that the OWL API does not save as it is, so that the comparison rightly finds a difference.
struct LossOnSaving {
    const char* file; ///< A pattern for the name of the saved file.
    const char* reason;
};

/// Of these ontologies, the OWL API's other files are compared with its functional syntax.
constexpr auto lossesOnLoading = std::to_array<LossOnSaving>({
    {"^(foaf-|schema-org-|primer-primer.rdfxml|primer-resaved-family.(owl|ttl))",
     "It drops what is not OWL 2 DL, such as an equivalence with a property that is not declared."},
    {"^(prov-o-|wine-food-wine)", "It keeps only one of the two ontology headers."},
    {"^sosa-ssn-ssn", "Without the import, it cannot read restrictions on the import's properties."},
    {"^ro-ro.obo", "This release of it does not expand the prefixes of idspace lines."},
});

constexpr auto lossesOnWriting = std::to_array<LossOnSaving>({
    {R"(^primer-resaved-family(-other)?\.ofn\.ttl$)",
     "The source has a relative IRI as a prefix, which it leaves unresolved."},
    {R"(^(brick-|foaf-|ro-ro.owl|schema-org-|sosa-ssn-ssn).*omn$)",
     "It drops the annotations of rules, and the statements about an IRI that is no entity."},
    {R"(^foaf-.*\.(rdf|ttl)$)", "In RDF it declares a property with two kinds as a third kind too."},
    {R"(^dolce-.*omn$)", "It drops the annotations of a disjoint union."},
    {R"(^primer-(primer|resaved-family\.).*omn$)", "It drops general class axioms."},
});

bool isListed(std::span<const LossOnSaving> losses, const QString& file)
{
    const auto found = std::ranges::find_if(
        losses, [&](const LossOnSaving& loss) { return file.contains(QRegularExpression(loss.file)); });
    if (found != losses.end())
        qInfo("%s: %s", qPrintable(file), found->reason);
    return found != losses.end();
}

/// Writes a node object for each triple.
void writeExpandedJsonLd(const Graph& graph, std::ostream& out)
{
    const TermTable& terms = graph.terms();
    const auto idOf = [&](TermId term) { return QString::fromStdString(terms.id(term)); };
    QJsonArray nodes;
    for (const auto [subject, predicate, object, place] : graph.triples()) {
        QJsonObject value{{"@id", idOf(object)}};
        if (terms.isLiteral(object)) {
            value = {{"@value", QString::fromUtf8(terms.text(object))}};
            if (terms.language(object).empty())
                value["@type"] = idOf(terms.datatype(object));
            else
                value["@language"] = QString::fromUtf8(terms.language(object));
        }
        nodes.append(QJsonObject{{"@id", idOf(subject)}, {idOf(predicate), value}});
    }
    out << QJsonDocument(nodes).toJson().toStdString();
}

/// Reads a file without its imports, and resolves its relative IRIs as those of any other that is read this way.
Version versionAlone(const QString& path)
{
    const Scratch empty;
    Request request{.reasoning = {.reasoner = Reasoner::None}};
    request.sources.standsFor[empty.path("file").toStdString()] = "/file";
    return versionAt(empty.write("file", testing::readFile(path)), request);
}

} // namespace

class DiffPeerTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        const QString folder = sharedPath("ontologies");
        if (folder.isEmpty())
            QSKIP("The shared ontologies are not there.");
        // The Turtle of the OWL 2 Primer is not valid.
        static const QRegularExpression leftOut(R"(LICENSE|catalog-v001|primer\.turtle|\.md$)");
        for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QFileInfo file = files.nextFileInfo();
            if (!file.fileName().contains(leftOut) &&
                (file.size() <= largestCompared || qEnvironmentVariableIsSet("ONTOGAUGE_LARGE_ONTOLOGIES")))
                m_ontologies[QDir(folder).relativeFilePath(file.filePath()).replace('/', '-')] = file.filePath();
        }
        m_hasOwlApi = runOwlApi(m_folder, {}, m_lines) != 127;
        QStringList conversions{"convert"};
        for (const auto& [name, path] : m_ontologies.asKeyValueRange())
            for (const char* extension : {"rdf", "ttl", "owx", "ofn", "omn"})
                if (!name.endsWith(".jsonld") && !name.endsWith(".nq") && !name.startsWith("brick-Brick"))
                    conversions << path << name + '.' + extension;
        QVERIFY(!m_hasOwlApi || runOwlApi(m_folder, conversions, m_lines) == 0);
    }

    void equalsItselfInRdfSyntaxes_data() { addOntologyRows(); }
    void equalsItselfInRdfSyntaxes()
    {
        QFETCH(QString, name);
        const Version original = versionAlone(m_ontologies[name]);
        using Write = void (*)(const Graph&, std::ostream&);
        for (const Write write : std::to_array<Write>({writeTurtle, writeNTriples, writeExpandedJsonLd})) {
            // The queries of Brick's shapes rely on the prefixes of its file, so only Turtle can hold it.
            if (name.startsWith("brick-Brick") && write != writeTurtle)
                continue;
            std::ostringstream text;
            write(original.review->graph(), text);
            const Version saved = versionAlone(m_folder.write("saved", QByteArray::fromStdString(text.str())));
            QCOMPARE(changedAxiomsOf(*compareVersions(original, saved)), QStringList());
        }
    }

    void equalsItselfAsTheOwlApiSavesIt_data() { addOntologyRows(); }
    void equalsItselfAsTheOwlApiSavesIt()
    {
        if (!m_hasOwlApi)
            QSKIP("A Java compiler or libowlapi-java is not installed.");
        QFETCH(QString, name);
        if (!m_lines.value(name + ".ofn").value(0).startsWith("saved "))
            QSKIP("The OWL API did not save this file.");
        const Version original =
            versionAlone(isListed(lossesOnLoading, name) ? m_folder.path(name + ".ofn") : m_ontologies[name]);
        for (const char* extension : {"rdf", "ttl", "owx", "ofn", "omn"}) {
            const QString saved = name + '.' + extension;
            if (!m_lines.value(saved).value(0).startsWith("saved ") || isListed(lossesOnWriting, saved))
                continue;
            const Version other = versionAlone(m_folder.path(saved));
            // Saved in its own syntax, a file differs by the declarations that the OWL API adds.
            if (other.review->model().layout.files.front().syntax ==
                original.review->model().layout.files.front().syntax)
                continue;
            const QStringList faults = changedAxiomsOf(*compareVersions(original, other));
            QVERIFY2(faults.isEmpty(), qPrintable(saved + '\n' + faults.mid(0, 6).join('\n')));
        }
    }

    /// ONTOGAUGE_RELEASES may list further pairs of files, as OLD:NEW:OLD:NEW.
    void agreesWithTheOwlApiOnReleases_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QStringList files{m_ontologies["dolce-DOLCEbasic-2.3.owl"], m_ontologies["dolce-DOLCEbasic.owl"]};
        files << qEnvironmentVariable("ONTOGAUGE_RELEASES").split(':', Qt::SkipEmptyParts);
        for (qsizetype i = 0; i + 1 < files.size(); i += 2)
            QTest::newRow(qPrintable(QFileInfo(files[i + 1]).fileName())) << files[i] << files[i + 1];
    }
    void agreesWithTheOwlApiOnReleases()
    {
        if (!m_hasOwlApi)
            QSKIP("A Java compiler or libowlapi-java is not installed.");
        QFETCH(QString, before);
        QFETCH(QString, after);
        const QString copy = m_folder.write("release-" + QFileInfo(after).fileName(), testing::readFile(after));
        QCOMPARE(runOwlApi(m_folder, {"diff", before, copy}, m_lines), 0);
        const QString said = m_lines.value(QFileInfo(copy).fileName()).join(' ');
        QVERIFY2(said.startsWith("saved ") && said != "saved 0", qPrintable(said));

        const auto difference = compareVersions(versionAlone(before), versionAlone(after));
        std::set<std::string> headers;
        for (const TermChange& header : difference->headers)
            headers.insert(header.iri);
        // Of the OWL API's two lists, this leaves out what it takes for changed though it means the same: an axiom
        // with an anonymous individual, and a rule whose variables have moved to another namespace.
        const auto theirs = compareVersions(versionAlone(copy + ".removed"), versionAlone(copy + ".added"));
        const auto keysOf = [&](const Difference& found) {
            std::multiset<std::pair<bool, std::string>> keys;
            for (const auto* axioms : {&found.axioms, &found.impliedDeclarations})
                for (const ChangedAxiom& axiom : *axioms)
                    if (!headers.contains(axiom.term))
                        keys.emplace(axiom.isAdded, axiom.key);
            return keys;
        };
        const auto ours = keysOf(*difference);
        const auto added = std::ranges::count(ours | std::views::keys, true);
        qInfo("We have %td removed and %td added; the OWL API %s in all", std::ssize(ours) - added, added,
              qPrintable(said));
        QVERIFY(ours == keysOf(*theirs));
        QVERIFY(said.section(' ', 1).toUInt() <= ours.size() + ours.size() / 20);
    }

private:
    void addOntologyRows()
    {
        QTest::addColumn<QString>("name");
        for (const QString& name : m_ontologies.keys())
            QTest::newRow(qPrintable(name)) << name;
    }

    Scratch m_folder;
    QMap<QString, QString> m_ontologies; ///< Their paths, by name.
    QMap<QString, QStringList> m_lines;  ///< What the OWL API said about each file.
    bool m_hasOwlApi = false;
};

QTEST_GUILESS_MAIN(DiffPeerTest)
#include "diff_peer_test.moc"
