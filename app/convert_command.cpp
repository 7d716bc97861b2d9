#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/io/reader.h"
#include "engine/io/writer.h"

namespace ontogauge {

ExitStatus convertCommand(const QStringList& arguments)
{
    constexpr std::array<std::string_view, 2> targets{"ntriples", "turtle"};
    std::vector<std::string_view> syntaxes;
    for (int i = 0; i <= static_cast<int>(Syntax::Functional); ++i)
        syntaxes.push_back(syntaxName(static_cast<Syntax>(i)));
    Options options("ontogauge-cli convert FILE [options]",
                    Text::tr("Writes the statements of a file as they were read."));
    options.addValue("from", "SYNTAX",
                     Text::tr("Read strictly as turtle, ntriples, nquads, trig, rdfxml, owlxml or functional. By "
                              "default the content tells."));
    options.addValue("to", "ntriples|turtle", Text::tr("The default is ntriples."));
    options.addValue("base", "IRI",
                     Text::tr("What relative IRIs are resolved against. The default is the file's own URL."));
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    if (options.files().size() != 1)
        throw InputError(Text::tr("Name exactly one file. See --help.").str());
    ReadOptions reading{syntaxNamed(options.value("from")), options.value("base")};
    if (options.isSet("from") && !reading.syntax)
        reading.syntax = static_cast<Syntax>(options.choice("from", syntaxes, 0));
    const bool turtle = options.choice("to", targets, 0) == 1;

    GraphBuilder builder;
    Diagnostics warnings;
    readFile(options.files().front(), builder, warnings, reading, Progress().job());
    print(warnings);
    const Graph graph = std::move(builder).finish();
    writeOutput(options.value("output"), options.files(),
                [&](std::ostream& out) { (turtle ? writeTurtle : writeNTriples)(graph, out); });
    return ExitStatus::Passed;
}

} // namespace ontogauge
