// Edits files in the four syntaxes of OWL in place.

#include "engine/owl/load/formats.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "tests/engine/authoring/edit/owl_syntaxes/random_axiom_edits.h"
#include "tests/engine/owl/syntax/owl_api_peer.h"

#include <QRegularExpression>
#include <QTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

QString rewritingData(const QString& name)
{
    return projectPath("tests/engine/authoring/edit/owl_syntaxes/data/" + name);
}

Document owlDocumentOf(const std::string& path, const std::string& bytes, bool usesExcerpts)
{
    return {path, std::make_shared<const std::string>(bytes), {}, usesExcerpts ? 0 : SIZE_MAX};
}

/// Whether a syntax may add or drop a statement by itself. This is written apart from `EditableText::isImplied`.
bool mayComeOrGo(const Statement& statement, Syntax syntax)
{
    const auto& [subject, predicate, object] = statement;
    if (object == Node::builtIn(SWRL::Variable))
        return true;
    static const QRegularExpression declared("#(Class|Datatype|(Object|Datatype|Annotation)Property|NamedIndividual)$");
    static const QRegularExpression ofStanza("oboInOwl#(id|shorthand|hasOBONamespace)$");
    static const QRegularExpression ofTag("oboInOwl#|/IAO_");
    const auto matches = [](const Node& node, const QRegularExpression& pattern) {
        return QString::fromStdString(node.text).contains(pattern);
    };
    const bool declares = predicate == Node::builtIn(RDF::type) && !subject.isBlank() && matches(object, declared);
    if (syntax != Syntax::Obo)
        return declares && syntax == Syntax::Manchester;
    return declares || matches(predicate, ofStanza) ||
           (predicate == Node::builtIn(RDFS::label) && matches(subject, ofTag));
}

/// Describes how the statements that were read differ from the intended ones; empty if they do not.
std::string misreadStatements(const Statements& intended, const Statements& read, Syntax syntax)
{
    std::map<std::uint64_t, std::pair<int, Statement>> balances;
    for (const Statements* side : {&intended, &read}) {
        const CanonicalHashes hashes(*side);
        for (const Statement& statement : *side) {
            auto& [balance, example] = balances[hashes.of(statement)];
            balance += side == &read ? 1 : -1;
            example = statement;
        }
    }
    // In OBO, what is said of a merged term goes with the stanza that has its `alt_id`.
    std::set<Node> merged;
    for (const Statement& statement : intended)
        if (syntax == Syntax::Obo && statement.object.text.ends_with("/IAO_0000227"))
            merged.insert(statement.subject);
    // Manchester syntax reads a symmetric axiom from one side.
    const auto isMirrored = [&](const Statement& one) {
        const Statement mirror{one.object, one.predicate, one.subject};
        return syntax == Syntax::Manchester && owl::editing::isSymmetricLink(one.predicate.findIn(TermTable())) &&
               contains(intended, mirror) && contains(read, mirror);
    };
    std::string text;
    for (const auto& [hash, entry] : balances)
        if (const auto& [balance, one] = entry; balance != 0 && !mayComeOrGo(one, syntax) &&
                                                !merged.contains(one.subject) && !isMirrored(one) && text.size() < 1000)
            text += (balance > 0 ? "extra " : "missing ") + one.subject.text + ' ' + one.predicate.text + ' ' +
                    one.object.text + '\n';
    return text;
}

std::string editAsLines(const DocumentEdit& edit)
{
    std::string text;
    for (const Statements* side : {&edit.removed, &edit.added})
        for (const auto& [subject, predicate, object] : *side | std::views::take(12))
            text +=
                (side == &edit.added ? "+ " : "- ") + subject.text + ' ' + predicate.text + ' ' + object.text + '\n';
    return text;
}

/// The diff that the syntax's writer makes for an edit, whether or not it reads back.
std::string unverifiedHunks(const std::string& path, const Document& document, const DocumentEdit& edit)
{
    const auto text = fileFormat(document.syntax()).rewriting.open({{path, document.text()}, "file://" + path});
    StatementEdit exact(text->statements());
    try {
        return exact.apply(edit) ? unifiedHunks(document.text(), text->patchFor(exact.removed(), exact.added(), {}))
                                 : "";
    } catch (const InputError&) {
        return {};
    }
}

