#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/report/inferences.h"

namespace ontogauge {

ExitStatus inferCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli infer FILE... [options]",
        Text::tr("Writes as N-Triples the classes, known relations and equalities of the individuals, and the\n"
                 "class hierarchy. Exit status: 0 done, 1 done but there is a clash, 2 not done."));
    options.addReasoning();
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;

    const std::shared_ptr<const Review> review = reviewOrFail(options.request());
    // Nothing is being checked, so what is said of the constraints' verdicts is left out.
    Diagnostics said = review->diagnostics;
    std::erase_if(said, [&](const Diagnostic& diagnostic) { return contains(review->result->warnings, diagnostic); });
    for (const ClashReport& clash : review->clashes)
        said.push_back(review->graph().diagnostic(Diagnostic::Level::Error,
                                                  review->result->placeOf(clash.objects.front()),
                                                  Text::tr("clash: %1").with(clash.message)));
    print(said);
    printPartlyUsed(*review);
    writeOutput(options.value("output"), review->inputs(),
                [&](std::ostream& out) { writeInferences(review->closure(), out); });
    return review->clashes.empty() ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace ontogauge
