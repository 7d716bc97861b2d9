#pragma once

class QToolBar;
class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;
class EditSession;
class Saver;
struct Menus;

/// Save and Save workspace as, Undo and Redo, and the choice of where new statements go.
void addEditCommands(QWidget* window, const Menus& menus, QToolBar& toolBar, Controller& controller,
                     EditSession& session, Saver& saver);

} // namespace ontogauge::ui
