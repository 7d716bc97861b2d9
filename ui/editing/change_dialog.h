#pragma once

#include "ui/editing/edit_session.h"

class QDialog;
class QWidget;

namespace ontogauge::ui {

class Controller;

/// An edit that the user sees before it is made.
struct Proposal {
    QString name;        ///< The heading, and the name of the undo step.
    QString explanation; ///< Whole sentences on what it does or leaves out. May be empty.
    /// Called on another thread, so it may read only what it has captured by value. It may throw InputError.
    std::function<Change(const Job&)> make;
};

/// Opens a dialog, named "changeDialog", that shows the diff of each file and then what the reasoner makes of the edit.
/// Its button "applyChange" makes the edit as one undo step, after which `done` is called. It deletes itself.
QDialog* proposeChange(QWidget* parent, Controller& controller, EditSession& session, Proposal proposal,
                       EditSession::Done done = {});

} // namespace ontogauge::ui
