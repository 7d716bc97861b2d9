#include "app/commands.h"
#include "app/console.h"
#include "app/environment.h"
#include "app/options.h"

#include <QCoreApplication>

#include <iostream>

namespace {

using namespace ontogauge::app;

constexpr std::array<std::string_view, 12> commandNames{"answers", "check",     "convert", "diff",
                                                        "explain", "export",    "fix",     "infer",
                                                        "query",   "questions", "sparql",  "update"};
constexpr std::array commands{answersCommand, checkCommand,     convertCommand, diffCommand,
                              explainCommand, exportCommand,    fixCommand,     inferCommand,
                              queryCommand,   questionsCommand, sparqlCommand,  updateCommand};

std::string help()
{
    return Text::tr("usage: ontogauge-cli COMMAND [options]\n\n"
                    "Checks ontologies against constraints, and says how complete their knowledge is.\n\n"
                    "Commands:\n"
                    "  check FILE...                  report violations and completeness\n"
                    "  diff OLD NEW                   compare two versions by meaning, or with --git REV\n"
                    "  explain FILE... --focus NAME   say why an object passes or violates each constraint\n"
                    "  fix FILE...                    make the safe fixes, in place\n"
                    "  update UPDATE.ru FILE...       run a SPARQL update, in place\n"
                    "  query QUERY.rq FILE...         run a SPARQL query over what is stated or inferred\n"
                    "  questions FILE...              write what is missing as a sheet of questions\n"
                    "  answers SHEET FILE...          turn a filled-in sheet into statements\n"
                    "  infer FILE...                  write what the reasoner concludes, as N-Triples\n"
                    "  sparql FILE...                 write each constraint as a SPARQL query\n"
                    "  export FILE... --to shacl      write the constraints as SHACL, or as RDF-CV\n"
                    "  convert FILE                   write the statements as read, as N-Triples or Turtle\n\n"
                    "Options:\n"
                    "  --help                         this help; after a command, that command's options\n"
                    "  --version                      the version\n\n"
                    "Exit status: 0 passed, 1 failed, 2 the run could not be done.\n")
        .str();
}

ExitStatus run(const QStringList& arguments)
{
    if (arguments.isEmpty()) {
        std::cerr << help();
        return ExitStatus::NotDone;
    }
    const std::string name = arguments.front().toStdString();
    if (name == "--help" || name == "-h" || name == "help" || name == "--version") {
        std::cout << (name == "--version" ? versionLine() + '\n' : help());
        return ExitStatus::Passed;
    }
    if (const auto found = std::ranges::find(commandNames, name); found != commandNames.end())
        return commands.at(static_cast<std::size_t>(found - commandNames.begin()))(arguments);
    const std::string_view likely = closest(name, commandNames);
    throw InputError(likely.empty() ? Text::tr("There is no command “%1”. See --help.").with(name)
                                    : Text::tr("There is no command “%1”. Did you mean %2?").with(name, likely));
}

} // namespace

int main(int argc, char* argv[])
{
    std::ios::sync_with_stdio(false);
    useUtf8();
    const Application application(argc, argv);
    try {
        return static_cast<int>(run(QCoreApplication::arguments().mid(1)));
    } catch (const InputError& error) {
        print(error.errors());
    } catch (const std::exception& error) {
        std::cerr << "ontogauge-cli: " << error.what() << '\n';
    }
    return static_cast<int>(ExitStatus::NotDone);
}
