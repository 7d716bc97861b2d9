#include "app/commands.h"
#include "app/console.h"
#include "app/options.h"
#include "engine/authoring/interview/agenda.h"
#include "engine/authoring/interview/sheet_import.h"
#include "engine/base/atomic_save.h"

#include <iostream>

namespace ontogauge::app {

ExitStatus questionsCommand(const QStringList& arguments)
{
    constexpr std::array<std::string_view, 2> formats{"csv", "json"};
    Options options("ontogauge-cli questions FILE... [options]",
                    Text::tr("Writes the questions of an interview in order, as a sheet for an expert to fill in."));
    options.addChecking();
    options.addValue("format", "csv|json", Text::tr("The default is csv, or what the extension of --output says."));
    options.addValue("output", "PATH", Text::tr("Write here, not to standard output."));
    options.addValue("constraint", "NAME", Text::tr("Only the questions of the constraint with this id or label."));
    options.addValue("depth", "N", Text::tr("Ask about new objects up to N answers away. The default is 1."));
    options.addValue("by", "NAME", Text::tr("Leave out what this expert has said they do not know."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    const bool json =
        options.choice("format", formats, formatOfPath(options.value("output")) == Format::Json ? 1 : 0) == 1;
    if (!isStream(options.value("output")))
        refuseToReplaceAnswers(options.value("output"));
    Limits limits;
    limits.depth = static_cast<std::uint32_t>(options.number("depth", 0, 1000).value_or(limits.depth));

    const std::shared_ptr<const Review> review = reviewOrFail(options.request());
    print(review->diagnostics);
    printPartlyUsed(*review);
    if (options.isSet("constraint"))
        limits.constraintId = constraintNamed(review->model(), options.value("constraint"));
    const Agenda agenda(std::make_shared<const Questioner>(review, options.value("by")), limits);
    const Questions questions = agenda.all();
    std::set<std::pair<std::uint32_t, TermId>> asked;
    for (const Question& question : questions)
        asked.emplace(question.constraint, question.focus);
    if (const auto left = static_cast<std::ptrdiff_t>(agenda.size() - asked.size()); left != 0)
        std::cerr << "ontogauge-cli: "
                  << Text::tr("%n {violation has|violations have} no question: the object has no IRI, the question is "
                              "settled, or it is a matter for the modeller.",
                              nullptr, left)
                         .str()
                  << '\n';
    writeOutput(options.value("output"), review->inputs(),
                [&](std::ostream& out) { (json ? writeQuestionsJson : writeSheet)(*review, questions, out); });
    return ExitStatus::Passed;
}

ExitStatus answersCommand(const QStringList& arguments)
{
    Options options(
        "ontogauge-cli answers SHEET.csv FILE... --output answers.ttl [options]",
        Text::tr("Turns a filled-in sheet into statements. Give the files and options that it was made with.\n"
                 "Exit status: 0 every row was taken, 1 some were left out, 2 not done."));
    options.addChecking();
    options.addValue("output", "PATH", Text::tr("The file of answers, which is added to if it exists."));
    options.addValue("by", "NAME", Text::tr("Who answered. The default is the sheet's name."));
    if (!options.parse(arguments))
        return ExitStatus::Passed;
    if (options.files().size() < 2)
        throw InputError(Text::tr("Name the sheet, and then the files that it was made from.").str());
    const std::string path =
        options.value("output") == "-" || isStream(options.value("output")) ? "" : options.value("output");
    Diagnostics warnings;
    const Sheet sheet = readSheet(options.takeFirstFile(), warnings);
    const std::string expert = options.isSet("by") ? options.value("by") : sheet.path.substr(sheet.path.rfind('/') + 1);
    const std::shared_ptr<const Review> review = reviewOrFail(options.request());
    print(warnings);
    print(review->diagnostics);

    // When writing to a stream, a placeholder path makes the trial start from an empty answer file.
    const SheetImport taken = importSheet(review, sheet, path.empty() ? "<answers>" : path, expert);
    const DryRun& trial = taken.trial;
    print(taken.refused);
    if (path.empty())
        writeOutput(options.value("output"), review->inputs(), [&](std::ostream& out) { out << trial.after; });
    else
        replaceAnswers(path, trial.before, trial.after);
    for (const std::string& object : taken.created)
        std::cerr << Text::tr("new object: %1").with(object) << '\n';
    for (const std::string& clash : trial.clashes)
        std::cerr << Text::tr("warning: the answers cause a clash: %1").with(clash) << '\n';
    for (const std::string& violation : trial.violations)
        std::cerr << Text::tr("warning: the answers cause a violation: %1").with(violation) << '\n';
    std::cerr << Text::tr("%n {row|rows} taken, %1 left out.", nullptr,
                          std::ssize(sheet.rows) - std::ssize(taken.refused))
                     .with(taken.refused.size())
              << '\n';
    return taken.refused.empty() ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace ontogauge::app
