#include "ui/shell/workbench.h"

#include "engine/base/locale.h"

#include <QGuiApplication>
#include <QSettings>

namespace ontogauge::ui {

Workbench::Workbench(QSettings& settings) : m_settings(settings)
{
    makeWindow();
}

std::string Workbench::labelLanguage() const
{
    const QString chosen = m_settings.value("language").toString();
    const QString usual = QLocale::system().uiLanguages().value(0);
    return (!chosen.isEmpty() ? chosen : QLocale(usual).language() == QLocale::C ? "en" : usual).toStdString();
}

void Workbench::makeWindow()
{
    const auto chosen = std::ranges::find(localeTags, m_settings.value("language").toString().toStdString());
    setProcessLocale(chosen == localeTags.end() ? systemLocale() : static_cast<Locale>(chosen - localeTags.begin()));
    m_window = std::make_unique<MainWindow>(m_settings);
    m_window->controller().setUsualLanguage(labelLanguage());
    // Queued, because `changeLanguage` deletes the window whose menu is still handling the click.
    connect(m_window.get(), &MainWindow::languageWanted, this, &Workbench::changeLanguage, Qt::QueuedConnection);
}

void Workbench::changeLanguage(const QString& tag)
{
    if (m_settings.value("language").toString() == tag)
        return;
    const bool quits = QGuiApplication::quitOnLastWindowClosed();
    QGuiApplication::setQuitOnLastWindowClosed(false);
    const bool isClosed = m_window->close();
    QGuiApplication::setQuitOnLastWindowClosed(quits);
    if (!isClosed)
        return;
    const bool labelsFollow = m_window->controller().request().sources.language == labelLanguage();
    const bool isWorkspace = !m_window->saver().workspacePath().empty();
    Workspace open = m_window->edits().workspace();
    open.request.sources = m_window->saver().bookmark();
    open.request.sources.unsaved.clear();
    open.request.sources.language = m_window->controller().request().sources.language;
    m_window.reset();
    m_settings.setValue("language", tag);
    if (labelsFollow)
        open.request.sources.language = labelLanguage();
    makeWindow();
    if (isWorkspace)
        m_window->controller().open(open.request.sources);
    else
        m_window->saver().open(open, {});
    m_window->show();
}

} // namespace ontogauge::ui
