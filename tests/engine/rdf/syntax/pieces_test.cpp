#include "engine/base/parallel.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/turtle_reader.h"
#include "tests/engine/rdf/syntax/graphs.h"
#include "tests/support/files.h"

#include <QtTest>

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// All that came of reading, with the ids.
QString outcomeOf(const Read& read)
{
    std::string all = read.error ? read.error->text() : "";
    for (const Diagnostic& warning : read.warnings)
        all += warning.text();
    const Graph& graph = read.graph;
    for (const Prefix& prefix : graph.prefixes())
        all += prefix.name + '=' + prefix.space + '\n';
    for (TermId term = vocabularies().back().end; term < graph.terms().size(); ++term)
        all += graph.terms().nTriples(term) + '\n';
    for (const auto& [subject, predicate, object, place] : graph.triples())
        for (const std::uint32_t number : {subject, predicate, object, place, graph.subjectPlace(subject)})
            all += std::to_string(number) + ' ';
    return QString::fromStdString(all);
}

// A ~ stands for a space or a line break, a ? for a digit, and a ! for a tilde.
const QByteArrayList turtleParts{
    ":s? :p? :o? .\n",
    ":s?~:p~x:o?~,~<rel?>~;~a~:C~. ",
    "_:b?~:p~_:b?~,~[]~,~_:anon?~.\n",
    "[~:p~(~?~[~:q~?.5~]~()~)~]~.\n",
    "[]~:p~'?'@en~,~'?'^^x:t~,~true~.\n",
    ":s :p '''It ends .\n:fake :p :o? .\n@prefix : <wrong> .\n''' .\n",
    ":s :p \"\"\"a \\\"\"\" .\n'''\n<e:a> <e:p> <e:b> .\n\\u00e9?\"\"\"~.\n",
    "# A comment with ''' and a dot .\n",
    ":é?~:p~?.\n\n\n",
    "@prefix~:~<n?/>~.\n",
    "PREFIX~x:~<http://x?/>\n",
    "@base~<b?/>~.\n",
    "BASE~<../c?/>\n",
    "<<~:s?~:p~<<~[]~:q~'?'@ar--rtl~!~_:b?~>>~>>~:p~<<(~_:b?~a~<<(~:s~:p~?~)>>~)>>~.\n",
    ":s?~:p~:o~!~:r?~{|~:q~?~{|~:q~[]~|}~|}~!~,~?~{|~:q~:z~;~|}~.\n",
    "VERSION~'1.2'\n",
};
const QByteArrayList graphParts{":g?~{~:s? :p _:b? .\n:s :p? ? .\n:s :q [] .\n}\n", "GRAPH~[]~{~:s :p :o?~}~",
                                "{~:s :p '''}\n.\n''' .\n:s :p ? .\n:s :p ?? .\n~}\n"};
const QByteArrayList lineParts{"<e:s?> <e:p> <e:o?> .\n",
                               "_:b? <e:p> \"? .\"@en .\n",
                               "\n",
                               "# ''' .\n",
                               "_:b? <e:p> <<( _:b? <e:p> \"?\"@en--ltr )>> .\n",
                               "<< <e:s?> <e:p> <e:o?> >> <e:p> <e:o> .\n"};
const QByteArrayList damages{"y:undeclared ", " .\n", "'''", "{",       "}",  "[",    "<a b>", "<e:a b>",
                             "x:a/b ",        "<<",   "{|",  " <e:g> ", "\n", "\xe9", "\r"};

