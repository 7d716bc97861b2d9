// Two versions of the generated terminology, compared by `ontogauge-cli diff` beside a check of one.

#include "tests/bench/diff_rows.h"

#include "engine/validation/diff/difference.h"
#include "tests/bench/processes.h"

#include <fstream>

namespace ontogauge::testing::bench {
namespace {

constexpr const char* olderFile = "terminology-60000.rdf";
constexpr int comparedClasses = 60'000;

/// Of every 100 labels, subclass links and logical definitions, changes one, moves one and drops one.
Expected writeRelease(const std::string& file)
{
    generateTerminology(olderFile, "rdfxml", comparedClasses);
    constexpr int period = 100;
    std::ifstream older(olderFile);
    std::ofstream newer(file);
    int labels = 0;
    int links = 0;
    int definitions = 0;
    std::size_t changed = 0;
    for (std::string line; std::getline(older, line);) {
        if (line.starts_with(" <rdfs:label>") && ++labels % period == 0) {
            line.insert(line.find('>') + 1, "new ");
            changed += 2;
        } else if (line.starts_with(" <rdfs:subClassOf rdf:resource") && ++links % period == 0) {
            // A class whose number is a multiple of 3 further on is in the same one of three disjoint branches.
            const std::size_t at = line.find("GO_") + 3;
            const int parent = std::stoi(line.substr(at));
            const std::string sibling = std::to_string(parent < 3 ? parent + 3 : parent - 3);
            line.replace(at, 7, std::string(7 - sibling.size(), '0') + sibling);
            changed += 2;
        } else if (line.starts_with(" <owl:equivalentClass>") && ++definitions % period == 0) {
            ++changed;
            continue;
        }
        newer << line << '\n';
    }
    return {.changedAxioms = changed};
}

/// Gives every class another IRI, so that nearly every axiom, inference and finding differs.
Expected writeRenamed(const std::string& file)
{
    generateTerminology(olderFile, "rdfxml", comparedClasses);
    std::ifstream older(olderFile);
    std::ofstream newer(file);
    std::size_t changed = 0;
    for (std::string line; std::getline(older, line);) {
        for (std::size_t at = line.find("/GO_0"); at != std::string::npos; at = line.find("/GO_0", at))
            line.replace(at, 5, "/GO_1");
        // The generator writes a class's declaration and each of its axioms on a line.
        changed += line.starts_with("<owl:Class ") || line.starts_with(" <") ? 2 : 0;
        newer << line << '\n';
    }
    return {.changedAxioms = changed};
}

/// Throws if the number of changed axioms is wrong.
std::string lookIntoDiff(const Row& row)
{
    const std::size_t expected = *row.make().changedAxioms;
    std::vector<Version> versions;
    versions.reserve(row.files.size());
    for (const std::string& file : row.files)
        versions.push_back({.review = reviewOrThrow({.sources = {.files = {file}, .patterns = row.patterns}})});
    std::shared_ptr<const Difference> found;
    const double seconds = secondsOf([&] { found = compareVersions(versions.front(), versions.back()); });
    if (found->axioms.size() != expected)
        throw std::runtime_error(std::to_string(found->axioms.size()) + " axioms differ, not " +
                                 std::to_string(expected));
    std::printf("  right counts: %zu axioms differ; %zu inferences gained, %zu lost\n  %-24s %7.3f s\n", expected,
                found->gained.size(), found->lost.size(), "comparing alone", seconds);
    return {};
}

} // namespace

std::vector<Row> diffRows()
{
    const auto row = [](const std::string& name, Expected (*write)(const std::string&)) {
        const std::string file = name + ".rdf";
        return Row{.name = name,
                   .make = [=] { return write(file); },
                   .files = {olderFile, file},
                   .patterns = {"quality"},
                   .peers = {{"OWL API, axioms only", {OWL_API_SCRIPT, "diff", olderFile, file}, true}},
                   .compares = true};
    };
    return {row("diff-60000", writeRelease), row("diff-60000-renamed", writeRenamed)};
}

bool runDiffRow(const Row& row, unsigned runs, bool withPeers)
{
    if (!apart([&] { return lookIntoDiff(row); }))
        return false;
    const Usage check = measure(
        {CLI_PROGRAM, "check", row.files.back(), "--pattern", row.patterns.front(), "--fail-on", "never", "--summary"},
        runs);
    printUsage("ontogauge-cli check", check);
    std::printf("\n");
    Usage ours;
    for (const char* format : {"json", "markdown"}) {
        ours = measure({CLI_PROGRAM, "diff", row.files.front(), row.files.back(), "--pattern", row.patterns.front(),
                        "--format", format},
                       runs);
        if (check.status != 0 || ours.status != 0) {
            std::printf("  FAILED: ontogauge-cli ended with status %d\n", std::max(check.status, ours.status));
            return false;
        }
        printUsage(std::string("diff as ").append(format), ours);
        std::printf("   %.2f checks\n", ours.seconds / check.seconds);
    }
    for (const Peer& peer : withPeers ? row.peers : std::span<const Peer>())
        runPeer(peer, ours, runs);
    return true;
}

} // namespace ontogauge::testing::bench
