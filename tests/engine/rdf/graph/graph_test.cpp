#include "engine/base/parallel.h"
#include "engine/rdf/graph/graph_merge.h"
#include "engine/rdf/graph/triple_sort.h"
#include "engine/rdf/graph/vocabulary.h"
#include "tests/support/files.h"
#include "tests/support/layer.h"

#include <QtTest>

#include <random>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

struct Written {
    std::array<std::string, 3> terms;
    std::size_t file;
    std::uint32_t line;
};

Graph graphOf(const std::vector<Written>& statements, std::size_t files)
{
    GraphBuilder builder;
    TermTable& terms = builder.terms();
    for (std::size_t file = 0; file < files; ++file) {
        builder.beginFile(std::to_string(file));
        for (const auto& [names, in, line] : statements)
            if (in == file)
                builder.add(terms.iri(names[0]), terms.iri(names[1]), terms.iri(names[2]), line, line);
    }
    return std::move(builder).finish();
}

/// All that a graph says, whatever its ids.
QStringList contentOf(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    QStringList lines;
    for (const std::span<const Triple> triples : {graph.triples(), graph.repeats()})
        for (const auto& [s, p, o, place] : triples)
            lines << QString::fromStdString(terms.id(s) + terms.id(p) + terms.id(o) + ' ' + graph.locate(place).text() +
                                            ' ' + graph.locate(graph.subjectPlace(s)).text() + ' ' +
                                            graph.locate(graph.triples()[graph.find(s, p, o)].place).text());
    lines.sort();
    return lines;
}

} // namespace

class GraphTest : public QObject {
    Q_OBJECT

private slots:
    /// The table checks only that there are as many names as enumerators. CSTR and SUB rename theirs.
    void vocabularyNamesAreInTheOrderOfTheirIds()
    {
        const QString header = testing::readFile(projectPath("engine/rdf/graph/vocabulary.h"));
        const QRegularExpression enumerators(R"(enum : TermId \{([^}]*), end\s*\})");
        QStringList names;
        for (const QRegularExpressionMatch& list :
             enumerators.globalMatch(QString(header).replace(QRegularExpression(",\\s+"), ", ")))
            for (const QString& enumerator : list.captured(1).split(", "))
                names << enumerator.section('=', 0, 0).trimmed().replace("doubleType", "double");
        QCOMPARE(names.size(), SUB::end);
        for (TermId term = 0; term < SKOS::end; ++term)
            QCOMPARE(localName(builtInIri(term)), names[term].toStdString());
    }

    void cleanup() { setThreadCount(0); }

    void sortingAgreesWithTheStandardSort()
    {
        std::mt19937 random(1);
        const auto below = [&](std::uint32_t end) { return static_cast<std::uint32_t>(random() % end); };
        for (const std::uint32_t terms : {3U, 700U, 300000U}) {
            LargeVector<Triple> triples;
            while (triples.size() < 140000)
                triples.push_back({below(terms), below(std::min(terms, 5000U)), below(terms), below(9)});
            LargeVector<Triple> expected = triples;
            std::sort(expected.data(), expected.data() + expected.size(), comesBefore);
            for (const unsigned threads : {1U, 2U}) {
                setThreadCount(threads);
                LargeVector<Triple> sorted = triples;
                sortTriples(sorted, terms, {});
                QCOMPARE(std::memcmp(sorted.data(), expected.data(), sizeof(Triple) * expected.size()), 0);
            }
        }
    }

    void copiesOfATableGoTheirOwnWays()
    {
        auto first = std::make_unique<TermTable>();
        const TermId shared = first->taggedLiteral("shared", "en");
        TermTable second = *first;
        const TermId one = first->iri("one");
        QCOMPARE(second.iri("two"), one);
        QCOMPARE(first->text(one), "one");
        first.reset();
        QCOMPARE(second.text(one), "two");
        QCOMPARE(second.findIri("one"), noTerm);
        QCOMPARE(second.taggedLiteral("shared", "en"), shared);
    }

    void aRestartedFileLeavesNothing()
    {
        GraphBuilder builder;
        TermTable& terms = builder.terms();
        const TermId a = terms.iri("a");
        const TermId b = terms.iri("b");
        builder.beginFile("first");
        builder.add(a, a, b, 3, 3);
        builder.beginFile("second");
        builder.addPrefix("p", "x");
        builder.add(b, a, terms.iri("c"), 9, 9);
        builder.restartFile();
        builder.addPrefix("p", "x");
        builder.beginFile("third");
        const Graph graph = std::move(builder).finish();
        QCOMPARE(contentOf(graph), QStringList{"aab first:3 first:3 first:3"});
        QCOMPARE(graph.terms().findIri("c"), noTerm);
        QCOMPARE(graph.subjectPlace(b), 0U);
        QCOMPARE(graph.prefixes().size(), 1U);
        QCOMPARE(graph.files().back().before, 3U);
    }

    void aMergeEqualsAFreshGraph()
    {
        std::mt19937 random(2);
        const auto below = [&](std::size_t end) { return static_cast<std::uint32_t>(random() % end); };
        const auto invent = [&](std::size_t names, std::size_t file) {
            const auto name = [&] { return std::string(1, static_cast<char>('a' + below(names))); };
            return Written{{name(), name(), name()}, file, below(9) + 1};
        };
        int merged = 0;
        for (int round = 0; round < 300; ++round) {
            std::vector<Written> statements;
            for (std::uint32_t count = below(30); count > 0; --count)
                statements.push_back(invent(3, below(3)));
            Graph old = graphOf(statements, 3);
            if (!statements.empty())
                old.remove(std::array{below(old.triples().size())});

            std::vector<std::optional<std::size_t>> origins(4);
            std::vector<Written> changed;
            for (std::size_t file = 0; file < origins.size(); ++file) {
                if (file < 3 && below(3) != 0)
                    origins[file] = file;
                for (std::uint32_t count = origins[file] ? 0 : below(9); count > 0; --count)
                    changed.push_back(invent(4, file));
            }
            const std::optional<Graph> graph = mergeGraphs(old, graphOf(changed, 4), origins);
            std::ranges::copy_if(statements, std::back_inserter(changed),
                                 [&](const Written& s) { return origins[s.file].has_value(); });
            if (graph)
                QCOMPARE(contentOf(*graph), contentOf(graphOf(changed, 4)));
            merged += graph ? 1 : 0;
        }
        QVERIFY(merged > 200);
    }
};

QTEST_GUILESS_MAIN(GraphTest)
#include "graph_test.moc"