QByteArray invent(std::mt19937& random, int round)
{
    const auto pick = [&](const QByteArrayList& some) { return some.at(static_cast<int>(random() % some.size())); };
    const std::array kinds{turtleParts, turtleParts + graphParts, lineParts,
                           lineParts + QByteArrayList{"<e:s> <e:p> \"?\" <e:g?> .\n"}};
    QByteArray text = round % 4 < 2 ? "@prefix : <http://e/> . @prefix x: <x/> .\n" : "";
    for (int part = 0; part < 25; ++part)
        for (const char c : pick(kinds.at(static_cast<std::size_t>(round % 4))))
            text += c == '~'   ? pick({" ", " ", "\n"})
                    : c == '!' ? "~"
                    : c == '?' ? pick({"0", "1", "2", "3"})
                               : QByteArray(1, c);
    const qsizetype late = text.size() - static_cast<qsizetype>(random() % (text.size() / 2));
    switch (round / 4 % 6) {
    case 0: return text.insert(late, pick(damages));
    case 1: return text.insert(text.lastIndexOf('\n', late - 1) + 1, pick(damages));
    case 2: return text.left(late);
    case 3: return "\xef\xbb\xbf" + text.replace("\n", "\r\n");
    default: return text;
    }
}

} // namespace

class PiecesTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void piecesAndThreadsChangeNothing()
    {
        Scratch scratch;
        std::mt19937 random(7);
        int refused = 0;
        for (int round = 0; round < 96; ++round) {
            const QByteArray text = invent(random, round);
            const QString path = scratch.write(round % 5 == 0 ? "a.nt" : "a", text);
            const Read whole = readPath(path);
            refused += whole.error ? 1 : 0;
            QVERIFY2(round / 4 % 6 < 3 || !whole.error, qPrintable(whole.said()));
            for (const unsigned threads : {1U, 2U}) {
                setThreadCount(threads);
                for (const std::size_t size : {1 + random() % 30, 30 + random() % 200}) {
                    QCOMPARE(outcomeOf(readPath(path, {.pieceSize = size})), outcomeOf(whole));
                    QCOMPARE(outcomeOf(readBytes(text, path.toStdString(), {.pieceSize = size})), outcomeOf(whole));
                }
            }
        }
        QVERIFY(refused > 20);
    }

    void onlyPlainTextIsReadWithoutHoldingIt()
    {
        Scratch scratch;
        const auto streamed = [&](const QByteArray& end) {
            const std::string path =
                scratch.write("a", QByteArray("<e:a> <e:p> 1 .\r\n").repeated(9) + end).toStdString();
            GraphBuilder graph;
            graph.beginFile(path);
            Diagnostics warnings;
            const bool done =
                streamTurtleFamily({{path, {}}, "e:", graph, warnings, {}, 20}, FileRanges(path)).has_value();
            return QString::number(done) + ' ' + QString::number(std::move(graph).finish().triples().size());
        };
        QCOMPARE(streamed("<e:a> <e:p> 'é' ."), "1 2");
        QCOMPARE(streamed("<e:a> <e:p> '\xe9' ."), "0 0");
        QCOMPARE(streamed("<e:a> <e:p> '''\r\n''' ."), "0 0");
        QCOMPARE(streamed("<e:a> <e:p> ."), "0 0");
    }

    void aFileThatShrinksIsReadAgain()
    {
        setThreadCount(1);
        Scratch scratch;
        const QString path = scratch.write("a", QByteArray("<e:a> <e:p> <e:old> .\n").repeated(50));
        const Job job{.onProgress = [&](const JobStage& /*stage*/, double share) {
            if (share > 0.5)
                scratch.write("a", "<e:a> <e:p> <e:new> .");
        }};
        GraphBuilder graph;
        Diagnostics warnings;
        owl::readFile(path.toStdString(), graph, warnings, {.pieceSize = 100}, job);
        QCOMPARE(Read{std::move(graph).finish()}.text(), "<e:a> <e:p> <e:new>");
    }

    void cancellingStopsEveryThread()
    {
        setThreadCount(3);
        std::stop_source stop;
        stop.request_stop();
        GraphBuilder graph;
        Diagnostics warnings;
        const std::string text = QByteArray("<e:a> <e:p> 1 .\n").repeated(1000).toStdString();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 readContent("a", text, graph, warnings, {.pieceSize = 50}, {stop.get_token()}));
        QCOMPARE(graph.terms().findIri("e:a"), noTerm);
    }
};

QTEST_GUILESS_MAIN(PiecesTest)
#include "pieces_test.moc"
