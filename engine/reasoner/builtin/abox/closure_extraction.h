#pragma once

// The steps that fill a closure in from a materialiser that has run, in their order.

#include "engine/reasoner/builtin/abox/materialiser.h"
#include "engine/reasoner/builtin/closure.h"

namespace ontogauge::reasoner {

void chooseRepresentatives(Closure& closure, const Materialiser& facts);
void collectTypes(Closure& closure, const Materialiser& facts, const Job& job);
/// `incremental` is that of `facts`, or null.
void collectRelations(Closure& closure, Materialiser& facts, const IncrementalStart* incremental, const Job& job);
/// A constraint may use a predicate of RDF or OWL as a relation. What is entailed for it is then known. This needs the
/// hierarchy.
void addEntailedVocabulary(Closure& closure);

/// Sets `byName` and `ranks`, and needs only the closure's rules. `sorted` has any terms that are known to be in order,
/// with `noTerm` here and there.
void orderNames(Closure& closure, std::vector<TermId> sorted, const Job& job);

} // namespace ontogauge::reasoner