/// Makes random edits, one after another, and returns the last version. Throws if one goes wrong.
std::string editedAtRandom(const std::string& path, const std::string& bytes, unsigned seed, int rounds)
{
    Document document = owlDocumentOf(path, bytes, seed % 2 == 1);
    const Syntax syntax = document.syntax();
    RandomAxiomEdits edits(syntax, seed);
    Graph graph = graphOfDocument(path, bytes);
    for (int round = 0; round < rounds; ++round) {
        const auto [change, name] = edits.next(graph);
        const DocumentEdit edit = documentEditOf(change);
        const auto fail = [&, &name = name](const std::string& why) {
            const QString where = QString("seed %1, round %2, ").arg(seed).arg(round);
            throw std::runtime_error(
                where.toStdString().append(name).append(": ").append(why).append("\n").append(editAsLines(edit)));
        };
        StatementEdit intended(statementsOf(graph));
        if (!intended.apply(edit))
            fail("the edit does not fit the statements");
        try {
            const auto [next, patch] = document.edited(edit, {&graph, &change});
            if (patched(*next.bytes(), inverseOf(patch, *document.bytes())) != *document.bytes())
                fail("undoing gives other bytes");
            Graph read = graphOfDocument(path, *next.bytes());
            if (const std::string wrong =
                    misreadStatements(intended.result().match(nullptr, nullptr, nullptr), statementsOf(read), syntax);
                !wrong.empty())
                fail(wrong + unifiedHunks(*document.bytes(), patch));
            graph = std::move(read);
            document = next;
        } catch (const InputError& error) {
            fail(error.errors().front().message + '\n' + unverifiedHunks(path, document, edit));
        }
    }
    return *document.bytes();
}

/// Adds every kind of axiom to one of the zoo's files, changes a label, removes a parent and renames a term. Does the
/// same to `intended`, which has its axioms in the functional syntax.
std::pair<std::string, QString> editedAndIntended(const std::string& path, std::string bytes, QString intended,
                                                  unsigned seed)
{
    const bool isObo = path.ends_with(".obo");
    const std::string space = isObo ? std::string(oboSpace) : "http://e/zoo#";
    const std::string owl = space + (isObo ? "ZOO_5" : "Owl");
    const std::string bird = space + (isObo ? "ZOO_2" : "Bird");
    const std::string renamed = space + "ZOO_99";
    const auto edit = [&](const std::function<void(ChangeBuilder&)>& make) {
        const Graph graph = graphOfDocument(path, bytes);
        ChangeBuilder builder(graph);
        make(builder);
        bytes = editedBytes(path, bytes, documentEditOf(builder.change()));
    };
    edit([&](ChangeBuilder& builder) {
        const Graph& graph = builder.graph();
        const TermId term = graph.terms().findIri(owl);
        builder.replaceObject(graph.idOf(graph.with(term, RDFS::label).front()), Node::literal("night bird"));
        builder.remove(graph.find(term, RDFS::subClassOf, graph.terms().findIri(bird)));
    });
    intended.replace(QRegularExpression(R"((?<=[ (]):(\w+))"), "<http://e/zoo#\\1>")
        .replace("\"owl\"", "\"night bird\"");
    intended.remove(QString::fromStdString("SubClassOf(<" + owl + "> <" + bird + ">)"));
    edit([&](ChangeBuilder& builder) {
        const std::string axioms =
            RandomAxiomEdits(owlDocumentOf(path, bytes, false).syntax(), seed).everyKindOfAxiom(builder.graph());
        builder.add(statementsOfAxioms(axioms));
        intended.insert(intended.lastIndexOf(')'), axioms.c_str())
            .prepend(("Prefix(oio:=<" + std::string(oboInOwlSpace) + ">)\n").c_str());
    });
    edit([&](ChangeBuilder& builder) { renameInAllTriples(builder, builder.graph().terms().findIri(bird), renamed); });
    return {bytes, intended.replace((bird + '>').c_str(), (renamed + '>').c_str())};
}

