#pragma once

#include <QPointer>
#include <QStatusBar>
#include <QTimer>

#include "ui/shell/notes.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace ontogauge::ui {

struct Menus;

/// Shows facts about the review, as buttons that open their lists, and the progress of jobs, with Cancel.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Controller& controller);

    void addCommands(const Menus& menus);
    /// Opens the list of warnings with the next review, if that leaves anything not checked.
    void showNextNotChecked();

signals:
    void filesWanted();

private:
    void showFacts();
    void showProgress();
    void showNotes(StatusDetail notes);

    Controller& m_controller;
    QToolButton* m_files;
    QToolButton* m_own;
    QLabel* m_facts;
    std::array<QToolButton*, 4> m_notes{};            ///< By StatusDetail.
    std::array<QPointer<NotesDialog>, 4> m_dialogs{}; ///< By StatusDetail.
    QLabel* m_announcement;
    QLabel* m_stage;
    QProgressBar* m_progress;
    QAction* m_cancel;
    QWidget* m_work;
    QTimer m_patience; ///< Quick work shows no progress, which would only flicker.
    QTimer m_fading;
};

} // namespace ontogauge::ui
