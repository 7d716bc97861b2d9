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

/// Does a dry run of each repair before making it. This panel appears, to ask for confirmation, only if the repair
/// would cause a clash or an unsatisfiable class.
class RepairGuard : public QFrame {
    Q_OBJECT

public:
    RepairGuard(Controller& controller, EditSession& edits);

    /// `name` is the name of the undo step. An earlier repair that is still pending is dropped.
    void propose(const QString& name, Change change);
    [[nodiscard]] bool isTrying() const { return m_trying.isRunning() || m_isApplying; }

signals:
    void tryingChanged();
    /// The confirmation panel has closed.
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
    bool m_isApplying = false;
    JobSlot m_trying;
};

} // namespace ontogauge::ui
