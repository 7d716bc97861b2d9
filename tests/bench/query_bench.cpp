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
/// building the lists of the index that it is the first to use, and writing its results as TSV.
std::string timeOwnQueries(const Row& row)
{
    Diagnostics warnings;
    const QueryData data({.sources = {.files = row.files}, .over = row.queries->view}, {}, {}, warnings);
    std::ostringstream lines;
    for (const std::string& path : row.queries->rows | std::views::keys) {
        std::ostringstream table;
        const double seconds = secondsOf([&] {
            const query::Query parsed = query::parseQuery(fileBytes(path, {}), {.file = path});
            query::Session session(data.datasetFor(parsed));
            query::writeResults(table, query::ResultFormat::Tsv, parsed, session);
        });
        lines << std::ranges::count(table.view(), '\n') - 1 << ' ' << seconds << '\n';
    }
    return lines.str();
}

/// Returns whether our counts are right. A peer's count that differs is shown, and fails nothing.
bool printQueryTimes(const QueryWork& work, std::span<const QueryTimes> engines)
{
    std::printf("  %-40s %7s", "each query, after loading, in ms", "rows");
    for (const QueryTimes& times : engines)
        std::printf(" %9s", times.engine.c_str());
    bool isRight = true;
    std::size_t slower = 0;
    std::size_t index = 0;
    for (const auto& [path, rows] : work.rows) {
        std::printf("\n  %-40s %7zu", std::filesystem::path(path).stem().c_str(), rows);
        for (const QueryTimes& times : engines)
            std::printf(" %9.2f", times.seconds.at(index) * 1e3);
        for (const QueryTimes& times : engines)
            if (times.rows.at(index) != rows)
                std::printf("   %s gives %zu rows", times.engine.c_str(), times.rows[index]);
        isRight = isRight && engines.front().rows[index] == rows;
        const auto isFaster = [&](const QueryTimes& peer) {
            return peer.seconds[index] < engines.front().seconds[index];
        };
        slower += std::ranges::any_of(engines, isFaster) ? 1 : 0;
        ++index;
    }
    std::printf("\n  %s\n", isRight ? "right counts" : "FAILED: a count is wrong");
    if (engines.size() > 1)
        std::printf("  a peer is faster on %zu of %zu queries\n", slower, work.rows.size());
    return isRight;
}

} // namespace

bool runQueryRow(const Row& row, unsigned runs, bool withPeers)
{
    const auto make = [&] {
        row.make();
        return std::string();
    };
    const std::optional<std::string> own = apart(make) ? apart([&] { return timeOwnQueries(row); }) : std::nullopt;
    if (!own)
        return false;
    std::vector engines{readQueryTimes("ours", std::istringstream(*own))};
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
