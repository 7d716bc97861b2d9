#include "engine/base/parallel.h"
#include "tests/support/layer.h"

#include <QtTest>

#include <atomic>
#include <latch>
#include <thread>

using namespace ontogauge;
using namespace ontogauge::testing;

class ParallelTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setThreadCount(0); }

    void eachNumberIsWorkedOnOnce()
    {
        for (const unsigned threads : {1U, 2U, 5U}) {
            setThreadCount(threads);
            for (const std::size_t count : {0U, 1U, 1000U}) {
                std::vector<std::atomic<int>> calls(count);
                parallelFor(count, [&](std::size_t i) { ++calls[i]; });
                QVERIFY(std::ranges::all_of(calls, [](int made) { return made == 1; }));
            }
        }
    }

    void piecesRunAtOnceAndTheirInnerLoopsStayOnTheirThread()
    {
        setThreadCount(2);
        std::latch bothBegun(2);
        std::atomic<int> stayed = 0;
        const auto piece = [&] {
            bothBegun.arrive_and_wait();
            const std::thread::id outer = std::this_thread::get_id();
            parallelFor(50, [&](std::size_t /*i*/) { stayed += std::this_thread::get_id() == outer ? 1 : 0; });
        };
        parallelInvoke({piece, piece});
        QCOMPARE(stayed.load(), 100);
    }

    void theLeastNumberThatThrowsIsHeard()
    {
        setThreadCount(2);
        std::latch laterFails(1);
        std::atomic<int> calls = 0;
        std::string heard;
        try {
            parallelFor(100, [&](std::size_t i) {
                ++calls;
                if (i == 0)
                    laterFails.wait();
                else
                    laterFails.count_down();
                throw std::runtime_error(std::to_string(i));
            });
        } catch (const std::runtime_error& error) {
            heard = error.what();
        }
        QCOMPARE(heard, "0");
        QCOMPARE(calls.load(), 2);
    }
};

QTEST_GUILESS_MAIN(ParallelTest)
#include "parallel_test.moc"
