#include "ui/shell/commands.h"

#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace ontogauge::ui {

void applyChosenTheme(const QSettings& settings)
{
    const QString name = settings.value("theme").toString();
    applyTheme(name == "light" ? Theme::Light : name == "dark" ? Theme::Dark : Theme::System);
}

void addLanguageCommands(const Shell& shell, const std::function<void(const QString&)>& choose)
{
    QMenu* menu = shell.menus.view->addMenu(qt(Text::tr("&Language")));
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& tag, const QString& text) {
        QAction* action = makeAction(menu, qPrintable("language." + tag), text, [=] { choose(tag); });
        action->setCheckable(true);
        menu->addAction(group->addAction(action));
        QObject::connect(menu, &QMenu::aboutToShow, action, [=, &settings = shell.settings] {
            action->setChecked(settings.value("language").toString() == tag);
        });
    };
    add({}, qt(Text::tr("As the &system")));
    // Each language has its native name, so that users can find theirs in any locale.
    add("en", "&English");
    add("fr", "&Français");
    add("de", "&Deutsch");
}

void addThemeCommands(const Shell& shell)
{
    QMenu* menu = shell.menus.view->addMenu(qt(Text::tr("T&heme")));
    auto* group = new QActionGroup(menu);
    const auto add = [&](const char* name, const Text& text) {
        QAction* action = makeAction(menu, name, qt(text), [name, &settings = shell.settings] {
            settings.setValue("theme", name);
            applyChosenTheme(settings);
        });
        action->setCheckable(true);
        action->setChecked(shell.settings.value("theme", "system") == name);
        menu->addAction(group->addAction(action));
    };
    add("system", Text::tr("As the &system"));
    add("light", Text::tr("&Light"));
    add("dark", Text::tr("&Dark"));
}

} // namespace ontogauge::ui