/// A case in a file of habits: its commands, and a document whose lines start with `-` or `+` if they go or come.
struct HabitCase {
    explicit HabitCase(const QString& text)
    {
        for (const QString& line : text.section("\n---\n", 0, 0).split('\n').mid(1))
            commands[line.section(": ", 0, 0)] += line.section(": ", 1).replace("⏎", "\n").toStdString() + ' ';
        for (const QString& line : text.section("\n---\n", 1).split('\n')) {
            const std::string content = line.mid(1).replace("·", " ").toStdString() + '\n';
            before += line.startsWith('+') ? "" : content;
            after += line.startsWith('-') ? "" : content;
        }
    }

    [[nodiscard]] Change change(const Graph& graph) const
    {
        ChangeBuilder builder(graph);
        if (const QStringList names = QString::fromStdString(commands["rename"]).split(' '); names.size() > 1)
            renameInAllTriples(builder, graph.terms().findIri(names[0].toStdString()), names[1].toStdString());
        builder.add(statementsOfAxioms(commands["add"]));
        Change made = builder.change();
        append(made.removed, statementsOfAxioms(commands["remove"]));
        return made;
    }

    QMap<QString, std::string> commands;
    std::string before;
    std::string after;
};

} // namespace

class OwlRewritingTest : public QObject {
    Q_OBJECT

private slots:
    void followsHabits_data()
    {
        QTest::addColumn<QString>("text");
        for (const QString syntax : {"ofn", "owx", "omn", "obo"})
            for (const QString& text :
                 QString(readFile(rewritingData(syntax + "-habits.txt"))).trimmed().split("\n\n=== ").mid(1))
                QTest::newRow(qPrintable(syntax + ": " + text.section('\n', 0, 0))) << text;
    }
    void followsHabits()
    {
        QFETCH(QString, text);
        const HabitCase habit(text);
        const std::string path = "/a." + std::string(QTest::currentDataTag(), 3);
        const Graph graph = graphOfDocument(path, habit.before);
        const Change change = habit.change(graph);
        const std::string refusal = QString::fromStdString(habit.commands["refused"]).trimmed().toStdString();
        for (const bool usesExcerpts : {false, true}) {
            try {
                const Bytes bytes = owlDocumentOf(path, habit.before, usesExcerpts)
                                        .edited(documentEditOf(change), {&graph, &change})
                                        .document.bytes();
                QVERIFY2(*bytes == habit.after, ((usesExcerpts ? "in an excerpt\n" : "\n") +
                                                 unifiedHunks(habit.after, patchBetween(habit.after, *bytes)))
                                                    .c_str());
                QCOMPARE(refusal, "");
            } catch (const Inexpressible& error) {
                const std::string& message = error.errors().front().message;
                QVERIFY2(!refusal.empty() && message.find(refusal) != std::string::npos, message.c_str());
            }
        }
    }

