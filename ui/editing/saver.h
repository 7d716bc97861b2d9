#pragma once

#include "engine/authoring/edit/recovery.h"
#include "ui/editing/edit_session.h"

#include <QThreadPool>
#include <QTimer>

namespace ontogauge::ui {

class Controller;

/// Keeps a window's controller and edit session in sync, and makes sure that no edit is lost: it saves, asks before
/// files close, and stores unsaved edits for recovery after a crash.
class Saver : public QObject {
    Q_OBJECT

public:
    /// `window` is the parent of the dialogs.
    Saver(QWidget* window, Controller& controller, EditSession& session, const QString& recoveryFolder);

    /// Starts afresh without asking. `path` is empty for files that have no workspace.
    void open(const Workspace& workspace, const std::string& path);
    /// Asks about the edits that a killed program left behind, if there are any. Call it before any edit is made.
    void offerRecovery();

    [[nodiscard]] bool isModified() const;
    [[nodiscard]] const std::string& workspacePath() const { return m_path; }
    /// Returns the sources that reopen the current state: the workspace file, or else the open files that exist.
    [[nodiscard]] Sources bookmark() const;

    // These return false if something is left unsaved.

    /// Saves the edited files, and the workspace if it has a file: all of them, or none.
    bool save();
    bool saveWorkspaceAs();
    /// Offers to save. Also returns true if the user discards the edits.
    bool mayClose();

signals:
    /// `isModified` or `workspacePath` may have changed.
    void changed();
    void saved();
    /// The files that have unsaved edits and have changed on disk; often none.
    void conflictsFound(const QStringList& paths);
    void troubled(const QString& headline, const QString& advice);

private:
    bool admit(Request& request, bool afresh);
    bool admitWorkspace(Request& request);
    void start(const std::string& path);
    void recheck();
    void lookAtDisk();
    void keepForRecovery();
    /// The text of each file that Save would write.
    [[nodiscard]] std::map<std::string, Bytes> textsToSave() const;
    /// Saves off the GUI thread. Returns the error if that fails.
    [[nodiscard]] std::optional<Diagnostic> write(const std::map<std::string, Bytes>& texts,
                                                  const std::vector<std::string>& overwritten);
    /// Asks what to do about a failed save, and does it. Returns false if the user gives up.
    bool overcome(const Diagnostic& failure, std::vector<std::string>& overwritten);
    bool chooseWorkspacePath();

    QWidget* m_window;
    Controller& m_controller;
    EditSession& m_session;
    Recovery m_recovery;
    QThreadPool m_keeper; ///< One thread that writes the recovery file. Wait for it before using `m_recovery`.
    QTimer m_keeping;     ///< Delays that write, so that a burst of edits is written once.
    std::string m_path;
    std::string m_savedText; ///< The workspace file's text when it was opened or last saved.
    bool m_inStep = false;   ///< Set while the controller and the session are being synchronised.
    bool m_isWriting = false;
};

} // namespace ontogauge::ui
