#pragma once

#include "ui/shell/main_window.h"

namespace ontogauge::ui {

/// Owns the main window. When the user changes the language, a new window takes over the open files.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// `settings` must outlive this object.
    explicit Workbench(QSettings& settings);

    [[nodiscard]] MainWindow& window() { return *m_window; }
    /// Returns the language tag for labels: that of the language chosen in the settings, or else the system's, even if
    /// the program has no translation for it.
    [[nodiscard]] std::string labelLanguage() const;

private:
    void makeWindow();
    void changeLanguage(const QString& tag);

    QSettings& m_settings;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace ontogauge::ui
