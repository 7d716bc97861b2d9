#pragma once

#include "engine/authoring/edit/change_plan.h"
#include "engine/authoring/edit/workspace.h"
#include "ui/layer.h"

#include <QStringList>

class QWidget;

namespace ontogauge::ui {

// Modal dialogs about edits. Those that return a path return an empty one if the user cancels.

/// Shows a message box with a button for each choice and one to cancel. Returns the index of the choice, or -1. `name`
/// is the object name of the box, and the first choice is the default.
int askToChoose(QWidget* parent, const char* name, const QString& heading, const QString& text,
                const QStringList& choices, const QString& cancel = {});

/// Asks where to write a file, starting from `suggestion`, or from the user's documents if that cannot be written.
[[nodiscard]] std::string askForPath(QWidget* parent, const QString& title, const std::string& suggestion,
                                     const QString& filter, bool replaces = true);

/// Asks where to save a copy of an open file, in its own syntax or in Turtle.
[[nodiscard]] std::string askWhereToCopy(QWidget* parent, const Sources& sources, const std::string& path,
                                         bool inTurtle);
/// Says why a file cannot be changed and offers a copy. Returns the path for the copy.
[[nodiscard]] std::string askForCopy(QWidget* parent, const Sources& sources, const Unwritable& obstacle);
/// Asks where new constraints go, when `suggestion`, beside the ontology, cannot be written.
[[nodiscard]] std::string askForConstraintsFile(QWidget* parent, const Sources& sources, const std::string& suggestion);
/// Returns nothing if the user cancels, and an empty path if each statement is to go beside its subject.
[[nodiscard]] std::optional<std::string> askForRepairsFile(QWidget* parent, const Workspace& workspace);

} // namespace ontogauge::ui
