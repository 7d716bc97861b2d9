// Random edits to files in RDF/XML, Turtle, TriG and N-Triples, of many styles.

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/edit/excerpt_edit.h"
#include "engine/base/encoding.h"
#include "engine/owl/load/reader.h"
#include "tests/engine/authoring/edit/rdf_syntaxes/rdf_edits.h"
#include "tests/support/files.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::testing::rdf_edits;

namespace {

std::uint64_t hashOfStatements(const Statements& statements)
{
    return CanonicalHashes(statements).whole();
}

QString explained(const Change& change, const std::string& what)
{
    std::string text = what + '\n';
    for (const Statements* statements : {&change.removed, &change.added})
        for (const auto& [subject, predicate, object] : *statements)
            text += (statements == &change.removed ? "- " : "+ ") + subject.text + ' ' + predicate.text + ' ' +
                    object.text + '\n';
    return QString::fromStdString(text);
}

/// Splices an edit into a text with no retry, and returns what is wrong with the result.
std::string faultOfSplicing(const Source& source, const DocumentEdit& edit)
{
    const std::unique_ptr<EditableText> text = exactFormatOf(source).rewriting.open({source, "file://" + source.name});
    if (hashOfStatements(text->statements()) !=
        hashOfStatements(usualStatementsOf(graphInBytes(source.name, source.text))))
        return "The layout and the reader disagree.";
    StatementEdit done(text->statements());
    if (!done.apply(edit))
        return "The statements were not found.";
    const std::string after = patched(source.text, text->patchFor(done.removed(), done.added(), {edit.prefixes}));
    try {
        if (hashOfStatements(usualStatementsOf(graphInBytes(source.name, after))) ==
            hashOfStatements(done.result().match(nullptr, nullptr, nullptr)))
            return {};
    } catch (const InputError& error) {
        return error.what() + ('\n' + unifiedHunks(source.text, patchBetween(source.text, after)));
    }
    return "Other statements were read back.\n" + unifiedHunks(source.text, patchBetween(source.text, after));
}

/// Edits one document again and again, and then undoes it all.
void editAtRandom(const std::string& path, const std::string& bytes, unsigned seed, int steps)
{
    std::mt19937 random(seed);
    Document document(path, std::make_shared<const std::string>(bytes), {}, seed % 2 == 0 ? 0 : SIZE_MAX);
    std::vector<Patch> undoing;
    for (int step = 0; step < steps; ++step) {
        const Graph before = graphInBytes(path, *document.bytes());
        const Change change = randomChange(before, random);
        const DocumentEdit edit = editFor(change);
        const std::string place = "seed " + std::to_string(seed) + ", step " + std::to_string(step) + ": ";
        try {
            const std::string fault = faultOfSplicing({path, document.text()}, edit);
            QVERIFY2(fault.empty(), qPrintable(explained(change, place + fault)));
            const Document::Revision next = document.edited(edit);
            StatementEdit intended(usualStatementsOf(before));
            QVERIFY(intended.apply(edit));
            const Statements read = usualStatementsOf(graphInBytes(path, *next.document.bytes()));
            QVERIFY2(hashOfStatements(read) == hashOfStatements(intended.result().match(nullptr, nullptr, nullptr)),
                     qPrintable(explained(change, place + changedLines(document.text(), next.document.text()))));
            undoing.push_back(inverseOf(next.patch, *document.bytes()));
            document = next.document;
        } catch (const InputError& error) {
            QFAIL(qPrintable(explained(change, place + error.what())));
        }
    }
    for (std::size_t at = bytes.find("Keep:"); at != std::string::npos; at = bytes.find("Keep:", at + 1))
        QVERIFY2(document.bytes()->find(bytes.substr(at, bytes.find('.', at) - at)) != std::string::npos,
                 bytes.substr(at, 40).c_str());
    std::string undone = *document.bytes();
    for (const Patch& patch : undoing | std::views::reverse)
        undone = patched(undone, patch);
    QVERIFY(undone == bytes);
}

const QStringList sampleNames{"protege.owl", "entities.rdf", "terse.rdf",   "protege.ttl",
                              "blocks.ttl",  "terse.ttl",    "graphs.trig", "sorted.nt"};

unsigned seedsToTry(unsigned usual)
{
    return qEnvironmentVariableIsSet("ONTOGAUGE_SEEDS") ? qgetenv("ONTOGAUGE_SEEDS").toUInt() : usual;
}

} // namespace

class RdfRandomEditsTest : public QObject {
    Q_OBJECT

private slots:
    void readsBackAndUndoes_data()
    {
        QTest::addColumn<QString>("name");
        for (const QString& name : sampleNames)
            QTest::newRow(qPrintable(name)) << name;
    }

    void readsBackAndUndoes()
    {
        QFETCH(QString, name);
        const std::array<TextForm, 5> forms{{{}, {}, {"", false, "\r\n"}, {"", true}, {"", true, "\r\n"}}};
        for (unsigned seed = 0; seed < seedsToTry(10) && !QTest::currentTestFailed(); ++seed)
            editAtRandom("/" + name.toStdString(),
                         *encodeText(rdfSample(name.toStdString()), forms.at(seed % forms.size())), seed, 15);
    }

    void anyExcerptMeansWhatItDoesInTheWhole_data() { readsBackAndUndoes_data(); }

