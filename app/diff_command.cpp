#include "app/check_command.h"
#include "app/console.h"
#include "engine/authoring/versions/version_source.h"
#include "engine/base/diagnostic_list.h"
#include "engine/output/changes/change_report.h"
#include "engine/validation/diff/difference.h"

namespace ontogauge::app {
namespace {

enum class DiffGate : std::uint8_t { Never, Breaking, Any };
constexpr std::array<std::string_view, 3> diffGateNames{"never", "breaking", "any"};

ChangeFormat changeFormatOf(const Options& options)
{
    const std::string path = options.value("output");
    const std::optional<ChangeFormat> implied = changeFormatOfPath(path);
    if (!implied && !options.isSet("format") && formatOfPath(path))
        throw InputError(Text::tr("diff does not write the format that %1 suggests. Add --format %2.")
                             .with(path, "text|markdown|html|json"));
    return static_cast<ChangeFormat>(
        options.choice("format", changeFormatNames, static_cast<std::size_t>(implied.value_or(ChangeFormat::Text))));
}

VersionSource versionIn(const Options& options, const std::vector<std::string>& paths, Diagnostics& warnings)
{
    const auto asChecked = [](Request request) {
        request.reasoning.everyRelation = false;
        request.skipsUnreadableQuestions = true;
        return request;
    };
    VersionSource source{asChecked(options.workspace(paths, warnings).request)};
    if (source.request.sources.files.empty())
        throw InputError(Text::tr("Name at least one file. See --help.").str());
    if (isWorkspacePath(paths.front()))
        source.workspace = paths.front();
    source.withOptions = [&options, asChecked](Request request) {
        return asChecked(options.overridden(std::move(request)));
    };
    return source;
}

std::pair<VersionSource, VersionSource> versionsToCompare(const Options& options, Diagnostics& warnings)
{
    const std::vector<std::string> files = options.files();
    if (!options.isSet("git")) {
        if (files.size() != 2)
            throw InputError(Text::tr("Name the old and the new version, or give --git REV and the files. Use --with "
                                      "for a file that belongs to both.")
                                 .str());
        VersionSource before = versionIn(options, {files[0]}, warnings);
        return {std::move(before), versionIn(options, {files[1]}, warnings)};
    }
    // No name of a branch or a tag holds two dots. `main...` is one revision: where this branch left `main`.
    const std::string revisions = options.value("git");
    const std::size_t dots =
        revisions.size() > 3 && revisions.find("..") == revisions.size() - 3 && revisions.ends_with("...")
            ? std::string::npos
            : revisions.find("..");
    if (revisions.empty() || (dots != std::string::npos &&
                              (dots == 0 || revisions.ends_with("..") || revisions.find("...") != std::string::npos)))
        throw InputError(Text::tr("--git takes a revision, or two as OLD..NEW, not “%1”.").with(revisions));
    VersionSource after = versionIn(options, files, warnings);
    VersionSource before = after;
    before.revision = revisions.substr(0, dots);
    if (dots != std::string::npos)
        after.revision = revisions.substr(dots + 2);
    return {std::move(before), std::move(after)};
}

/// The files that a version was read from or, for a revision, those that stand in their place.
void addInputs(std::vector<std::string>& inputs, const VersionSource& source, const Version& version)
{
    append(inputs, allFiles(source.request.sources));
    if (!source.workspace.empty())
        inputs.push_back(source.workspace);
    append(inputs, version.review->inputs());
}

/// Says why, if it does.
bool failsGate(const Difference& difference, DiffGate gate, std::optional<Severity> leastOfNew)
{
    std::vector<Text> reasons;
    if (gate != DiffGate::Never && !difference.breaking.empty())
        reasons.push_back(Text::tr("%Ln {change is|changes are} breaking.", nullptr,
                                   std::ranges::count(difference.breaking, false, &BreakingChange::follows)));
    else if (gate == DiffGate::Any && !difference.isSame())
        reasons.push_back(Text::tr("The versions differ."));
    const auto added = std::ranges::count_if(difference.findings, [&](const ChangedFinding& finding) {
        return leastOfNew && finding.state == ChangedFinding::State::New && finding.severity >= *leastOfNew;
    });
    if (added != 0)
        reasons.push_back(
            Text::tr("%Ln new {finding reaches|findings reach} the severity of --fail-on-new.", nullptr, added));
    for (const Text& reason : reasons)
        printNote(reason.str());
    return !reasons.empty();
}

void addDiffOptions(Options& options)
{
    options.addValue("git", "REV",
                     Text::tr("Compare the files at this git revision with the working copy. OLD..NEW compares two "
                              "revisions."));
    options.addValue("with", "FILE",
                     Text::tr("Read this file with both versions, such as constraints or waivers. Repeatable."));
    options.addChecking();
    options.addChoice("format", changeFormatNames,
                      Text::tr("The default is text, or what the extension of --output says."));
    options.addValue("output", "PATH", Text::tr("Write the report here, not to standard output."));
    options.addChoice("fail-on", diffGateNames, Text::tr("The changes that give exit status 1. The default is never."));
    options.addChoice("fail-on-new", failOnNames,
                      Text::tr("The least severity of a new finding that gives exit status 1. The default is never."));
    options.addStrict();
}

} // namespace

ExitStatus diffCommand(const QStringList& arguments)
{
    Options options("ontogauge-cli diff OLD NEW [options]\n       ontogauge-cli diff --git REV FILE... [options]",
                    Text::tr("Compares two versions by meaning: two files, two workspaces, or the working copy with a "
                             "git revision.\n"
                             "Exit status: 0 passed, 1 failed, 2 the run could not be done."));
    addDiffOptions(options);
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    const ChangeFormat format = changeFormatOf(options);
    const auto gate = static_cast<DiffGate>(options.choice("fail-on", diffGateNames, 0));
    const std::optional<Severity> leastOfNew = options.severity("fail-on-new", std::nullopt);
    Diagnostics ofRequest;
    const auto [before, after] = versionsToCompare(options, ofRequest);
    print(ofRequest);

    std::shared_ptr<const Difference> difference;
    {
        const Progress progress;
        auto [older, newer] = readVersions(before, after, progress.job());
        difference = compareVersions(std::move(older), std::move(newer), progress.job());
    }
    print(difference->warnings);
    if (leastOfNew && difference->after.review->model().constraints.empty()) {
        ofRequest.push_back({.level = Diagnostic::Level::NotChecked,
                             .message = Text::tr("There are no constraints, so --fail-on-new can find only clashes. "
                                                 "Add constraints, or --pattern review.")
                                            .str()});
        print({ofRequest.back()});
    }
    if (!ofRequest.empty()) {
        auto warned = std::make_shared<Difference>(*difference);
        warned->warnings.insert(warned->warnings.begin(), ofRequest.begin(), ofRequest.end());
        difference = std::move(warned);
    }

    std::vector<std::string> inputs;
    addInputs(inputs, before, difference->before);
    addInputs(inputs, after, difference->after);
    Diagnostics ofReport;
    writeOutput(options.value("output"), inputs,
                [&](std::ostream& out) { ofReport = writeChanges(*difference, format, out); });
    print(ofReport);

    const bool fails = failsGate(*difference, gate, leastOfNew);
    if (failsStrict(options, notCheckedAmong(difference->warnings)))
        return ExitStatus::NotDone;
    return fails ? ExitStatus::Failed : ExitStatus::Passed;
}

} // namespace ontogauge::app
