#pragma once

#include "engine/owl/syntax/obo/layout.h"

namespace ontogauge::owl::editing {

/// Turns the changes to axioms into changes to clauses. Adds to `implied` the statements by which the reading of the
/// new text may differ from the edit.
[[nodiscard]] Patch patchClauses(const OboLayout& layout, const AxiomChanges& changes, Statements& implied);

[[nodiscard]] inline bool isTagProperty(std::string_view iri, std::string_view tag)
{
    return iri == propertyOf(*obo::findTag(tag));
}

} // namespace ontogauge::owl::editing
