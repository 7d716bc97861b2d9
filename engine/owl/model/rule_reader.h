#pragma once

#include "engine/owl/model/expression_reader.h"

namespace ontogauge::owl {

/// Reads the SWRL rule whose `swrl:head` triple is `head`. Throws InputError if the rule is malformed, or unsafe: a
/// variable of its head is not in its body.
[[nodiscard]] Rule readRule(Ontology& ontology, ExpressionReader& reader, const Triple& head);

} // namespace ontogauge::owl
