// Has the OWL API save each ontology in each syntax, reads the saved file, and has the OWL API compare the axioms that
// it reads from our triples with those that it reads from the file. tests/support/OwlApiPeer.java does its part.

#include "tests/engine/owl/syntax/owl_api_peer.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// Larger ontologies triple the time of this test, so they are tried only if ONTOGAUGE_LARGE_ONTOLOGIES is set.
constexpr qint64 largestByDefault = 300'000;

constexpr std::array savedExtensions{"rdf", "ttl", "owx", "ofn", "omn", "obo"};

/// Lines of the OWL API's report that are no fault of ours.
struct AllowedDifference {
    const char* file; ///< A pattern for the name of the saved file.
    const char* line; ///< A pattern for the line.
    const char* reason;
};

const std::vector<AllowedDifference> allowedDifferences{
    {"", "^ambiguous ", "The triples cannot say this, or the OWL API cannot read it back even from its own triples."},
    {R"(\.obo$)", "^failed .*FrameStructureException: Clause value is null",
     "The OWL API cannot save a restriction on an inverse property as OBO, so there is no file."},
    {R"(\.obo$)", "^implied ",
     "We declare what an OBO file only uses, since RDF has no other way to give its kind. So does the OWL API on "
     "saving."},
    {R"(\.obo$)", R"(^missing Declaration\(Class\(owl:Thing\)\)$)", "OWL 2 declares this class in every ontology."},
    {"^primer-primer.manchestersyntax", "^failed .*Encountered otherOnt:child",
     "The OWL API cannot read the source, which uses a property that it does not declare, so there is no file."},
    {R"(^(primer-primer\.turtle\.rdf|brick-Brick-full\.ttl)\.omn$)", "^unreadable ",
     "The OWL API cannot read back this file of its own. We open it, but there is nothing to compare with."},
    {R"(^ro-ro\.obo\.rdf$)", "^failed .*OWLOntologyStorageException",
     "The OWL API cannot save a property such as oboInOwl:RO:0002581 as RDF/XML, so there is no file."},
    {"^foaf-", R"(^(missing|extra) (Sub)?(Object|Data)Property(Of|Domain|Range)\(<[^>]*/(\w+ID|mbox_sha1sum)>)",
     "FOAF uses these as both object and data properties. In RDF the OWL API picks one by the order of the triples."},
};

const AllowedDifference* allowanceFor(const QString& file, const QString& line)
{
    const auto found = std::ranges::find_if(allowedDifferences, [&](const AllowedDifference& allowed) {
        return file.contains(QRegularExpression(allowed.file)) && line.contains(QRegularExpression(allowed.line));
    });
    return found == allowedDifferences.end() ? nullptr : &*found;
}

/// The ontologies by name. The files of schema.org in JSON-LD and N-Quads are left out: Debian's OWL API reads neither
/// syntax, and the Turtle file has the same statements.
QMap<QString, QString> ontologiesToSave(const QString& folder)
{
    static const QRegularExpression leftOut(R"(LICENSE|catalog-v001|\.(md|jsonld|nq)$)");
    QMap<QString, QString> found{{"awkward", projectPath("tests/engine/owl/syntax/awkward.ofn")}};
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QFileInfo file = files.nextFileInfo();
        if (!file.fileName().contains(leftOut) &&
            (file.size() <= largestByDefault || qEnvironmentVariableIsSet("ONTOGAUGE_LARGE_ONTOLOGIES")))
            found[QDir(folder).relativeFilePath(file.filePath()).replace('/', '-')] = file.filePath();
    }
    return found;
}

/// The graph as Turtle with one statement a line. Line ends in strings are not escaped, since the OWL API's own Turtle
/// parser takes `\n` for the letter n.
QByteArray triplesForOwlApi(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    const auto spelt = [&](TermId term) {
        if (terms.isBlank(term))
            return "_:b" + QByteArray::number(term);
        QByteArray text(terms.text(term).data(), std::ssize(terms.text(term)));
        if (terms.isIri(term))
            return '<' + text + '>';
        const std::string suffix = terms.language(term).empty() ? "^^" + terms.nTriples(terms.datatype(term))
                                                                : '@' + std::string(terms.language(term));
        return "\"\"\"" + text.replace('\\', "\\\\").replace('"', "\\\"") + "\"\"\"" + suffix.c_str();
    };
    QByteArray text;
    for (const Triple& triple : graph.triples())
        text += spelt(triple.subject) + ' ' + spelt(triple.predicate) + ' ' + spelt(triple.object) + " .\n";
    return text;
}

} // namespace

class OwlApiTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        const QString folder = sharedPath("ontologies");
        if (folder.isEmpty())
            QSKIP("The shared ontologies are not there.");
        if (runOwlApi({}) == 127)
            QSKIP("A Java compiler or libowlapi-java is not installed.");

        QStringList conversions{"convert"};
        const QMap<QString, QString> sources = ontologiesToSave(folder);
        for (const auto& [name, path] : sources.asKeyValueRange()) {
            for (const char* extension : savedExtensions) {
                m_saved << name + '.' + extension;
                conversions << path << m_saved.last();
            }
        }
        QCOMPARE(runOwlApi(conversions), 0);
        // The OWL API has saved these already.
        if (const QString suite = sharedPath("suites/manchester/generated"); !suite.isEmpty()) {
            for (const QFileInfo& file : QDir(suite).entryInfoList({"*.omn"})) {
                m_saved << "suite-" + file.fileName();
                m_folder.write(m_saved.last(), testing::readFile(file.filePath()));
                m_lines[m_saved.last()] << "saved earlier";
            }
        }

        QStringList comparisons{"compare"};
        for (const QString& saved : std::as_const(m_saved)) {
            QStringList& lines = m_lines[saved];
            if (!lines.value(0).startsWith("saved "))
                continue;
            // Some of the files have relative IRIs, and Java spells the address of a file with one slash.
            const Read read = readPath(m_folder.path(saved), {.base = "file:" + m_folder.path(saved).toStdString()});
            if (read.error)
                lines << "refused " + read.said();
            else
                comparisons << saved << m_folder.write(saved + ".nt", triplesForOwlApi(read.graph));
        }
        QByteArray damaged = testing::readFile(m_folder.path("awkward.ofn.nt"));
        damaged.replace("\"inner\"", "\"changed\"").replace("\"chain\"", "\"changed\"").replace("#hasKey", "#members");
        comparisons << "awkward.ofn" << m_folder.write("damaged.nt", damaged);
        QCOMPARE(runOwlApi(comparisons), 0);
    }

    void readsWhatTheOwlApiReads_data()
    {
        for (QTest::addColumn<QString>("saved"); const QString& saved : std::as_const(m_saved))
            QTest::newRow(qPrintable(saved)) << saved;
    }
    void readsWhatTheOwlApiReads()
    {
        QFETCH(QString, saved);
        const QStringList lines = m_lines.value(saved);
        QVERIFY(lines.size() > 1 || lines.value(0).startsWith("failed "));
        QStringList faults;
        QMap<QString, int> allowed;
        for (const QString& line : lines) {
            if (const AllowedDifference* const allowance = allowanceFor(saved, line))
                ++allowed[allowance->reason];
            else if (!line.startsWith("saved ") && !line.startsWith("compared "))
                faults << line.left(600);
        }
        for (const auto& [reason, count] : allowed.asKeyValueRange())
            qInfo("%d allowed: %s", count, qPrintable(reason));
        QVERIFY2(faults.isEmpty(), qPrintable(QString("%1 faults\n").arg(faults.size()) + faults.mid(0, 6).join('\n')));
    }

    void noticesDamage()
    {
        const QStringList lines = m_lines.value("damaged");
        for (const char* lost : {"^missing AnnotationAssertion.*inner", "^missing SubObjectPropertyOf.*chain",
                                 "^missing HasKey", "^extra .*changed"})
            QVERIFY2(!lines.filter(QRegularExpression(lost)).isEmpty(), lost);
    }

private:
    int runOwlApi(const QStringList& arguments) { return testing::runOwlApi(m_folder, arguments, m_lines); }

    Scratch m_folder;
    QStringList m_saved;
    QMap<QString, QStringList> m_lines; ///< What was said about each saved file.
};

QTEST_GUILESS_MAIN(OwlApiTest)
#include "owl_api_test.moc"
