#pragma once

#include "engine/authoring/terms/term_types.h"
#include "ui/common/controller.h"
#include "ui/editing/edit_session.h"

class QSettings;

namespace ontogauge::ui {

/// Where a new term is to go.
struct NewTermPlace {
    /// A child or a sibling starts with the type of the term `beside`. `InTree` is a child only if the types agree.
    enum class Relation : std::uint8_t { InTree, Child, Sibling };

    TermType type = TermType::Class; ///< The user may choose another.
    std::string beside;              ///< The IRI of its parent or sibling; empty for the top of the tree.
    Relation relation = Relation::InTree;
};

/// Opens the dialog "newTermDialog". `added` gets the IRI once the term is in its file. The settings keep the user's
/// range of ids.
void askForNewTerm(QWidget* parent, Controller& controller, EditSession& session, QSettings& settings,
                   const NewTermPlace& place, std::function<void(const std::string& iri)> added);

} // namespace ontogauge::ui
