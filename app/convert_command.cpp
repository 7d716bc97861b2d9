#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/owl/load/linked_files.h"
#include "engine/rdf/syntax/writer.h"

namespace ontogauge::app {

ExitStatus convertCommand(const QStringList& arguments)
{
    constexpr std::array<std::string_view, 2> targets{"ntriples", "turtle"};
    std::vector<std::string_view> syntaxes;
    for (const FileFormat& format : fileFormats())
        syntaxes.push_back(format.name);
    Options options("ontogauge-cli convert FILE [options]",
                    Text::tr("Writes the statements of a file as they were read."));
    options.addValue("from", "SYNTAX",
                     Text::tr("Read strictly as turtle, ntriples, nquads, trig, rdfxml, jsonld, owlxml, functional, "
                              "manchester or obo. By default the content tells."));
    options.addValue("to", "ntriples|turtle", Text::tr("The default is ntriples."));
    options.addValue("base", "IRI",
                     Text::tr("What relative IRIs are resolved against. The default is the file's own URL."));
    options.addLocations();
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    if (options.files().size() != 1)
        throw InputError(Text::tr("Name exactly one file. See --help.").str());
    ReadOptions reading{syntaxNamed(options.value("from")), options.value("base")};
    if (options.isSet("from") && !reading.syntax)
        reading.syntax = fileFormats()[options.choice("from", syntaxes, 0)].syntax;
    const bool turtle = options.choice("to", targets, 0) == 1;

    GraphBuilder builder;
    Diagnostics warnings;
    const Sources sources = options.withLocations({.files = options.files()});
    const LinksUsed links = readAlone(sources, sources.files.front(), builder, warnings, reading, Progress().job());
    print(warnings);
    const Graph graph = std::move(builder).finish();
    std::vector<std::string> inputs = sources.files;
    for (const UsedContext& context : links.contexts)
        inputs.push_back(context.path);
    writeOutput(options.value("output"), inputs,
                [&](std::ostream& out) { (turtle ? writeTurtle : writeNTriples)(graph, out); });
    return ExitStatus::Passed;
}

} // namespace ontogauge::app