    void anyExcerptMeansWhatItDoesInTheWhole()
    {
        QFETCH(QString, name);
        const std::string path = "/" + name.toStdString();
        const std::string text = rdfSample(name.toStdString());
        std::vector<TextBlock> blocks = exactFormatOf({path, text}).rewriting.blocksOf(text);
        QVERIFY(std::ranges::count(blocks, false, &TextBlock::isContext) >= 2);
        QCOMPARE(blocks.front().begin, 0U);
        blocks.push_back({text.size()});
        const auto named = [&](const std::string& excerpt) {
            std::set<Statement> statements;
            for (const Statement& statement : statementsOf(graphInBytes(path, excerpt)))
                if (!statement.subject.isBlank() && !statement.object.isBlank())
                    statements.insert(statement);
            return statements;
        };
        std::set<Statement> all;
        for (std::size_t chosen = 0; chosen + 1 < blocks.size(); ++chosen) {
            std::string excerpt;
            for (std::size_t i = 0; i + 1 < blocks.size(); ++i)
                if (i == chosen || blocks[i].isContext)
                    excerpt += text.substr(blocks[i].begin, blocks[i + 1].begin - blocks[i].begin);
            all.merge(named(excerpt));
        }
        QVERIFY(all == named(text));
    }

    void realOntologies_data()
    {
        constexpr qint64 largest = 300'000;
        const QString folder = sharedPath("ontologies");
        if (folder.isEmpty())
            QSKIP("The shared ontologies are not there.");
        QTest::addColumn<QString>("path");
        for (QDirIterator files(folder, {"*.owl", "*.rdf", "*.ttl"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QFileInfo file = files.nextFileInfo();
            // The Turtle of the OWL 2 Primer has syntax errors.
            if ((file.size() > largest && !qEnvironmentVariableIsSet("ONTOGAUGE_LARGE_ONTOLOGIES")) ||
                file.fileName() == "primer.turtle.rdf")
                continue;
            const std::string path = file.filePath().toStdString();
            const Syntax syntax =
                Document(path, std::make_shared<const std::string>(readFile(file.filePath()))).syntax();
            if (syntax == Syntax::RdfXml || syntax == Syntax::Turtle)
                QTest::newRow(qPrintable(QDir(folder).relativeFilePath(file.filePath()))) << file.filePath();
        }
    }

    void realOntologies()
    {
        QFETCH(QString, path);
        const std::string bytes = readFile(path).toStdString();
        const Graph graph = graphInBytes(path.toStdString(), bytes);
        for (const TermId property : {TermId{RDFS::label}, TermId{SKOS::prefLabel}}) {
            const std::span<const Triple> labels = graph.with(property);
            ChangeBuilder builder(graph);
            if (labels.empty())
                continue;
            const Triple& label = labels[labels.size() / 2];
            Node text = Node::of(graph.terms(), label.object);
            text.text += " again";
            builder.replaceObject(graph.idOf(label), text);
            const std::string changed =
                changedLines(bytes, editedBytes(path.toStdString(), bytes, editFor(builder.change())));
            QVERIFY2(std::cmp_equal(std::ranges::count(changed, '\n'),
                                    2 + 2 * builder.annotationsOf(graph.idOf(label)).size()),
                     changed.c_str());
        }
        for (unsigned seed = 0; seed < seedsToTry(1) && !QTest::currentTestFailed(); ++seed)
            editAtRandom(path.toStdString(), bytes, seed, 3);
    }

    void thousandsOfEditsAreMadeAtOnce_data()
    {
        QTest::addColumn<QString>("head");
        QTest::addColumn<QString>("term");
        QTest::addColumn<QString>("tail");
        QTest::newRow("rdf") << "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:e:'>\n"
                             << "<C r:about='urn:e:t%1'>\n <p> old %1</p>\n</C>\n"
                             << "</r:RDF>\n";
        QTest::newRow("ttl") << "PREFIX : <urn:e:>\n"
                             << ":t%1 a :C ;\n :p ' old %1' .\n"
                             << "";
        QTest::newRow("nt") << ""
                            << "<urn:e:t%1> <urn:e:p> \" old %1\" .\n"
                            << "";
    }

    void thousandsOfEditsAreMadeAtOnce()
    {
        QFETCH(QString, head);
        QFETCH(QString, term);
        QFETCH(QString, tail);
        constexpr int count = 10'000;
        std::set<Statement> removed;
        Statements added;
        for (int i = 0; i < count; ++i) {
            head += term.arg(i);
            const Node subject = Node::iri("urn:e:t" + std::to_string(i));
            removed.insert({subject, Node::iri("urn:e:p"), Node::literal(" old " + std::to_string(i))});
            added.push_back({subject, Node::iri("urn:e:p"), Node::literal("new " + std::to_string(i))});
            added.push_back({Node::iri("urn:e:u" + std::to_string(i)), Node::iri("urn:e:q"), subject});
        }
        const std::string text = (head + tail).toStdString();
        const Source source{std::string("/many.") + QTest::currentDataTag(), text};
        const Patch patch = exactFormatOf(source).rewriting.open({source, "urn:base"})->patchFor(removed, added, {});
        const Graph graph = graphInBytes(source.name, patched(text, patch));
        QCOMPARE(
            std::ranges::count_if(patch, [](const Splice& splice) { return splice.span.begin != splice.span.end; }),
            count);
        QVERIFY(std::ranges::all_of(added, [&](const Statement& s) {
            return graph.has(s.subject.findIn(graph.terms()), s.predicate.findIn(graph.terms()),
                             s.object.findIn(graph.terms()));
        }));
    }
};

QTEST_GUILESS_MAIN(RdfRandomEditsTest)
#include "rdf_random_edits_test.moc"
