#pragma once

// The steps that fill a closure in from a materialiser that has run, in their order.

#include "engine/reasoner/builtin/abox/abox.h"
#include "engine/reasoner/builtin/closure.h"

namespace ontogauge::reasoner {

struct IncrementalStart;

void chooseRepresentatives(Closure& closure, const ABox& abox);
void collectTypes(Closure& closure, const ABox& abox, const Job& job);
/// `incremental` is that of `abox`, or null.
void collectRelations(Closure& closure, ABox& abox, const IncrementalStart* incremental, const Job& job);
/// A constraint may use a predicate of RDF or OWL as a relation. What is entailed for it is then known. This needs the
/// hierarchy.
void addEntailedVocabulary(Closure& closure);

/// Sets `byName` and `ranks`, and needs only the closure's rules. `sorted` has any terms that are known to be in order,
/// with `noTerm` here and there.
void orderNames(Closure& closure, std::vector<TermId> sorted, const Job& job);

} // namespace ontogauge::reasoner
