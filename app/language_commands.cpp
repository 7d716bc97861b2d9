// The commands that write the constraints in other languages.

#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/base/quoting.h"
#include "engine/output/export/exports.h"
#include "engine/validation/remote/queries.h"

#include <iostream>

namespace ontogauge::app {
namespace {

/// Reviews the files for their constraints only. They need not hold data, so warnings about verdicts are not printed.
std::shared_ptr<const Review> readConstraints(const Options& options)
{
    std::shared_ptr<const Review> review = reviewOrFail(options.request());
    print(warningsOfReading(*review));
    if (review->model().constraints.empty())
        throw InputError(Text::tr("These files have no constraints.").str());
    return review;
}

std::vector<std::uint32_t> chosenConstraints(const Model& model, const std::string& name)
{
    std::vector<std::uint32_t> chosen;
    for (std::uint32_t i = 0; i < model.constraints.size(); ++i)
        if (const Constraint& constraint = model.constraints[i]; name.empty() || constraint.id == name ||
                                                                 localName(constraint.id) == name ||
                                                                 model.title(constraint) == name)
            chosen.push_back(i);
    if (chosen.empty())
        throw InputError(
            Text::tr("There is no constraint called “%1”. Give its IRI, its local name or its label.").with(name));
    return chosen;
}

void writeQueriesAsJson(const Result& result, std::span<const sparql::Query> queries, std::ostream& out)
{
    out << "{\n  \"format\": 1,\n  \"queries\": [";
    for (const sparql::Query& query : queries) {
        const Constraint& constraint = result.model->constraints[query.constraint];
        out << (&query == queries.data() ? "\n    " : ",\n    ") << "{\"constraint\": " << jsonString(constraint.id)
            << ", \"label\": " << jsonString(result.model->title(constraint)) << ", \"query\": "
            << (query.text.empty() ? "null, \"reason\": " + jsonString(query.whyNone) : jsonString(query.text))
            << ", \"notPushed\": " << jsonList(query.notPushedDown) << '}';
    }
    out << "\n  ]\n}\n";
}

} // namespace

ExitStatus sparqlCommand(const QStringList& arguments)
{
    constexpr std::array<std::string_view, 2> formats{"text", "json"};
    Options options(
        "ontogauge-cli sparql FILE... [options]",
        Text::tr("Writes each constraint as a SPARQL 1.1 query that lists its violations, with the class and\n"
                 "property hierarchies compiled in. A comment names the reasoning that a query leaves out."));
    options.addChecking();
    options.addValue("constraint", "NAME", Text::tr("Only this constraint."));
    options.addValue("generic", "NAME",
                     Text::tr("In place of those: a query that checks any constraints of one form and mode, on what "
                              "`infer --clones` writes. `list` names them."));
    options.addValue("format", "text|json", Text::tr("The default is text."));
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    if (const std::string name = options.value("generic"); options.isSet("generic")) {
        const std::string text =
            name == "list" ? join(sparql::genericQueries(), "\n") + '\n' : sparql::genericQuery(name);
        writeOutput(options.value("output"), options.files(), [&](std::ostream& out) { out << text; });
        return ExitStatus::Passed;
    }
    const bool isJson = options.choice("format", formats, options.value("output").ends_with(".json") ? 1 : 0) == 1;
    const std::shared_ptr<const Review> review = readConstraints(options);
    const std::vector<sparql::Query> queries =
        sparql::queriesOf(*review->result, chosenConstraints(review->model(), options.value("constraint")));
    for (const sparql::Query& query : queries)
        if (const Constraint& constraint = review->model().constraints[query.constraint]; query.text.empty())
            print({review->graph().diagnostic(
                Diagnostic::Level::Warning, review->model().ontology->placeOf(constraint.source),
                Text::tr("“%1” has no query. %2").with(review->model().title(constraint), query.whyNone))});
    writeOutput(options.value("output"), review->inputs(), [&](std::ostream& out) {
        if (isJson)
            return writeQueriesAsJson(*review->result, queries, out);
        for (const sparql::Query& query : queries)
            out << (&query == queries.data() ? "" : "\n") << sparql::withComments(*review->result, query);
    });
    return ExitStatus::Passed;
}

ExitStatus exportCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli export FILE... [--to shacl|rdf-cv] [options]",
        Text::tr(
            "Writes the constraints as SHACL shapes or in the RDF Constraints Vocabulary, and lists what is lost."));
    options.addChecking();
    options.addValue("to", "shacl|rdf-cv", Text::tr("The default is shacl."));
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    const auto language = static_cast<Language>(options.choice("to", languageNames, 0));
    const std::shared_ptr<const Review> review = readConstraints(options);
    const ExportedConstraints made = translateConstraints(review->model(), language);
    for (const std::string& loss : made.lost)
        print({{.level = Diagnostic::Level::Warning, .message = loss}});
    writeOutput(options.value("output"), review->inputs(), [&](std::ostream& out) { out << made.turtle; });
    return ExitStatus::Passed;
}

} // namespace ontogauge::app
