#pragma once

#include <functional>

class QSettings;
class QString;
class QToolBar;
class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;
struct Menus;

/// What the window's own commands act on, and where they go.
struct Shell {
    QWidget* window;
    Controller& controller;
    QSettings& settings;
    const Menus& menus;
    QToolBar* toolBar;
};

/// Opening, adding, closing and exporting.
void addFileCommands(const Shell& shell, std::function<void()> showFiles);
/// Adds the reasoning and checking options. Their controls go at the end of the toolbar.
void addCheckCommands(const Shell& shell);
void addHelpCommands(const Shell& shell);
/// View > Language. `choose` gets a language tag, or an empty string for the system's language.
void addLanguageCommands(const Shell& shell, const std::function<void(const QString&)>& choose);
/// View > Theme.
void addThemeCommands(const Shell& shell);
/// Applies the theme that was chosen last.
void applyChosenTheme(const QSettings& settings);

} // namespace ontogauge::ui
