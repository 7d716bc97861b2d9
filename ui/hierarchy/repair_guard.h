#pragma once

#include "engine/rdf/graph/statement.h"
#include "ui/common/job_runner.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace ontogauge::authoring {
struct Consequences;
}

namespace ontogauge::ui {

class Controller;
class EditSession;

/// Tries each repair on a copy before making it. It shows itself, and asks, only if the repair would cause a clash.
class RepairGuard : public QFrame {
    Q_OBJECT

public:
    RepairGuard(Controller& controller, EditSession& edits);

    /// `name` is that of the undo step. A repair that is still waiting is dropped.
    void propose(const QString& name, Change change);
    [[nodiscard]] bool isTrying() const { return m_trying.isRunning(); }

signals:
    void tryingChanged();
    /// The question is gone.
    void answered();

private:
    void ask(const Consequences& consequences);
    void apply();
    void dismiss();

    Controller& m_controller;
    EditSession& m_edits;
    QLabel* m_heading;
    QLabel* m_victims;
    QLabel* m_reasons;
    QPushButton* m_leave;
    QString m_name;
    Change m_change;
    JobSlot m_trying;
};

} // namespace ontogauge::ui
