#pragma once

#include "engine/owl/model/structure.h"

namespace ontogauge::owl {

// Canonical forms. Two values have equal ones if they differ only in what OWL 2 gives no meaning, or in what depends on
// the syntax: the order and repetition of set members, a group of one, the spelling of a count, the case of a language
// tag, an assertion written with the inverse property, and whether a property is marked with its kind. Nothing is
// inferred, so `A and (B and C)` stays different from `A and B and C`. Anonymous individuals keep their labels.

[[nodiscard]] ClassExpression canonical(ClassExpression expression);
[[nodiscard]] StructuralAxiom canonical(StructuralAxiom axiom);

} // namespace ontogauge::owl
