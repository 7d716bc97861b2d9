#pragma once

// The steps that copy a complete ABox into a Closure. Call them in this order.

#include "engine/reasoner/builtin/abox/abox.h"
#include "engine/reasoner/builtin/closure.h"

namespace ontogauge::reasoner {

struct IncrementalStart;

/// Picks the least name of each set of equal terms, so that no result depends on the order of the merges.
void chooseRepresentatives(Closure& closure, const ABox& abox);
void collectTypes(Closure& closure, const ABox& abox, const Job& job);
/// Sets the known and the stated relations. `incremental` is what the run resumed from, or null.
void collectRelations(Closure& closure, ABox& abox, const IncrementalStart* incremental, const Job& job);
/// A constraint may use a predicate of RDF or OWL as a property, as in `rdfs:subClassOf min 1`. This adds the entailed
/// pairs of those that are so used. It needs the class hierarchy.
void addEntailedVocabulary(Closure& closure);

/// Sets `byName` and `ranks`. It needs only the closure's rules, so it can run beside the reasoning. `sorted` holds
/// terms that are known to be in order, such as those of the previous run; any `noTerm` in it is skipped.
void orderNames(Closure& closure, std::vector<TermId> sorted, const Job& job);

} // namespace ontogauge::reasoner
