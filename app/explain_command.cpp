#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/output/report/explanation_report.h"

namespace ontogauge::app {

ExitStatus explainCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli explain FILE... --focus NAME [options]",
        Text::tr("Says why an object passes or violates each constraint that checks it, and explains its clashes.\n"
                 "Exit status: 0 passed, 1 it has a violation or a clash, 2 not done."));
    options.addValue("focus", "NAME", Text::tr("The object: an IRI, a prefixed or local name, or a label."));
    options.addFlag("inferences", Text::tr("Also prove each class, relation and equality that was inferred for it."));
    options.addChecking();
    options.addValue("fail-on", "info|warning|error|never",
                     Text::tr("The least severity that gives exit status 1. The default is error."));
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    if (!options.isSet("focus"))
        throw InputError(Text::tr("Say which object to explain with --focus NAME.").str());
    const std::optional<Severity> failOn = options.failOn();

    const std::shared_ptr<const Review> review = reviewOrFail(options.request());
    print(review->diagnostics);
    printPartlyUsed(*review);
    const Closure& closure = review->closure();
    // A query may find what is no object, such as an ontology, and has findings of its own.
    IdSet<TermId> named;
    for (std::uint32_t index = 0; index < review->model().constraints.size(); ++index) {
        if (const Constraint& constraint = review->model().constraints[index]; constraint.query) {
            named.insert(constraint.annotations);
            for (const Violation& violation : review->result->violationsOf(index))
                named.insert(violation.focus);
        }
    }
    const TermId focus = closure.representative[resolveName(
        review->names(), options.value("focus"), Text::tr("object").str(),
        [&](TermId term) { return closure.objects[closure.representative[term]] || named.contains(term); })];
    writeOutput(options.value("output"), review->inputs(),
                [&](std::ostream& out) { writeExplanations(*review, focus, options.isSet("inferences"), out); });

    bool failed =
        std::ranges::any_of(review->clashes, [&](const ClashReport& clash) { return review->concerns(clash, focus); });
    for (const Violation& violation : review->result->violations)
        failed = failed || (closure.representative[violation.focus] == focus &&
                            review->model().constraints[violation.constraint].severity >= failOn);
    return failOn && failed ? ExitStatus::Failed : ExitStatus::Passed;
}

} // namespace ontogauge::app
