#pragma once

#include <QSettings>
#include <QTimer>

#include "engine/validation/review/review.h"
#include "tests/support/files.h"
#include "ui/editing/edit_session.h"
#include "ui/shell/main_window.h"

namespace ontogauge::testing {
using namespace ui;

/// Set ONTOGAUGE_SCREENSHOTS to a folder in order to look at what the tests see.
void photograph(QWidget& widget, const QString& name);

/// A window, and a user who answers its dialogs with the texts of buttons or with paths.
class Desk {
public:
    /// The window keeps its settings and unsaved edits in `scratch`.
    explicit Desk(const Scratch& scratch);

    /// Waits until the results are current.
    [[nodiscard]] bool settle();
    /// Waits for all the work that is under way, and for what follows from it.
    [[nodiscard]] bool rest();
    [[nodiscard]] bool open(const QString& path);
    /// Calls `start`, which must pass its argument to an edit, and waits for the result of that.
    EditResult edit(const std::function<void(EditSession::Done)>& start);
    /// By its object name.
    void trigger(const char* action) const;
    [[nodiscard]] const Model& model();
    [[nodiscard]] std::size_t violations();
    /// What the banner about edits says; empty if it is hidden.
    [[nodiscard]] QString advice() const;

    QSettings settings;
    MainWindow window{settings};
    EditSession& edits = window.edits();
    QTimer user;         ///< Stop it to work a dialog yourself.
    QStringList answers; ///< For the dialogs to come. One without an answer is rejected.
    QStringList asked;   ///< The object names of the dialogs so far.

private:
    void answer();
};

} // namespace ontogauge::testing
