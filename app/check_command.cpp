#include "app/check_command.h"

#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/output/report/formats.h"

#include <filesystem>
#include <iostream>

#include <unistd.h>

namespace ontogauge::app {
namespace {

/// True if the report is to replace the baseline. Throws InputError if it could not serve as one.
bool renewsBaseline(const Request& request, const std::string& output, const ReportOptions& report)
{
    if (request.baseline.empty() || !report.isFile || realPath(output) != realPath(request.baseline))
        return false;
    if (report.format != Format::Json || report.summary)
        throw InputError(
            Text::tr("--output names the baseline %1. To renew it, write JSON, without --summary.").with(output));
    return true;
}

/// Stops comparing with a baseline that is about to be replaced, if it is missing or unreadable, as after a conflict in
/// a merge.
void dropBaselineIfUnreadable(Request& request)
{
    try {
        std::ignore = readBaseline(request.baseline);
    } catch (const InputError&) {
        if (std::error_code ignored; std::filesystem::exists(request.baseline, ignored))
            print(
                {{.level = Diagnostic::Level::Warning,
                  .file = request.baseline,
                  .message = Text::tr("This baseline cannot be read, so it is replaced without a comparison.").str()}});
        request.baseline.clear();
    }
}

/// Says so if it does.
bool fallsShort(const Completeness& figures, const Minimum& minimum)
{
    const Share share = minimum.figure != nullptr ? figures.*minimum.figure : figures.headline();
    if (share && *share >= minimum.least)
        return false;
    printNote(
        (minimum.name.empty() ? "" : std::string(minimum.name) + ": ") +
        (share
             ? Text::tr("Completeness is %1, which is below the minimum of %2.").with(decimal(share, ""), minimum.text)
             : Text::tr("Nothing was checked, so completeness cannot reach the minimum.").str()));
    return true;
}

} // namespace

bool failsStrict(const Options& options, const Diagnostics& notChecked)
{
    if (!options.isSet("strict") || notChecked.empty())
        return false;
    printNote(Text::tr("%Ln {thing was|things were} not checked, which --strict does not allow.", nullptr,
                       std::ssize(notChecked))
                  .str());
    return true;
}

ExitStatus checkAndReport(const Options& options, Request request, const Diagnostics& ofWorkspace, bool writesReport)
{
    const ReportOptions report = options.reportOptions();
    const std::optional<Severity> failOn = options.failOn();
    const std::vector<Minimum> minimums = options.minimums();
    if (report.format == Format::Xlsx && !report.isFile && isatty(STDOUT_FILENO) != 0)
        throw InputError(Text::tr("A workbook is no text for a terminal. Add --output report.xlsx.").str());
    if (report.format == Format::Pdf) {
        if (!report.isFile && isatty(STDOUT_FILENO) != 0)
            throw InputError(Text::tr("A PDF is no text for a terminal. Add --output report.pdf.").str());
        Application::loadFonts();
    }

    const ScopedLocale reportLocale(localeOf(report.format));
    const std::string output = options.value("output");
    const bool renews = renewsBaseline(request, output, report);
    if (renews)
        dropBaselineIfUnreadable(request);
    request.reasoning.everyRelation = false;
    const std::shared_ptr<const Review> review = reviewOrFail(request);
    print(review->diagnostics);
    if (report.format == Format::Csv)
        printPartlyUsed(*review);

    // A renewed baseline says nothing of the old one, so renewing it again changes no byte.
    Review reported = renews ? review->withoutBaseline() : *review;
    reported.diagnostics.insert(reported.diagnostics.begin(), ofWorkspace.begin(), ofWorkspace.end());
    Diagnostics ofReport;
    if (writesReport)
        writeOutput(output, reported.inputs(), [&](std::ostream& out) {
            // Progress would mix with a report on the same terminal.
            ofReport = writeReport(reported, report, out, report.isFile ? Progress().job() : Job());
        });
    print(ofReport);
    if (renews && review->comparison)
        printNote(Text::tr("The baseline is renewed: %1.").with(sinceBaseline(*review->comparison)));

    bool isTooLow = false;
    for (const Minimum& minimum : minimums)
        isTooLow = fallsShort(review->result->completeness, minimum) || isTooLow;
    if (failsStrict(options, reported.notChecked()))
        return ExitStatus::NotDone;
    return isTooLow || (failOn && review->reaches(*failOn)) ? ExitStatus::Failed : ExitStatus::Passed;
}

ExitStatus checkCommand(const QStringList& arguments)
{
    Options options("ontogauge-cli check FILE... [options]",
                    Text::tr("Checks the constraints among the files, or in one .ontogauge workspace, and reports "
                             "violations and completeness.\n"
                             "Exit status: 0 passed, 1 failed, 2 the run could not be done."));
    options.addChecking();
    options.addNetwork();
    options.addReporting();
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    const ScopedLocale reportLocale(localeOf(options.reportOptions().format));
    Diagnostics ofWorkspace;
    Request request = options.workspace(ofWorkspace).request;
    print(ofWorkspace);
    return checkAndReport(options, std::move(request), ofWorkspace, true);
}

} // namespace ontogauge::app
