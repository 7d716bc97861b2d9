#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/authoring/drafts/class_query.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/parallel.h"
#include "engine/rdf/query/parser/parser.h"
#include "engine/rdf/query/parser/tokens.h"
#include "engine/rdf/query/results/query_output.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/validation/review/query_data.h"

#include <filesystem>

namespace ontogauge::app {
namespace {

using query::ResultFormat;

struct QueryFile {
    std::string path;
    std::string text;
    std::string base;
    ResultFormat format = ResultFormat::Text;
    std::string output; ///< Empty for standard output.
};

/// Takes the queries from the front of the file arguments. The first may have any name.
std::vector<QueryFile> takeQueryFiles(Options& options, Diagnostics& warnings)
{
    const std::vector<std::string> paths = options.files();
    if (paths.empty())
        throw InputError(Text::tr("Name the file of a query, then the files to ask. See --help.").str());
    const auto firstData = std::find_if_not(paths.begin() + 1, paths.end(), isQueryPath);
    if (std::any_of(firstData, paths.end(), isQueryPath) ||
        (firstData != paths.begin() + 1 && !isQueryPath(paths.front())))
        throw InputError(Text::tr("Name the queries first, then the files to ask.").str());
    std::vector<QueryFile> files(static_cast<std::size_t>(firstData - paths.begin()));
    for (QueryFile& file : files) {
        file.path = options.takeFirstFile();
        std::string storage;
        file.text = decodeText(file.path, fileBytes(file.path, {}), storage, warnings, {});
        file.base = resolveIri(fileUrl(file.path), options.value("base"));
    }
    return files;
}

/// Parses a query before the files are read, so that an error in it shows at once. The files may declare any prefix.
query::Query parseAhead(const QueryFile& file)
{
    query::ParseOptions parsing{.file = file.path, .base = file.base, .isStrict = true};
    for (const std::string_view name : query::prefixesIn(file.text))
        parsing.prefixes.push_back({std::string(name), std::string(ogSpace)});
    return query::parseQuery(file.text, parsing);
}

ResultFormat resultFormatFor(const query::Query& query, const Options& options, std::optional<ResultFormat> implied)
{
    const auto format = static_cast<ResultFormat>(options.choice(
        "format", query::resultFormatNames, static_cast<std::size_t>(implied.value_or(ResultFormat::Text))));
    if (!query::canHold(format, query.form)) {
        const Text why =
            query::isGraphFormat(format)
                ? Text::tr("%1 is for the graph of a CONSTRUCT or a DESCRIBE. For this query, use --format "
                           "text, csv, tsv, json or xml.")
                : Text::tr("%1 is for the results of a SELECT or an ASK. For this query, use --format "
                           "turtle or ntriples.");
        throw InputError(Diagnostic{.file = query.file, .message = why.with(spelt(query::resultFormatNames, format))});
    }
    return query::canHold(ResultFormat::Turtle, query.form) && format == ResultFormat::Text ? ResultFormat::Turtle
                                                                                            : format;
}

/// Returns whether `--output` is a folder, in which each query has a file of its own name.
bool chooseOutputs(std::span<QueryFile> files, std::span<const query::Query> queries, const Options& options)
{
    const std::string output = options.value("output");
    if (std::error_code ignored;
        files.size() == 1 && !output.ends_with('/') && !std::filesystem::is_directory(output, ignored)) {
        files.front().format = resultFormatFor(queries.front(), options, query::resultFormatOfPath(output));
        files.front().output = output;
        return false;
    }
    if (output.empty() || output == "-")
        throw InputError(Text::tr("Several queries need --output FOLDER, where each gets a file.").str());
    std::map<std::string, std::string> writers;
    for (std::size_t i = 0; i < files.size(); ++i) {
        QueryFile& file = files[i];
        file.format = resultFormatFor(queries[i], options, std::nullopt);
        file.output = (output / std::filesystem::path(file.path).filename())
                          .replace_extension(spelt(query::resultFormatExtensions, file.format));
        if (const auto [first, isNew] = writers.try_emplace(file.output, file.path); !isNew)
            throw InputError(Text::tr("The results of %1 and of %2 would both go to %3. Rename one of the queries.")
                                 .with(first->second, file.path, file.output));
    }
    return true;
}

/// Returns the errors, if the query could not be run to its end.
Diagnostics runQueryFile(const QueryFile& file, const QueryData& data, const query::Limits& limits,
                         const std::vector<std::string>& inputs)
{
    try {
        const query::Query query =
            query::parseQuery(file.text, {.file = file.path, .base = file.base, .prefixes = data.prefixes()});
        query::Session session(data.datasetFor(query), limits);
        writeOutput(file.output, inputs,
                    [&](std::ostream& out) { query::writeResults(out, file.format, query, session, data.prefixes()); });
        return {};
    } catch (const query::LimitReached& reached) {
        const std::string advice = Text::tr("--time-limit and --memory-limit set the limits.").str();
        return {{.file = file.path, .message = reached.errors().front().message + ' ' + advice}};
    } catch (const InputError& error) {
        return error.errors();
    }
}

void refuseOptions(const Options& options, std::initializer_list<const char*> names, const Text& why)
{
    for (const char* const name : names)
        if (options.isSet(name))
            throw InputError(why.with(name));
}

ExitStatus runQueries(Options& options)
{
    refuseOptions(options, {"get", "direct"}, Text::tr("--%1 is for a class expression. Add --expression."));
    Diagnostics warnings;
    std::vector<QueryFile> files = takeQueryFiles(options, warnings);
    std::vector<query::Query> queries;
    std::ranges::transform(files, std::back_inserter(queries), parseAhead);
    const bool isFolder = chooseOutputs(files, queries, options);
    const Request request = options.request();
    if (options.isSet("rules") && request.view() != View::Inferred)
        throw InputError(Text::tr("What rules add is inferred. Add --over inferred.").str());
    std::vector<NamedFile> named;
    for (const auto& [iri, path] :
         options.locations("named", Text::tr("--named takes IRI=FILE, with a file that exists, not “%1”.")))
        named.push_back({resolveIri(queries.front().base, iri), path});

    const QueryData data(request, named, queries, warnings, Progress().job());
    if (data.inputs().empty())
        warnings.push_back({.level = Diagnostic::Level::Warning,
                            .message = Text::tr("No file is named, so there are no statements to ask.").str()});
    print(warnings);
    std::vector<std::string> inputs = data.inputs();
    for (const QueryFile& file : files)
        inputs.push_back(file.path);
    // If the folder cannot be made, saving the first file says why.
    if (std::error_code ignored; isFolder)
        std::filesystem::create_directories(options.value("output"), ignored);

    std::vector<Diagnostics> errors(files.size());
    parallelFor(files.size(),
                [&](std::size_t i) { errors[i] = runQueryFile(files[i], data, request.limits(), inputs); });
    std::ranges::for_each(errors, print);
    return std::ranges::all_of(errors, &Diagnostics::empty) ? ExitStatus::Passed : ExitStatus::NotDone;
}

ExitStatus runClassQuery(const Options& options)
{
    refuseOptions(options, {"over", "named", "base"},
                  Text::tr("--%1 is for SPARQL. A class expression is answered by the reasoner."));
    const std::vector<std::string> paths = options.files();
    if (paths.empty() || std::ranges::any_of(paths, isQueryPath))
        throw InputError(Text::tr("With --expression, name the files to ask, and no file of a query.").str());
    const std::string output = options.value("output");
    const ResultFormat format = resultFormatFor({}, options, query::resultFormatOfPath(output));
    const auto relation = static_cast<ClassRelation>(
        options.choice("get", classRelationNames, static_cast<std::size_t>(ClassRelation::Subclasses)));
    const Request request = options.request();

    Diagnostics warnings;
    const auto [model, answers] = [&] {
        const Progress progress;
        const std::shared_ptr<const Model> read = loadForQueries(request, warnings, progress.job());
        const ClassQuery query{readClassExpression(options.value("expression"), EntityFinder(read), "--expression"),
                               relation, options.isSet("direct")};
        return std::pair(read, answerClassQuery(query, read, request.reasoning, nullptr, progress.job()));
    }();
    append(warnings, answers.warnings);
    print(warnings);
    writeOutput(output, inputsOf(model->graph(), model->layout),
                [&, &graph = model->graph(), &terms = answers.terms](std::ostream& out) {
                    const auto writer =
                        query::ResultWriter::make(out, format, std::array{std::string("term")}, graph.prefixes());
                    for (const TermId term : terms)
                        writer->add(graph.terms(), std::span(&term, 1));
                    writer->finish();
                });
    return ExitStatus::Passed;
}

} // namespace

ExitStatus queryCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli query QUERY.rq... [FILE...] [options]\n"
        "       ontogauge-cli query --expression MANCHESTER FILE... [options]",
        Text::tr("Asks the files and their imports, with SPARQL queries or a class expression. Exit status: "
                 "0 done, 2 not done."));
    options.addChoice("over", viewNames,
                      Text::tr("The statements to ask: those of the files, which is the default; also the entailed "
                               "types and hierarchy and the stated relations; or all that is inferred."));
    options.addValue("named", "IRI=FILE", Text::tr("Read this file as a named graph. Repeatable."));
    options.addValue("base", "IRI",
                     Text::tr("What the query's relative IRIs are resolved against. The default is its own URL."));
    options.addFlag("rules", Text::tr("Run the rules of the SHACL shapes first."));
    options.addValue("expression", "MANCHESTER", Text::tr("Ask about this class expression, in place of a query."));
    options.addChoice("get", classRelationNames, Text::tr("What to list for --expression. The default is subclasses."));
    options.addFlag("direct", Text::tr("List only the nearest answers to --expression."));
    options.addChoice("format", query::resultFormatNames,
                      Text::tr("The default is text, or what the extension of --output says."));
    options.addValue("output", "PATH",
                     Text::tr("Write here, not to standard output. For several queries, name a folder."));
    options.addReasoning();
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    return options.isSet("expression") ? runClassQuery(options) : runQueries(options);
}

} // namespace ontogauge::app
