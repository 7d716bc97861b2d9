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

/// What the OWL API changes when it saves an ontology, so that the files do differ.
struct ChangeOnSaving {
    const char* file;  ///< A pattern for the name of the saved file.
    const char* axiom; ///< A pattern for a line of `changedAxiomsOf`.
    const char* reason;
};

const std::vector<ChangeOnSaving> changesOnSaving{};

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
        static const QRegularExpression leftOut(R"(LICENSE|catalog-v001|\.md$)");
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
        const Version original = versionAlone(m_ontologies[name]);
        QStringList faults;
        std::map<QString, int> allowed;
        for (const char* extension : {"rdf", "ttl", "owx", "ofn", "omn"}) {
            const QString saved = name + '.' + extension;
            if (!m_lines.value(saved).value(0).startsWith("saved "))
                continue;
            for (const QString& line :
                 changedAxiomsOf(*compareVersions(original, versionAlone(m_folder.path(saved))))) {
                const auto known = std::ranges::find_if(changesOnSaving, [&](const ChangeOnSaving& change) {
                    return saved.contains(QRegularExpression(change.file)) &&
                           line.contains(QRegularExpression(change.axiom));
                });
                if (known == changesOnSaving.end())
                    faults << extension + (' ' + line.left(300));
                else
                    ++allowed[known->reason];
            }
        }
        for (const auto& [reason, count] : allowed)
            qInfo("%d allowed: %s", count, qPrintable(reason));
        if (QFile f("/tmp/faults/" + name); f.open(QIODevice::WriteOnly))
            f.write(faults.join('\n').toUtf8());
        QVERIFY2(faults.isEmpty(), qPrintable(QString("%1 faults\n").arg(faults.size()) + faults.mid(0, 6).join('\n')));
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
        for (const bool isAdded : {false, true}) {
            // The OWL API's axioms are all new beside an empty file.
            const auto theirs =
                compareVersions({.review = reviewOf("")}, versionAlone(copy + (isAdded ? ".added" : ".removed")));
            std::multimap<std::string, std::string> unmatched;
            for (const auto* axioms : {&theirs->axioms, &theirs->impliedDeclarations})
                for (const ChangedAxiom& axiom : *axioms)
                    unmatched.emplace(axiom.key, axiom.whole);
            qInfo("%zu axioms %s", unmatched.size(), isAdded ? "added" : "removed");
            QStringList faults;
            for (const auto* axioms : {&difference->axioms, &difference->impliedDeclarations}) {
                for (const ChangedAxiom& axiom : *axioms) {
                    if (axiom.isAdded != isAdded || headers.contains(axiom.term))
                        continue;
                    if (const auto found = unmatched.find(axiom.key); found != unmatched.end())
                        unmatched.erase(found);
                    else
                        faults << "only ours: " + QString::fromStdString(axiom.whole).left(300);
                }
            }
            for (const auto& [key, text] : unmatched)
                faults << "only theirs: " + QString::fromStdString(text).left(300);
            QVERIFY2(faults.isEmpty(),
                     qPrintable(QString("%1 faults\n").arg(faults.size()) + faults.mid(0, 6).join('\n')));
        }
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
