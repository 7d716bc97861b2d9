#pragma once

#include "ui/common/controller.h"

namespace ontogauge::ui {

/// A kind of file to write.
struct FileType {
    QString description;
    QString suffix; ///< Without the dot.
};

// These open a file dialog and return at once. They act when the user has chosen.

void askToOpen(QWidget* parent, Controller& controller);
void askToAdd(QWidget* parent, Controller& controller, Controller::FileRole role);
/// Asks for one existing file. With no `type`, the dialog filters for ontologies.
void askForFile(QWidget* parent, Controller& controller, const QString& title, const std::optional<FileType>& type,
                std::function<void(const QString& path)> take);
/// The suggested name is that of the first open file, followed by `stem`.
void askWhereToSave(QWidget* parent, const Controller& controller, const QString& stem, const FileType& type,
                    std::function<void(const QString& path)> save);

} // namespace ontogauge::ui
