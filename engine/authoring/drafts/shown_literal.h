#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// Returns the literal that `Names::text` shows, or `noTerm`. White space is ignored, since `Names::text` tidies it.
[[nodiscard]] TermId shownLiteral(const Model& model, TermId node, TermId property);

} // namespace ontogauge::authoring
