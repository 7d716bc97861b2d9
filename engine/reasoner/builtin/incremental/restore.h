#pragma once

#include "engine/reasoner/builtin/abox/new_type_rules.h"
#include "engine/reasoner/builtin/incremental/incremental_start.h"

namespace ontogauge::reasoner {

/// Fills a new ABox with the equalities, types and relations of the previous run, and fires on them the rules that the
/// previous run did not have. What those conclude is left pending.
void restoreABox(const IncrementalStart& start, ABox& abox, ForAllRules& forAllRules, NewTypeRules& newTypeRules);

} // namespace ontogauge::reasoner
