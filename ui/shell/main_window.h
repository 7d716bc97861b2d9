#pragma once

#include <QMainWindow>

#include "ui/common/controller.h"
#include "ui/common/page.h"
#include "ui/editing/saver.h"

class QSettings;
class QSplitter;
class QStackedWidget;

namespace ontogauge::ui {

class AnswerBook;
class FilesDialog;
class ImportFinder;

/// Puts the menus, the bars, the class tree, the pages and the inspector around one controller.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `settings` must outlive the window.
    explicit MainWindow(QSettings& settings);
    ~MainWindow() override;

    [[nodiscard]] Controller& controller() { return m_controller; }
    [[nodiscard]] EditSession& edits() { return m_edits; }
    [[nodiscard]] Saver& saver() { return m_saver; }

signals:
    /// `tag` is one of `localeTags`, or empty for the system's language.
    void languageWanted(const QString& tag);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] Menus makeMenus();
    [[nodiscard]] QToolBar* makeToolBar();
    void addPages(const Menus& menus, QToolBar* toolBar);
    void addWorkspace(const Menus& menus);
    void finishCommands(const Menus& menus, QToolBar* toolBar);
    /// Returns the splitters that have an object name, which is their key in the settings.
    [[nodiscard]] QList<QSplitter*> rememberedSplitters() const;
    void fitToolBar();
    void showFiles();
    void showMessage(const QString& title, const QString& text);

    QSettings& m_settings;
    Controller m_controller;
    EditSession m_edits{m_controller.jobs(), this};
    Saver m_saver;
    AnswerBook* m_answers;
    ImportFinder* m_imports;
    QStackedWidget* m_pages = nullptr;
    QSplitter* m_workspace = nullptr;
    FilesDialog* m_files = nullptr;
    QList<QAction*> m_shrinking; ///< The buttons that lose their text, in this order, if the toolbar is too narrow.
};

} // namespace ontogauge::ui
