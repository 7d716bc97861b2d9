#include "tests/bench/query_bench.h"

#include "engine/base/containers.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/results/query_output.h"
#include "engine/validation/review/query_data.h"

#include <filesystem>
#include <fstream>
#include <sstream>

namespace ontogauge::testing::bench {
namespace {

/// One engine's figures for each query, in the order of `QueryWork::rows`.
struct QueryTimes {
    std::string engine;
    std::vector<std::size_t> rows;
    std::vector<double> seconds;
};

/// Reads lines of rows and seconds.
QueryTimes readQueryTimes(std::string engine, std::istream&& lines)
{
    QueryTimes times{std::move(engine)};
    std::size_t rows = 0;
    for (double seconds = 0; lines >> rows >> seconds;) {
        times.rows.push_back(rows);
        times.seconds.push_back(seconds);
    }
    return times;
}

/// Runs each query once on one core, after one load, as the peers' scripts do. A query's time includes parsing it,
/// and writing its results as TSV. Unless `isIndexed`, it also includes building the lists of the index that it is the
/// first to use, which the peers do while they load.
std::string timeOwnQueries(const Row& row, bool isIndexed)
{
    Diagnostics warnings;
    const QueryData data({.sources = {.files = row.files}, .over = row.queries->view}, {}, {}, warnings);
    std::ostringstream lines;
    for (const std::string& path : row.queries->rows | std::views::keys) {
        std::ostringstream table;
        const auto run = [&] {
            table.str({});
            const query::Query parsed = query::parseQuery(fileBytes(path, {}), {.file = path});
            query::Session session(data.datasetFor(parsed));
            query::writeResults(table, query::ResultFormat::Tsv, parsed, session);
        };
        if (isIndexed)
            run();
        const double seconds = secondsOf(run);
        lines << std::ranges::count(table.view(), '\n') - 1 << ' ' << seconds << '\n';
    }
    return lines.str();
}

/// The first two engines are ours. Returns whether our counts are right. A peer's count that differs is shown, and
/// fails nothing.
bool printQueryTimes(const QueryWork& work, std::span<const QueryTimes> engines)
{
    std::printf("  %-40s %7s", "each query, after loading, in ms", "rows");
    for (const QueryTimes& times : engines)
        std::printf(" %9s", times.engine.c_str());
    bool isRight = true;
    std::array<std::size_t, 2> slower{};
    std::size_t index = 0;
    for (const auto& [path, rows] : work.rows) {
        std::printf("\n  %-40s %7zu", std::filesystem::path(path).stem().c_str(), rows);
        for (const QueryTimes& times : engines)
            std::printf(" %9.2f", times.seconds.at(index) * 1e3);
        for (const QueryTimes& times : engines)
            if (times.rows.at(index) != rows)
                std::printf("   %s gives %zu rows", times.engine.c_str(), times.rows[index]);
        isRight = isRight && engines.front().rows[index] == rows;
        for (std::size_t own = 0; own < slower.size(); ++own) {
            const auto isFaster = [&](const QueryTimes& peer) {
                return peer.seconds[index] < engines[own].seconds[index];
            };
            slower.at(own) += std::ranges::any_of(engines.subspan(slower.size()), isFaster) ? 1 : 0;
        }
        ++index;
    }
    std::printf("\n  %s\n", isRight ? "right counts" : "FAILED: a count is wrong");
    if (engines.size() > slower.size())
        std::printf("  of %zu queries, a peer is faster on %zu, and on %zu once our index is built\n", work.rows.size(),
                    slower[0], slower[1]);
    return isRight;
}

} // namespace

bool runQueryRow(const Row& row, unsigned runs, bool withPeers)
{
    const auto make = [&] {
        row.make();
        return std::string();
    };
    if (!apart(make))
        return false;
    std::vector<QueryTimes> engines;
    for (const bool isIndexed : {false, true}) {
        const std::optional<std::string> own = apart([&] { return timeOwnQueries(row, isIndexed); });
        if (!own)
            return false;
        engines.push_back(readQueryTimes(isIndexed ? "indexed" : "ours", std::istringstream(*own)));
    }
    const QueryWork& work = *row.queries;
    std::vector<std::string> command{CLI_PROGRAM, "query", "--over",   std::string(spelt(viewNames, work.view)),
                                     "--format",  "tsv",   "--output", "results/"};
    append(command, work.rows | std::views::keys);
    append(command, row.files);
    const Usage ours = measure(command, runs);
    printUsage("ontogauge-cli query", ours);
    std::printf(ours.status == 0 ? "\n" : "   FAILED\n");
    for (Peer peer : withPeers ? row.peers : std::vector<Peer>()) {
        peer.command.push_back(work.peerData);
        append(peer.command, work.rows | std::views::keys);
        if (runPeer(peer, ours, runs))
            engines.push_back(readQueryTimes(peer.name, std::ifstream("query-times.tsv")));
    }
    return printQueryTimes(work, engines) && ours.status == 0;
}

} // namespace ontogauge::testing::bench
