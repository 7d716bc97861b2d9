#pragma once

#include "engine/owl/model/expression_reader.h"

namespace ontogauge::owl {

/// Reads the SWRL rule that has this `swrl:head` statement. Throws InputError if it is malformed, or if a variable of
/// its head is not in its body.
[[nodiscard]] Rule readRule(Ontology& ontology, ExpressionReader& reader, const Triple& head);

} // namespace ontogauge::owl
