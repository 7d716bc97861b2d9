#include "app/console.h"

#include "app/commands.h"
#include "engine/base/atomic_save.h"
#include "engine/base/diagnostic_list.h"
#include "engine/base/text.h"
#include "engine/output/report/report.h"

#include <QGuiApplication>

#include <filesystem>
#include <iostream>
#include <set>

#include <unistd.h>

namespace ontogauge::app {
namespace {

constexpr std::string_view eraseLine = "\r\033[K";

std::unique_ptr<QCoreApplication>& theApplication()
{
    static std::unique_ptr<QCoreApplication> application;
    return application;
}

} // namespace

Application::Application(int& argc, char** argv)
{
    theApplication() = std::make_unique<QCoreApplication>(argc, argv);
    setProcessLocale(systemLocale());
}

Application::~Application()
{
    theApplication().reset();
}

void Application::loadFonts()
{
    static std::string name = "ontogauge-cli";
    static std::array<char*, 2> arguments{name.data(), nullptr};
    static int count = 1;
    theApplication().reset();
    // Qt embeds fonts in hash table order, so fix the seed to get reproducible PDFs.
    QHashSeed::setDeterministicGlobalSeed();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Silence Qt's warnings about desktop services that a build machine lacks.
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
            if (type != QtFatalMsg)
                return;
            std::cerr << "ontogauge-cli: " << Text::tr("A PDF cannot be written: %1").with(text.toStdString()) << '\n';
            std::_Exit(static_cast<int>(ExitStatus::NotDone));
        });
    theApplication() = std::make_unique<QGuiApplication>(count, arguments.data());
    qInstallMessageHandler(usual);
    setProcessLocale(currentLocale());
}

Progress::Progress()
{
    if (isatty(STDERR_FILENO) == 0)
        return;
    m_job.onProgress = [this](const JobStage& stage, double share) {
        const std::string line =
            stage.text() + (share < 0 ? "…" : ' ' + std::to_string(static_cast<int>(share * 100)) + '%');
        if (std::exchange(m_shown, line) != line)
            std::cerr << eraseLine << line << std::flush;
    };
}

Progress::~Progress()
{
    if (!m_shown.empty())
        std::cerr << eraseLine << std::flush;
}

void print(const Diagnostics& diagnostics)
{
    for (const Diagnostic& diagnostic : withoutRepeats(diagnostics))
        std::cerr << (diagnostic.file.empty() ? "ontogauge-cli: " : "") + diagnostic.text() + '\n';
}

void printNote(const std::string& sentence)
{
    std::cerr << "ontogauge-cli: " << sentence << '\n';
}

Diagnostics warningsOfReading(const Review& review)
{
    const std::set<Diagnostic> ofVerdicts(review.result->warnings.begin(), review.result->warnings.end());
    Diagnostics said = review.diagnostics;
    std::erase_if(said, [&](const Diagnostic& diagnostic) { return ofVerdicts.contains(diagnostic); });
    return said;
}

void printPartlyUsed(const Review& review)
{
    if (!review.partlyUsed.empty())
        print({{.level = Diagnostic::Level::Warning,
                .message = partlyUsedNote(review) + ' ' +
                           Text::tr("The text and JSON reports of check have the list.").str()}});
}

std::shared_ptr<const Review> reviewOrFail(const Request& request)
{
    const Sources& sources = request.sources;
    if (request.endpoint.address.empty()
            ? sources.files.empty()
            : allFiles(sources).empty() && sources.queryPaths.empty() && sources.queryProfile.empty())
        throw InputError(Text::tr("Name at least one file. See --help.").str());
    return reviewOrThrow(request, Progress().job());
}

std::string constraintNamed(const Model& model, const std::string& name)
{
    std::vector<std::string> ids;
    for (const Constraint& constraint : model.constraints)
        if (constraint.id == name || localName(constraint.id) == name || model.title(constraint) == name)
            ids.push_back(constraint.id);
    if (ids.size() != 1)
        throw InputError((ids.empty() ? Text::tr("There is no constraint called “%1”.")
                                      : Text::tr("“%1” could be any of %2. Give the id."))
                             .with(name, listed(ids)));
    return ids.front();
}

void writeOutput(const std::string& path, const std::vector<std::string>& inputs,
                 const std::function<void(std::ostream&)>& write)
{
    if (path.empty() || path == "-") {
        write(std::cout);
        if (!std::cout.flush())
            throw InputError(Text::tr("Cannot write to standard output.").str());
        return;
    }
    for (const std::string& file : inputs)
        if (std::error_code ignored; std::filesystem::equivalent(path, file, ignored))
            throw InputError(
                Text::tr("--output names %1, which is one of the input files. Choose another name.").with(file));
    saveFile(path, write);
}

} // namespace ontogauge::app
