#include "tests/bench/inside.h"

#include "engine/owl/load/reader.h"
#include "engine/validation/review/review.h"
#include "tests/bench/plain_count.h"
#include "tests/bench/processes.h"

#include <fstream>
#include <thread>

namespace ontogauge::testing::bench {
namespace {

std::shared_ptr<const Review> reviewed(const Request& request, const Review* previous = nullptr)
{
    const Outcome outcome = review(request, {}, previous);
    if (!outcome.review)
        throw std::runtime_error(outcome.errors.back().text());
    return outcome.review;
}

void requireCount(const std::string& what, std::size_t found, std::size_t expected)
{
    if (found != expected)
        throw std::runtime_error(what + ": " + std::to_string(found) + ", not " + std::to_string(expected));
}

void verifyEachConstraint(const Result& result, std::map<std::string, Counts> expected)
{
    const Model& model = *result.model;
    if (expected.empty())
        expected = plainCounts(model);
    requireCount("constraints", model.constraints.size(), expected.size());
    for (std::size_t i = 0; i < model.constraints.size(); ++i) {
        const std::string name(localName(model.constraints[i].id));
        requireCount(name + " checked", result.constraints[i].tally.checked, expected[name].checked);
        requireCount(name + " violations", result.constraints[i].tally.violating, expected[name].violating);
    }
}

void verify(const Result& result, const Expected& expected)
{
    const Model& model = *result.model;
    if (expected.violations)
        requireCount("violations", result.violations.size(), *expected.violations);
    else
        verifyEachConstraint(result, expected.constraints);
    requireCount("clashes", result.closure().clashes.size(), 0);
    requireCount("gave up on cases", result.closure().gaveUp ? 1 : 0, 0);
    std::size_t subsumptions = 0;
    for (const ClassResult& named : result.classes)
        subsumptions += result.closure().hierarchy.supers(named.term).size();
    requireCount("subsumptions", subsumptions, expected.subsumptions.value_or(subsumptions));
    std::printf("  right counts: %zu statements, %zu constraints, %zu violations, %zu subsumptions\n", model.statements,
                model.constraints.size(), result.violations.size(), subsumptions);
}

/// The stages after reading are run several times over one graph.
std::shared_ptr<const Result> timeStages(const Sources& sources, unsigned runs)
{
    Diagnostics warnings;
    std::shared_ptr<const Model> model;
    const double loading = secondsOf([&] { model = loadModel(sources, warnings); });
    std::shared_ptr<const Result> result;
    std::array<std::vector<double>, 5> times;
    for (unsigned run = 0; run < runs; ++run) {
        result = nullptr;
        std::shared_ptr<const Model> again;
        std::shared_ptr<const RuleBase> rules;
        std::shared_ptr<const Closure> closure;
        times[0].push_back(secondsOf([&] { again = readModel(model->ontology->graph, {}); }));
        times[1].push_back(secondsOf([&] { static_cast<void>(findProfileViolations(*model->ontology)); }));
        times[2].push_back(secondsOf([&] { rules = buildRules(model->ontology, Reasoner::Owl, model->queries); }));
        times[3].push_back(secondsOf([&] { closure = reason(rules); }));
        times[4].push_back(secondsOf([&] { result = check(model, std::make_shared<const Matcher>(closure)); }));
    }
    std::printf("  stages in ms: graph %.0f, model %.0f, profiles %.0f, rules %.0f, reasoning %.0f, checking %.0f\n",
                std::max(loading - median(times[0]), 0.0) * 1e3, median(times[0]) * 1e3, median(times[1]) * 1e3,
                median(times[2]) * 1e3, median(times[3]) * 1e3, median(times[4]) * 1e3);
    return result;
}

std::shared_ptr<const Result> timeEdits(Request request, const Edit& edit, unsigned runs)
{
    std::ostringstream text;
    text << std::ifstream(edit.file).rdbuf();
    std::shared_ptr<const std::string>& unsaved = request.sources.unsaved[edit.file];
    unsaved = std::make_shared<const std::string>(text.str());
    std::shared_ptr<const Review> current = reviewed(request);
    std::vector<double> times;
    for (unsigned run = 0; run < runs; ++run) {
        unsaved = std::make_shared<const std::string>(edit.change(*unsaved, run));
        const std::shared_ptr<const Review> previous = current;
        times.push_back(secondsOf([&] { current = reviewed(request, previous.get()); }));
    }
    std::printf("  from the edit to the review: %.0f ms (longest %.0f ms)\n", median(times) * 1e3,
                std::ranges::max(times) * 1e3);
    return current->result;
}

void timeCancelling(const Request& request)
{
    constexpr int tries = 12;
    const double whole = secondsOf([&] { reviewed(request); });
    std::pair<double, int> slowest;
    for (int i = 1; i < tries; ++i) {
        Outcome outcome;
        std::jthread worker([&](const std::stop_token& stop) { outcome = review(request, {stop}); });
        std::this_thread::sleep_for(std::chrono::duration<double>(whole * i / tries));
        worker.request_stop();
        slowest = std::max(slowest, {secondsOf([&] { worker.join(); }), i});
    }
    std::printf("  cancelling: at most %.0f ms, at %d%% of the run\n", slowest.first * 1e3,
                slowest.second * 100 / tries);
}

} // namespace

std::optional<ReadingTime> timeReading(const Row& row, unsigned runs)
{
    const auto readOnce = [&](bool verifies) {
        const Expected expected = verifies ? row.make() : Expected();
        Graph graph;
        const double seconds = secondsOf([&] {
            GraphBuilder builder;
            Diagnostics warnings;
            readFile(row.files.front(), builder, warnings);
            graph = std::move(builder).finish();
        });
        for (const auto& [predicate, count] : expected.triples)
            requireCount(std::string(localName(builtInIri(predicate))), graph.with(predicate).size(), count);
        return std::to_string(seconds) + ' ' + std::to_string(graph.triples().size());
    };
    ReadingTime time;
    std::vector<double> times;
    // The first run makes the file and checks the counts, and its time is not used.
    for (unsigned run = 0; run <= runs; ++run) {
        const std::optional<std::string> figures = apart([&] { return readOnce(run == 0); });
        if (!figures)
            return std::nullopt;
        std::istringstream(*figures) >> time.seconds >> time.statements;
        if (run > 0)
            times.push_back(time.seconds);
    }
    time.seconds = median(times);
    return time;
}

std::size_t lookInside(const Row& row, unsigned runs, bool cancel)
{
    const Expected expected = row.make();
    const Request request{.sources = {.files = row.files, .patterns = row.patterns}};
    const std::shared_ptr<const Result> result =
        row.edit ? timeEdits(request, *row.edit, runs) : timeStages(request.sources, std::min(runs, 3U));
    verify(*result, expected);
    if (cancel && !row.edit)
        timeCancelling(request);
    return result->model->statements;
}

} // namespace ontogauge::testing::bench
