#pragma once

#include "engine/authoring/terms/sheet_parts.h"
#include "engine/rdf/graph/statement.h"
#include "ui/layer.h"

#include <optional>

namespace ontogauge::ui {

class EditSession;

/// What a form edits. Rows are named by their keys, which outlast the sheet.
struct RowTarget {
    SheetPart part = SheetPart::Annotation;
    std::optional<std::uint64_t> old;   ///< Nothing for a new row.
    std::optional<std::uint64_t> owner; ///< For a source: the row that it annotates.
    std::string property;               ///< For a new annotation or fact: the one to start with. May be empty.
};

/// An annotation or axiom that is typed but not applied.
struct RowDraft {
    std::string term;
    RowTarget target;
    Statement typed; ///< The property and value of an annotation. An axiom is just the text of the object.
};

/// Has the session keep the draft, or none, so that it survives a kill.
void keepRowDraft(EditSession& session, const std::optional<RowDraft>& draft);
[[nodiscard]] std::optional<RowDraft> keptRowDraft(const EditSession& session);

} // namespace ontogauge::ui
