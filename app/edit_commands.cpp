// The commands that change files in place.

#include "app/check_command.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/authoring/edit/change_plan.h"
#include "engine/authoring/fixes/fix.h"
#include "engine/authoring/update/edit_batch.h"
#include "engine/authoring/update/update.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"

#include <iostream>

namespace ontogauge::app {
namespace {

void addDryRun(Options& options)
{
    options.addFlag("dry-run", Text::tr("Print the changes as a unified diff, and write nothing."));
}

/// Saves all the files or none, or prints their diff, and then says what was done.
void finishEdits(std::span<const FileEdit> edits, const std::vector<std::string>& summary, const Options& options)
{
    const bool isDry = options.isSet("dry-run");
    if (isDry)
        writeOutput({}, {}, [&](std::ostream& out) { out << unifiedDiff(edits); });
    else if (!edits.empty())
        saveEdits(edits);
    for (const std::string& line : summary)
        std::cerr << line << '\n';
    for (const FileEdit& edit : edits)
        printNote((isDry ? Text::tr("%1 would be changed.") : Text::tr("%1 was changed.")).with(edit.path));
    if (edits.empty())
        printNote(Text::tr("No file needs a change.").str());
}

/// Runs `edit`, and adds advice to the error for a file whose syntax cannot take the change.
template <typename Edit>
auto withAdvice(const Edit& edit)
{
    try {
        return edit();
    } catch (const query::LimitReached& reached) {
        throw InputError(reached.errors().front().message + ' ' +
                         Text::tr("--time-limit and --memory-limit set the limits.").str());
    } catch (const Unwritable& error) {
        const std::string advice =
            Text::tr(
                "Nothing was changed. The command convert, with --to turtle, makes a copy of %1 that can be edited.")
                .with(error.path);
        throw InputError(error.errors().front().message + (error.needsTurtle ? ' ' + advice : ""));
    }
}

/// The fixes of one round may bring other findings to light, as when a term that is now declared has a bad label.
std::vector<FileEdit> applySafeFixes(std::shared_ptr<const Review> review, std::span<const std::string> constraints,
                                     std::map<std::string, std::size_t>& countsByTitle)
{
    constexpr int mostRounds = 10;
    const Progress progress;
    Request request = review->request;
    EditBatch batch(request.sources);
    for (int round = 0; round < mostRounds; ++round) {
        const CombinedFix fix = safeFixesOf(*review, constraints, progress.job());
        if (fix.change.isEmpty() || !batch.make(review->result->model, fix.change, {}, progress.job()))
            break;
        for (const Constraint& constraint : review->model().constraints)
            if (const auto count = fix.counts.find(constraint.id); count != fix.counts.end())
                countsByTitle[review->model().title(constraint)] += count->second;
        request.sources = batch.sources();
        review = reviewOrThrow(request, progress.job(), review.get());
    }
    return batch.edits();
}

} // namespace

ExitStatus updateCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli update UPDATE.ru FILE... [options]",
        Text::tr("Runs the INSERT and DELETE operations of a SPARQL update, and changes only the lines meant "
                 "in the files.\nIt changes all of them or none. Exit status: 0 done, 2 not done."));
    addDryRun(options);
    options.addValue("own", "PREFIX",
                     Text::tr("A namespace of the project’s own terms, in place of the guess. Repeatable."));
    options.addValue("time-limit", "SECONDS",
                     Text::tr("How long one operation may take to match. The default is 300."));
    options.addValue("memory-limit", "MB",
                     Text::tr("How much memory a query may use for its results. The default is 2048."));
    options.addLocations();
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    const std::vector<std::string> paths = options.files();
    const auto isScript = [](const std::string& path) { return path.ends_with(".ru") || isQueryPath(path); };
    if (paths.size() < 2 || std::any_of(paths.begin() + 1, paths.end(), isScript))
        throw InputError(Text::tr("Name the file of one update, then the files to change. See --help.").str());
    const std::string path = options.takeFirstFile();
    const std::string bytes = fileBytes(path, {});
    std::string storage;
    Diagnostics warnings;
    const Source update{path, decodeText(path, bytes, storage, warnings, {})};
    const Request request = options.request();
    const UpdateResult result =
        withAdvice([&] { return runUpdate(update, request.sources, request.limits(), warnings, Progress().job()); });
    print(warnings);
    std::vector<std::string> summary;
    summary.reserve(result.operations.size());
    for (const UpdateCounts& counts : result.operations)
        summary.push_back(path + ':' + std::to_string(counts.line) + ": " +
                          Text::tr("Statements: %1 replaced, %2 added, %3 removed.")
                              .with(counts.replaced, counts.added, counts.removed));
    finishEdits(result.edits, summary, options);
    return ExitStatus::Passed;
}

ExitStatus fixCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli fix FILE... [options]",
        Text::tr("Makes the safe fixes in the files: trims labels, declares terms and drops redundant links.\n"
                 "The default pattern is quality. It changes all the files or none. Exit status: 0 done, 2 not done.\n"
                 "With an option for a report or a gate, it then checks what is left, as check does."));
    addDryRun(options);
    options.addValue("constraint", "NAME", Text::tr("Only this constraint."));
    options.addChecking();
    options.addReporting();
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    // A wrong value is refused before any file changes.
    std::ignore = std::tuple(options.reportOptions(), options.failOn(), options.minimums());
    Diagnostics ofWorkspace;
    Request request = options.workspace(ofWorkspace).request;
    print(ofWorkspace);
    request.reasoning.everyRelation = false;
    if (!options.isSet("pattern") && !contains(request.sources.patterns, "quality"))
        request.sources.patterns.emplace_back("quality");
    const std::shared_ptr<const Review> review = reviewOrFail(request);
    print(warningsOfReading(*review));
    std::vector<std::string> constraints;
    if (options.isSet("constraint"))
        constraints.push_back(constraintNamed(review->model(), options.value("constraint")));

    std::map<std::string, std::size_t> counts;
    const std::vector<FileEdit> edits = withAdvice([&] { return applySafeFixes(review, constraints, counts); });
    std::vector<std::string> summary;
    summary.reserve(counts.size() + 1);
    for (const auto& [title, count] : counts)
        summary.push_back("ontogauge-cli: " + Text::tr("%1: %Ln {finding has|findings have} a safe fix.", nullptr,
                                                       static_cast<std::ptrdiff_t>(count))
                                                  .with(title));
    if (!contains(review->model().packs, "quality"))
        summary.push_back("ontogauge-cli: " +
                          Text::tr("The checks with safe fixes were not run. Add --pattern quality.").str());
    finishEdits(edits, summary, options);

    constexpr std::array reporting{"baseline", "fail-on", "format", "min-completeness", "output", "strict", "summary"};
    if (std::ranges::none_of(reporting, [&](const char* name) { return options.isSet(name); }))
        return ExitStatus::Passed;
    for (const FileEdit& edit : edits)
        request.sources.unsaved[edit.path] = edit.after;
    // In a dry run, standard output has the diff.
    return checkAndReport(options, std::move(request), ofWorkspace,
                          !options.isSet("dry-run") || options.isSet("output"));
}

} // namespace ontogauge::app
