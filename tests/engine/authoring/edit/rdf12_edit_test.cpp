// Edits to Turtle that holds RDF 1.2, or that is just outside the grammar.

#include "engine/authoring/edit/document.h"
#include "tests/engine/authoring/edit/bench.h"

#include <QtTest>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

const QByteArray rdf12Text = "VERSION \"1.2\"\n"
                             "@prefix : <http://example.org/> .\n"
                             ":a :knows :b ~ :claim {| :source :web ; :by [ :name 'N' ] |} , :c ; # Why\n"
                             "   :name 'ליה'@he--rtl ;\n"
                             "   :doubts <<(_:x :knows <<( :b :age 7 )>>)>> ;\n"
                             "   :has _:x , [ :age 3 {|:sure false|} ] ;\n"
                             "   :age 40 {| :sure true |} .\n"
                             "_:x :name 'X' .\n"
                             "<< :b :knows :c >> :source :web .\n"
                             ":d :says << :b :knows :d ~ :rumour >> .\n"
                             ":b :knows :c .\n";

Statement fact(const char* subject, const char* predicate, const Node& object)
{
    return {Node::iri(ex(subject)), Node::iri(ex(predicate)), object};
}

Statement fact(const char* subject, const char* predicate, const char* object)
{
    return fact(subject, predicate, Node::iri(ex(object)));
}

/// The statement of the bench's file with this predicate that comes last, with those about its blank nodes.
Statements lastWith(const Bench& bench, const char* predicate, std::size_t fromEnd = 0)
{
    const std::shared_ptr<const Model> model = bench.model();
    const Graph& graph = model->graph();
    const std::span<const Triple> found = graph.with(graph.terms().findIri(ex(predicate)));
    return statementsOf(graph, graph.idOf(found[found.size() - 1 - fromEnd]));
}

QByteArray after(const QByteArray& text, const Change& change)
{
    Bench bench(text);
    bench.take(bench.editor.change(bench.workspace, change));
    return bench.text();
}

QByteArray rdf12TextWith(const char* from, const char* to)
{
    return QByteArray(rdf12Text).replace(from, to);
}

} // namespace

class Rdf12EditTest : public QObject {
    Q_OBJECT

private slots:
    void anEditElsewhereKeepsTheRestByteForByte()
    {
        QCOMPARE(after(rdf12Text, {.removed = {fact("a", "knows", "c")}}), rdf12TextWith(" , :c ;", " ;"));
        QCOMPARE(after(rdf12Text, {.added = {fact("a", "likes", "d")}}),
                 rdf12TextWith("true |} .", "true |} ;\n   :likes :d ."));
        QCOMPARE(after(rdf12Text, {.removed = {fact("b", "knows", "c")}}), rdf12TextWith(":b :knows :c .\n", ""));
    }

    void aQuotedBlankNodeKeepsItsDescription()
    {
        const Change change{.removed = lastWith(Bench(rdf12Text), "has", 1)};
        QCOMPARE(after(rdf12Text, change), rdf12TextWith(":has _:x , ", ":has "));
    }

    void anEditThatWouldLoseSomethingIsRefused()
    {
        const Bench bench(rdf12Text);
        const std::vector<std::pair<Statements, int>> removals{
            {{fact("a", "knows", "b")}, 3},
            {{fact("claim", "source", "web")}, 3},
            {lastWith(bench, "doubts"), 5},
            {{lastWith(bench, "has").front(), lastWith(bench, "has").back()}, 6},
            {{fact("a", "age", Node::integer(40))}, 7},
            {lastWith(bench, "source"), 9},
            {{fact("d", "says", "rumour")}, 10}};
        for (const auto& [removed, line] : removals) {
            const Change change{.removed = removed};
            const QString refusal = refusalOf([&] { after(rdf12Text, change); });
            QVERIFY2(refusal.contains(QString("a.ttl:%1:").arg(line)) && refusal.contains("would lose a triple term"),
                     qPrintable(QString::number(line) + ' ' + refusal));
        }
    }

    void aTextKeepsItsDirection()
    {
        const auto renaming = [](const char* tag) {
            return Change{{fact("a", "name", Node::tagged("ליה", "he--rtl"))},
                          {fact("a", "name", Node::tagged("לאה", tag))}};
        };
        QVERIFY(refusalOf([&] { after(rdf12Text, renaming("he")); }).contains("would lose the base direction"));
        QCOMPARE(after(rdf12Text, renaming("he--rtl")), rdf12TextWith("'ליה'", "\"לאה\""));
    }

    void aTripleTermCanBeAdded()
    {
        const Node blank = Node::blank("n");
        const Node knows = Node::iri(ex("knows"));
        const Change change{.added = {fact("b", "knows", blank),
                                      fact("b", "doubts", Node::tripleTerm({blank, knows, Node::integer(1)}))}};
        const QByteArray text = after(rdf12Text, change);
        const QByteArray label = QRegularExpression("_:genid\\d+").match(text).captured().toUtf8();
        QCOMPARE(text, rdf12TextWith(":b :knows :c .", ":b :knows :c , _:n ;\n    :doubts <<( _:n :knows 1 )>> .")
                           .replace("_:n", label));
    }

    void aCopyAsTurtleLosesNothing()
    {
        Sources sources;
        sources.unsaved["/a.ttl"] = std::make_shared<const std::string>(rdf12Text.toStdString());
        sources.unsaved["/a.trig"] = std::make_shared<const std::string>("<e:g> { <e:s> <e:p> 'x'@ar--rtl ~ <e:r> }");
        QCOMPARE(copyOf(sources, "/a.ttl", "/b.ttl", false), rdf12Text.toStdString());
        const std::string copy = copyOf(sources, "/a.trig", "/b.ttl", false);
        QCOMPARE(QString::fromStdString(copy).simplified(),
                 "<e:s> <e:p> \"x\"@ar--rtl . <e:r> <http://www.w3.org/1999/02/22-rdf-syntax-ns#reifies> "
                 "<<( <e:s> <e:p> \"x\"@ar--rtl )>> .");
    }

    void looseTurtleCanBeEdited()
    {
        const QByteArray text = "@prefix ex: <http://example.org/> .\n@prefix : ex: .\n"
                                ":Inc. :p :a/b , <http://example.org/c d> , :e .\n###  Generated by the OWL API\n";
        QCOMPARE(after(text, {{fact("Inc.", "p", "a/b"), fact("Inc.", "p", "c d")}, {fact("Inc.", "p", "f")}}),
                 QByteArray(text).replace(":a/b , <http://example.org/c d>", ":f"));
    }
};

QTEST_GUILESS_MAIN(Rdf12EditTest)
#include "rdf12_edit_test.moc"
