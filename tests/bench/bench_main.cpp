#include "engine/base/containers.h"
#include "tests/bench/diff_rows.h"
#include "tests/bench/inside.h"
#include "tests/bench/query_bench.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace ontogauge::testing::bench {
namespace {

struct Settings {
    unsigned runs;
    bool peers;
    bool slowPeers;
    bool cancel;
};

bool runInWindow(const Row& row, unsigned runs)
{
    if (row.files.empty()) {
        const Usage usage = measure({WINDOW_PROGRAM}, runs);
        printUsage("start to first chart", usage);
        std::printf("\n");
        return usage.status == 0;
    }
    QStringList arguments;
    for (const std::string& file : row.files)
        arguments << QString::fromStdString(file);
    for (const std::string& pattern : row.patterns)
        arguments << "--pattern" << QString::fromStdString(pattern);
    const auto make = [&] {
        row.make();
        return std::string();
    };
    return apart(make) && QProcess::execute(WINDOW_PROGRAM, arguments) == 0;
}

/// Returns the number of statements; nothing if reading failed.
std::optional<std::string> runReading(const Row& row, unsigned runs, std::map<std::string, Usage>& done)
{
    const std::optional<ReadingTime> time = timeReading(row, runs);
    if (!time)
        return std::nullopt;
    done["reading " + row.name].seconds = time->seconds;
    std::printf("  right counts: %zu statements in %.0f MB\n  %-24s %7.3f s", time->statements,
                static_cast<double>(std::filesystem::file_size(row.files.front())) / 1e6, "reading alone",
                time->seconds);
    if (const auto other = done.find("reading " + row.baseline); other != done.end())
        std::printf("   %.2f x the time of %s", time->seconds / other->second.seconds, row.baseline.c_str());
    std::printf("\n");
    return std::to_string(time->statements);
}

/// Returns whether it ran, with the right counts.
bool runRow(const Row& row, const Settings& settings, std::map<std::string, Usage>& done)
{
    std::printf("\n%s\n", row.name.c_str());
    // Beside a build, every time on the clock doubles, ours and the peers' alike.
    if (const double busy = busyShareOfMachine(); busy > 0.2)
        std::printf("  WARNING: other programs are using %.0f%% of the cores, so do not quote these times\n",
                    busy * 100);
    if (row.queries)
        return runQueryRow(row, settings.runs, settings.peers);
    if (row.compares)
        return runDiffRow(row, settings.runs, settings.slowPeers);
    if (row.inWindow)
        return runInWindow(row, settings.runs);
    const std::optional<std::string> statements =
        row.onlyReads ? runReading(row, settings.runs, done)
                      : apart([&] { return std::to_string(lookInside(row, settings.runs, settings.cancel)); });
    if (!statements || row.edit)
        return statements.has_value();
    std::vector<std::string> command{CLI_PROGRAM, "check", "--fail-on", "never"};
    append(command, row.files);
    append(command, row.options);
    for (const std::string& pattern : row.patterns)
        append(command, std::array<std::string, 2>{"--pattern", pattern});
    const Usage ours = done[row.name] = measure(command, settings.runs);
    if (ours.status != 0) {
        std::printf("  FAILED: ontogauge-cli ended with status %d\n", ours.status);
        return false;
    }
    printUsage("ontogauge-cli check", ours);
    std::printf("   %.0f bytes a statement\n", ours.peakBytes / std::stod(*statements));
    if (const auto other = done.find(row.baseline); other != done.end())
        std::printf("  against %s: %.2f x the time, %.2f x the memory\n", row.baseline.c_str(),
                    ours.seconds / other->second.seconds, ours.peakBytes / other->second.peakBytes);
    for (const Peer& peer : row.peers)
        if (peer.slow ? settings.slowPeers : settings.peers)
            runPeer(peer, ours, settings.runs);
    return true;
}

/// Throws if a name matches no row.
std::vector<Row> chosenRows(const QStringList& names, bool all)
{
    std::vector<Row> rows = dataRows();
    if (rows.size() == 1)
        std::printf("The LUBM rows are left out, as the examples of the package konclude are not installed.\n");
    append(rows, queryRows(rows));
    append(rows, terminologyRows());
    const std::vector<Row> syntaxes = syntaxRows();
    if (syntaxes.empty())
        std::printf("The read-* and diff-* rows and window-terminology-60000 are left out, as the shared folder with "
                    "bench/make-terminology is absent.\n");
    else
        append(rows, diffRows());
    append(rows, syntaxes);
    append(rows, shapeRows());
    for (const Row& row : std::vector(rows))
        if (row.name == "lubm-10" || row.name == "el-100000")
            rows.push_back({"window-" + row.name, row.make, row.files, row.patterns});
    rows.push_back({"window-start"});
    for (Row& row : rows)
        row.inWindow = row.name.starts_with("window-");
    const auto matches = [](const Row& row, const QString& name) {
        return QRegularExpression::fromWildcard(name).match(QString::fromStdString(row.name)).hasMatch();
    };
    for (const QString& name : names)
        if (std::ranges::none_of(rows, [&](const Row& row) { return matches(row, name); }))
            throw std::runtime_error("There is no row " + name.toStdString() + ". See --list.");
    std::erase_if(rows, [&](const Row& row) {
        return names.empty() ? row.optional && !all
                             : std::ranges::none_of(names, [&](const QString& name) { return matches(row, name); });
    });
    return rows;
}

int runBench()
{
    QCommandLineParser parser;
    parser.setApplicationDescription("Times Ontogauge beside its peers on data that it makes, and checks the counts.");
    parser.addHelpOption();
    parser.addPositionalArgument("ROW", "The rows to run; * stands for any text.", "[ROW...]");
    parser.addOptions({{"list", "Name the rows."},
                       {"runs", "Take the median of this many runs. The default is 5.", "N", "5"},
                       {"slow-peers", "Also run the peers that may take minutes, once each."},
                       {"no-peers", "Run no other program."},
                       {"cancel", "Also time how long a review takes to stop."},
                       {"all", "Also run LUBM x100 and the slow peers."},
                       {"keep", "Make the data in this folder, and leave it there.", "FOLDER"}});
    parser.process(QCoreApplication::arguments());
    const bool all = parser.isSet("all");
    const bool peers = !parser.isSet("no-peers");
    const Settings settings{parser.value("runs").toUInt(), peers, peers && (all || parser.isSet("slow-peers")),
                            parser.isSet("cancel")};
    if (settings.runs == 0)
        throw std::runtime_error("--runs needs a number above 0.");
    const std::vector<Row> rows = chosenRows(parser.positionalArguments(), all || parser.isSet("list"));
    if (parser.isSet("list")) {
        for (const Row& row : rows)
            std::printf("%s\n", row.name.c_str());
        return 0;
    }
    const QTemporaryDir scratch;
    const QString folder = parser.isSet("keep") ? parser.value("keep") : scratch.path();
    if (!QDir().mkpath(folder) || !QDir::setCurrent(folder))
        throw std::runtime_error("Cannot work in the folder " + folder.toStdString() + '.');
    std::map<std::string, Usage> done;
    const auto failed = std::ranges::count_if(rows, [&](const Row& row) { return !runRow(row, settings, done); });
    std::printf("\n%zu rows, %td failed\n", rows.size(), failed);
    return failed == 0 ? 0 : 1;
}

} // namespace
} // namespace ontogauge::testing::bench

int main(int argc, char* argv[])
{
    const QCoreApplication application(argc, argv);
    try {
        return ontogauge::testing::bench::runBench();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "ontogauge-bench: %s\n", error.what());
        return 2;
    }
}
