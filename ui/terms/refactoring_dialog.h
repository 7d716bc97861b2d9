#pragma once

#include "ui/common/controller.h"
#include "ui/editing/edit_session.h"

namespace ontogauge::ui {

enum class Refactoring : std::uint8_t { Move, Rename, Deprecate, Merge, Delete };

/// Opens the dialog "refactoringDialog", which lists the term's uses and asks what else is needed, and then proposes
/// the change. Once that is made, `done` gets the IRI of the term to show next, which may be empty.
void askForRefactoring(QWidget* parent, Controller& controller, EditSession& session, Refactoring kind,
                       const std::string& iri, std::function<void(const std::string& next)> done);

} // namespace ontogauge::ui
