#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/output/report/formats.h"

#include <iostream>

#include <unistd.h>

namespace ontogauge::app {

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
    const ReportOptions report = options.reportOptions();
    const std::optional<Severity> failOn = options.failOn();
    const std::optional<double> least = options.minCompleteness();
    if (report.format == Format::Pdf) {
        if (!report.isFile && isatty(STDOUT_FILENO) != 0)
            throw InputError(Text::tr("A PDF is no text for a terminal. Add --output report.pdf.").str());
        Application::loadFonts();
    }

    const ScopedLocale reportLocale(localeOf(report.format));
    Request request = options.request();
    request.reasoning.everyRelation = false;
    const std::shared_ptr<const Review> review = reviewOrFail(request);
    print(review->diagnostics);
    if (report.format == Format::Csv)
        printPartlyUsed(*review);
    writeOutput(options.value("output"), review->inputs(), [&](std::ostream& out) {
        // Progress would mix with a report on the same terminal.
        writeReport(*review, report, out, report.isFile ? Progress().job() : Job());
    });

    const Share headline = review->result->completeness.headline();
    if (least && (!headline || *headline < *least)) {
        std::cerr << "ontogauge-cli: "
                  << (headline ? Text::tr("Completeness is %1, which is below the minimum of %2.")
                                     .with(decimal(headline, ""), options.value("min-completeness"))
                               : Text::tr("Nothing was checked, so completeness cannot reach the minimum.").str())
                  << '\n';
        return ExitStatus::Failed;
    }
    return failOn && review->reaches(*failOn) ? ExitStatus::Failed : ExitStatus::Passed;
}

} // namespace ontogauge::app
