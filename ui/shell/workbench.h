#pragma once

#include "ui/shell/main_window.h"

namespace ontogauge::ui {

/// Keeps a window in the user's language. When that changes, a new window takes over the open files.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// `settings` must outlive it.
    explicit Workbench(QSettings& settings);

    [[nodiscard]] MainWindow& window() { return *m_window; }
    /// The tag of the labels that suit the program's language, or the system's where the program does not have that.
    [[nodiscard]] std::string labelLanguage() const;

private:
    void makeWindow();
    void changeLanguage(const QString& tag);

    QSettings& m_settings;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace ontogauge::ui
