#pragma once

#include "engine/reasoner/builtin/closure.h"

// What a closure entails, spelt out as RDF triples: a predicate at a time, as (subject, object) pairs in no order.
// Equal individuals have each triple under each of their names.
namespace ontogauge::reasoner {

/// Which pairs of a property count: see docs/modes.md.
enum class Relations : std::uint8_t { Stated, Known };

/// The predicates for which `entailedPairs` may give any: `rdf:type` for named classes, `rdfs:subClassOf` between
/// named classes, `owl:sameAs`, and the properties that relate individuals.
[[nodiscard]] std::vector<TermId> entailedPredicates(const Closure& closure);

/// Throws InputError if a transitive closure is too large to list.
[[nodiscard]] std::vector<Pair> entailedPairs(const Closure& closure, TermId predicate, Relations relations);

} // namespace ontogauge::reasoner
