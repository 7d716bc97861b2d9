// A review that builds on the one before equals a fresh one. ONTOGAUGE_SEEDS and ONTOGAUGE_FIRST_SEED choose the cases.

#include <QtTest>

#include "engine/authoring/interview/answer_file.h"
#include "engine/base/parallel.h"
#include "engine/output/report/report.h"
#include "tests/engine/reasoner/builtin/inferences.h"
#include "tests/engine/reasoner/builtin/random_ontology.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

#include <random>
#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// Makes a file large enough to be kept from one review to the next.
const QByteArray padding = "\n#" + QByteArray(1 << 18, '-') + '\n';

QStringList allThatItSays(const Review& review)
{
    std::ostringstream out;
    writeReport(review, {Format::Json}, out);
    return QString::fromStdString(out.str()).split('\n') + conclusionsOf(review);
}

QString differences(const Review& stepwise, const Review& fresh)
{
    const QStringList ours = allThatItSays(stepwise);
    const QStringList theirs = allThatItSays(fresh);
    QStringList lines;
    for (const QString& line : ours + theirs)
        if (ours.count(line) != theirs.count(line))
            lines << (ours.contains(line) ? "only stepwise: " : "only fresh: ") + line;
    return lines.isEmpty() && ours != theirs ? "the order differs" : lines.join('\n');
}

/// A table that was copied shares its text.
bool tookOverTheGraph(const Review& later, const Review& earlier)
{
    return later.graph().terms().text(0).data() == earlier.graph().terms().text(0).data();
}

/// Three files, of which the middle one is large and never changes.
class ChangingFiles {
public:
    explicit ChangingFiles(unsigned seed) : m_random(seed)
    {
        for (const QByteArray& statement : randomOntology(seed, seed % 3 == 0 ? Logic::Any : Logic::Horn))
            m_parts.at(std::array<std::size_t, 6>{0, 1, 1, 1, 2, 3}.at(below(6))) << statement;
        request.sources.files = {"first.ttl", "large.ttl", "last.ttl"};
        for (std::size_t file = 0; file < 3; ++file)
            write(file);
    }

    void step()
    {
        const std::size_t file = 2 * below(2);
        const std::size_t kind = below(8);
        QByteArrayList& spare = m_parts[3];
        if (kind == 0) {
            request.sources.patterns =
                std::array<std::vector<std::string>, 3>{{{}, {"quality"}, {"restrictions", "subclass"}}}.at(below(3));
        } else if (kind == 1 && !m_parts.at(file).empty()) {
            spare << m_parts.at(file).takeAt(static_cast<qsizetype>(below(m_parts.at(file).size())));
        } else {
            const QByteArrayList& repeated = m_parts[1];
            if (kind == 2 && !repeated.empty())
                spare.prepend(repeated[static_cast<qsizetype>(below(repeated.size()))]);
            if (!spare.empty())
                m_parts.at(file).insert(static_cast<qsizetype>(below(m_parts.at(file).size() + 1)), spare.takeFirst());
        }
        write(file);
    }

    Request request;

private:
    std::size_t below(std::size_t end) { return m_random() % end; }

    void write(std::size_t file)
    {
        const QByteArray text = prefixes() + m_parts.at(file).join('\n') + (file == 1 ? padding : "");
        request.sources.unsaved[request.sources.files[file]] = std::make_shared<const std::string>(text.toStdString());
    }

    std::mt19937 m_random;
    std::array<QByteArrayList, 4> m_parts; ///< The last holds what no file has.
};

const QByteArray peopleNeedAnAge =
    ":Person cstr:prescriptive_constraint_conclusion [ owl:onProperty :age ; owl:minCardinality 1 ] .\n"
    ":age rdfs:range xsd:integer .\n";

} // namespace

class IncrementalTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void equalsAFreshRunOnAnotherNumberOfThreads()
    {
        int steps = 0;
        int takenOver = 0;
        for (const unsigned seed : chosenSeeds(40)) {
            ChangingFiles files(seed);
            std::shared_ptr<const Review> last = reviewOrThrow(files.request);
            for (int step = 0; step < 8; ++step, ++steps) {
                files.step();
                setThreadCount(2);
                const auto next = reviewOrThrow(files.request, {}, last.get());
                setThreadCount(1);
                const QString found = differences(*next, *reviewOrThrow(files.request));
                QVERIFY2(found.isEmpty(), qPrintable(QString("seed %1, step %2:\n%3").arg(seed).arg(step).arg(found)));
                takenOver += tookOverTheGraph(*next, *last) ? 1 : 0;
                last = next;
            }
        }
        QVERIFY2(takenOver > steps * 3 / 4, qPrintable(QString::number(takenOver)));
    }

    void forgetsWhatAFileNoLongerHas()
    {
        Request request{.sources = {{"large.ttl", "small.ttl"}}};
        const auto set = [&](const char* name, const QByteArray& text) {
            request.sources.unsaved[name] = std::make_shared<const std::string>((prefixes() + text).toStdString());
        };
        set("large.ttl", peopleNeedAnAge + "[] a :Person . :al a :Person ." + padding);
        set("small.ttl", "@prefix old: <http://example.org/> . :bo a :Person ; :age 'x'^^xsd:integer . [] a :Person .");
        const auto first = reviewOrThrow(request);
        set("small.ttl", "[] a :Person . _:cy a :Person .");
        const auto second = reviewOrThrow(request, {}, first.get());
        QVERIFY(tookOverTheGraph(*second, *first));
        QCOMPARE(differences(*second, *reviewOrThrow(request)), "");
        QCOMPARE(second->graph().terms().findIri("http://example.org/bo"), noTerm);
    }

    void followsAnswersThatRetractAndAreTakenBack()
    {
        const Scratch scratch;
        Request request{.sources = {.files = {"large.ttl"}}};
        request.sources.unsaved["large.ttl"] = std::make_shared<const std::string>(
            (prefixes() + peopleNeedAnAge + ":al a :Person . :bo a :Person ." + padding).toStdString());
        const auto first = reviewOrThrow(request);
        const Statement typed{Node::iri("http://example.org/al"), Node::builtIn(RDF::type),
                              Node::iri("http://example.org/Person")};
        const Answer answer{.constraint = "urn:c", .focus = typed.subject, .change = {.removed = {typed}}};
        const DryRun trial =
            tryAnswers(*first, scratch.path("answers.ttl").toStdString(), std::array{answer}, "tester");
        QCOMPARE(trial.review->result->violations.size(), 1U);
        const auto back = reviewOrThrow(request, {}, trial.review.get());
        QVERIFY(tookOverTheGraph(*back, *first));
        QCOMPARE(differences(*back, *first), "");
    }

    void noticesALargeFileThatChangesOnDisk()
    {
        const Scratch scratch;
        const auto write = [&](const QByteArray& data) {
            const QString path = scratch.write("large.ttl", prefixes() + peopleNeedAnAge + data + padding);
            return QTest::qWaitFor([&] { return FileStamp::of(path.toStdString()).has_value(); }) ? path.toStdString()
                                                                                                  : "";
        };
        const Request request{.sources = {.files = {write(":al a :Person .")}}};
        const auto first = reviewOrThrow(request);
        const auto same = review(request, {}, first.get(), Disk::MayHaveChanged).review;
        QVERIFY(tookOverTheGraph(*same, *first));
        write(":bo a :Person .");
        QCOMPARE(violationsOf(*review(request, {}, same.get(), Disk::MayHaveChanged).review),
                 QStringList{"prescriptive bo unmet"});
    }
};

QTEST_GUILESS_MAIN(IncrementalTest)
#include "incremental_test.moc"
