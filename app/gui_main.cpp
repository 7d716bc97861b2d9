#include "app/environment.h"
#include "app/options.h"
#include "ui/shell/status_bar.h"
#include "ui/shell/workbench.h"

#include <QApplication>
#include <QSettings>

#include <iostream>

namespace {

using namespace ontogauge::app;
using namespace ontogauge::ui;

constexpr int notDone = 2;

struct Opening {
    Workspace workspace;
    std::string path;         ///< The workspace file, if one was named.
    bool hasLanguage = false; ///< Whether `--language` was given for the labels.
    bool isStrict = false;    ///< Whether `--strict` was given.
};

/// Parses the command line, which needs no display. Returns nullopt if it printed the help or the version.
std::optional<Opening> readArguments(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    setProcessLocale(systemLocale());
    Options options("ontogauge [FILE...] [options]",
                    Text::tr("Opens the window, and checks the constraints among the files."));
    options.addChecking();
    options.addBaseline();
    options.addNetwork();
    options.addFlag("strict", Text::tr("If anything given was not checked, show the list of it at once."));
    if (!options.parse(QCoreApplication::arguments()))
        return std::nullopt;
    Opening opening{options.workspace()};
    if (std::ranges::any_of(options.files(), isWorkspacePath))
        opening.path = options.files().front();
    opening.hasLanguage = options.isSet("language");
    opening.isStrict = options.isSet("strict");
    return opening;
}

void requireDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty))
        throw InputError(Text::tr("There is no display for the window. For a report, use ontogauge-cli check.").str());
#endif
}

int run(int argc, char** argv)
{
    std::optional<Opening> opening = readArguments(argc, argv);
    if (!opening)
        return 0;
    requireDisplay();
    // The arguments are already parsed, so QApplication gets only the program's name.
    int nameOnly = 1;
    const QApplication application(nameOnly, argv);
    QApplication::setApplicationName("Ontogauge");
    QApplication::setDesktopFileName("org.ontogauge.Ontogauge");
    QApplication::setApplicationVersion(QString::fromStdString(versionLine()).section(' ', -1));
    QSettings settings("ontogauge", "ontogauge");
    Workbench workbench(settings);
    MainWindow& window = workbench.window();
    std::string& language = opening->workspace.request.sources.language;
    if (opening->hasLanguage)
        window.controller().setUsualLanguage(language);
    else if (opening->path.empty())
        language = workbench.labelLanguage();
    if (opening->isStrict)
        window.findChild<StatusBar*>()->showNextNotChecked();
    window.saver().open(opening->workspace, opening->path);
    window.show();
    window.saver().offerRecovery();
    return QApplication::exec();
}

} // namespace

int main(int argc, char* argv[])
{
    useUtf8();
    try {
        return run(argc, argv);
    } catch (const InputError& error) {
        for (const Diagnostic& diagnostic : error.errors())
            std::cerr << "ontogauge: " << diagnostic.text() << '\n';
    } catch (const std::exception& error) {
        std::cerr << "ontogauge: " << error.what() << '\n';
    }
    return notDone;
}
