#pragma once

#include "engine/authoring/terms/term_types.h"
#include "ui/common/controller.h"
#include "ui/editing/edit_session.h"

class QSettings;

namespace ontogauge::ui {

/// Where a new term is to go.
struct NewTermPlace {
    TermType type = TermType::Class; ///< The user may choose another.
    std::string beside;              ///< The IRI of its parent or sibling; empty for the top of the tree.
    bool isSibling = false;
};

/// Opens the dialog "newTermDialog". `added` gets the IRI once the term is in its file. The settings keep the user's
/// range of ids.
void askForNewTerm(QWidget* parent, Controller& controller, EditSession& session, QSettings& settings,
                   const NewTermPlace& place, std::function<void(const std::string& iri)> added);

} // namespace ontogauge::ui
