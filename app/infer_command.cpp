#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/output/export/exports.h"
#include "engine/output/report/inferences.h"

namespace ontogauge::app {

ExitStatus inferCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli infer FILE... [options]",
        Text::tr("Writes as N-Triples the classes, known relations and equalities of the individuals, and the\n"
                 "class hierarchy. Exit status: 0 done, 1 done but there is a clash, 2 not done."));
    options.addReasoning();
    options.addFlag("clones",
                    Text::tr("Add the CSTR constraints, and for each object a clone with only what is stated. "
                             "The queries of `sparql --generic` run on this."));
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;

    const std::shared_ptr<const Review> review = reviewOrFail(options.request());
    Diagnostics said = warningsOfReading(*review);
    for (const ClashReport& clash : review->clashes)
        said.push_back(review->graph().diagnostic(Diagnostic::Level::Error,
                                                  review->result->placeOf(clash.objects.front()),
                                                  Text::tr("clash: %1").with(clash.message)));
    print(said);
    printPartlyUsed(*review);
    std::size_t leftOut = 0;
    writeOutput(options.value("output"), review->inputs(), [&](std::ostream& out) {
        if (options.isSet("clones"))
            leftOut = writeClones(*review->result, out);
        else
            writeInferences(review->closure(), out);
    });
    if (leftOut != 0)
        print({{.level = Diagnostic::Level::Warning,
                .message = Text::tr("%n {constraint is|constraints are} not written in CSTR, so the generic queries "
                                    "will not check {it|them}.",
                                    nullptr, static_cast<std::ptrdiff_t>(leftOut))
                               .str()}});
    return review->clashes.empty() ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace ontogauge::app
