#include <QtTest>

#include "engine/rdf/graph/statement_store.h"
#include "tests/support/layer.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Statements sorted(Statements statements)
{
    std::ranges::sort(statements);
    return statements;
}

} // namespace

class StatementStoreTest : public QObject {
    Q_OBJECT

private slots:
    void matchesByAnyPart()
    {
        const Node a = Node::iri("e:a");
        const Node p = Node::iri("e:p");
        const Node q = Node::iri("e:q");
        const Node blank = Node::blank("e:a");
        const Statements all{{a, p, blank}, {a, q, Node::literal("e:a")}, {blank, p, a}};
        StatementStore store(all);
        QVERIFY(!store.add(all[0]));
        QVERIFY(sorted(store.match(nullptr, nullptr, nullptr)) == all);
        QVERIFY(sorted(store.match(&a, nullptr, nullptr)) == (Statements{all[0], all[1]}));
        QVERIFY(sorted(store.match(nullptr, &p, nullptr)) == (Statements{all[0], all[2]}));
        QVERIFY(store.match(nullptr, nullptr, &a) == Statements{all[2]});
        QVERIFY(store.match(&a, nullptr, &blank) == Statements{all[0]});
        QVERIFY(store.match(&q, nullptr, nullptr).empty());
        store.remove(all[0]);
        store.remove(all[0]);
        QVERIFY(store.match(nullptr, &p, nullptr) == Statements{all[2]});
    }

    /// Sord by itself cuts text at a zero byte and a tag at 15 characters, and refuses an IRI with no scheme.
    void keepsTermsThatSordWouldChange()
    {
        using namespace std::string_view_literals;
        const std::vector<Node> objects{Node::literal("a"),
                                        Node::literal("a\0b"sv),
                                        Node::literal("a\0c"sv),
                                        Node::literal(""),
                                        Node::literal("a", "e:t"),
                                        Node::literal("a", "t"),
                                        Node::tagged("a", "en"),
                                        Node::tagged("a", "EN"),
                                        Node::tagged("a", "de-CH-1901-x-ab"),
                                        Node::tagged("a", "de-CH-1901-x-abc"),
                                        Node::tagged("a", "de-CH-1901-x-abd"),
                                        Node::literal("a", "language:de-CH-1901-x-abc"),
                                        Node::iri("a"),
                                        Node::iri("relative:a"),
                                        Node::iri("e:a\0b"sv),
                                        Node::iri("e:é")};
        Statements all;
        for (const Node& object : objects)
            all.push_back({Node::blank("+1"), Node::iri("e:p"), object});
        const StatementStore store(all);
        QVERIFY(sorted(store.match(nullptr, nullptr, nullptr)) == sorted(all));
        for (const Statement& statement : all)
            QVERIFY2(store.match(nullptr, nullptr, &statement.object) == Statements{statement},
                     statement.object.text.c_str());
    }
};

QTEST_GUILESS_MAIN(StatementStoreTest)
#include "statement_store_test.moc"