    void readsBackRandomEdits_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"zoo.ofn", "zoo.owx", "zoo.omn", "zoo.obo", "by-hand.ofn", "by-hand.owx", "by-hand.omn"})
            QTest::newRow(name) << name;
    }
    void readsBackRandomEdits()
    {
        QFETCH(QString, name);
        const QByteArray bytes = readFile(rewritingData(name));
        const int seeds = std::max(qEnvironmentVariableIntValue("ONTOGAUGE_SEEDS"), 4);
        try {
            for (int seed = 0; seed < seeds; ++seed) {
                const QByteArray start = seed % 4 == 2 ? QByteArray(bytes).replace("\n", "\r\n") : bytes;
                QVERIFY(editedAtRandom('/' + name.toStdString(), start.toStdString(), static_cast<unsigned>(seed),
                                       30) != start.toStdString());
            }
        } catch (const std::runtime_error& error) {
            QFAIL(error.what());
        }
    }

    void editsRealOntologies_data()
    {
        QTest::addColumn<QString>("path");
        if (sharedPath("ontologies").isEmpty())
            QSKIP("The shared ontologies are not there.");
        QStringList paths = qEnvironmentVariable("ONTOGAUGE_EDITED_FILES").split(':', Qt::SkipEmptyParts);
        if (paths.isEmpty())
            paths = {sharedPath("ontologies/pizza/pizza.fss.owl"), sharedPath("ontologies/ro/ro.obo")};
        for (const QString& path : std::as_const(paths))
            QTest::newRow(qPrintable(QFileInfo(path).fileName())) << path;
    }
    void editsRealOntologies()
    {
        QFETCH(QString, path);
        const std::string bytes = readFile(path).toStdString();
        const Graph graph = graphOfDocument(path.toStdString(), bytes);
        const Triple& label = graph.with(RDFS::label)[graph.with(RDFS::label).size() / 2];
        Node value = Node::of(graph.terms(), label.object);
        const std::string old = std::exchange(value.text, "another label");
        ChangeBuilder builder(graph);
        builder.replaceObject(graph.idOf(label), value);
        const QString changed =
            QString::fromStdString(editedBytes(path.toStdString(), bytes, documentEditOf(builder.change())));
        QCOMPARE(QString(changed).replace("another label", old.c_str()), QString::fromStdString(bytes));
        static const QRegularExpression stated("^(?!#)[^!\n]*another label", QRegularExpression::MultilineOption);
        // Other lines repeat it in comments. The pizza file has each label twice.
        QStringList lines = changed.split('\n').filter(stated);
        lines.removeDuplicates();
        QCOMPARE(lines.size(), 1);
        try {
            const std::string edited = editedAtRandom(path.toStdString(), bytes, 1,
                                                      std::max(qEnvironmentVariableIntValue("ONTOGAUGE_SEEDS"), 6));
            if (QFile copy(path + ".edited");
                qEnvironmentVariableIsSet("ONTOGAUGE_EDITED_FILES") && copy.open(QIODevice::WriteOnly))
                copy.write(edited.data(), std::ssize(edited));
        } catch (const std::runtime_error& error) {
            QFAIL(error.what());
        }
    }

    /// The intended axioms are the OWL API's own functional syntax for the file, changed as text. Its parser of RDF
    /// would be a poor judge, as it moves and drops some annotations.
    void theOwlApiReadsTheIntendedAxioms()
    {
        const Scratch folder;
        QMap<QString, QStringList> lines;
        if (runOwlApi(folder, {}, lines) == 127)
            QSKIP("A Java compiler or libowlapi-java is not installed.");
        const QStringList syntaxes{"ofn", "owx", "omn", "obo"};
        QStringList conversions{"convert"};
        for (const QString& syntax : syntaxes)
            conversions << rewritingData("zoo." + syntax) << syntax + "-before.ofn";
        QCOMPARE(runOwlApi(folder, conversions, lines), 0);

        QStringList comparisons{"compare"};
        for (const QString& syntax : syntaxes)
            for (unsigned seed = 0; seed < 3; ++seed) {
                const QString name = QString("%1-%2.%2").arg(seed).arg(syntax);
                const auto [edited, intended] = editedAndIntended(
                    folder.path(name).toStdString(), readFile(rewritingData("zoo." + syntax)).toStdString(),
                    readFile(folder.path(syntax + "-before.ofn")), seed);
                comparisons << folder.write(name, QByteArray::fromStdString(edited))
                            << folder.write(name + ".ofn", intended.toUtf8());
            }
        lines.clear();
        QCOMPARE(runOwlApi(folder, comparisons, lines), 0);
        QCOMPARE(lines.size(), 12);
        // A frame declares its entity, and OBO gives each stanza an id and a namespace. The OWL API swaps the zoo's
        // own pair of inverses when it converts OWL/XML.
        static const QRegularExpression harmless(
            R"(^compared |^\w+ Declaration\(|^\w+ InverseObjectProperties\((<[^>]*#eat\w+> ?){2}\))");
        static const QRegularExpression ofStanza(
            R"(^\w+ AnnotationAssertion\((<[^>]*oboInOwl#(id|hasOBONamespace)>|rdfs:label <[^>]*(oboInOwl#|IAO_)))");
        QStringList faults;
        for (const auto& [name, said] : lines.asKeyValueRange())
            for (const QString& line : said)
                if (!line.contains(harmless) && (!name.contains("obo") || !line.contains(ofStanza)))
                    faults << name + ": " + line.left(700);
        for (const QString& fault : std::as_const(faults))
            qWarning("%s", qPrintable(fault));
        QVERIFY(faults.isEmpty());
    }
};

QTEST_GUILESS_MAIN(OwlRewritingTest)
#include "owl_rewriting_test.moc"
