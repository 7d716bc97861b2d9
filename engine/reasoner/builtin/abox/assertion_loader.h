#pragma once

#include "engine/reasoner/builtin/abox/abox.h"

namespace ontogauge::reasoner {

struct IncrementalStart;

/// A test of whether reasoning takes the statements with a given predicate as property assertions.
[[nodiscard]] std::function<bool(TermId)> relationTest(const RuleBase& rules);

/// Adds the asserted types, equalities and inequalities, and the types that follow from what a term is used as. With
/// `incremental`, only the `rdf:type` statements that it lists are read.
void loadIndividualAssertions(ABox& abox, const IncrementalStart* incremental);

/// Adds the asserted, computed and reflexive pairs of the properties that `wanted` accepts to `store`, between their
/// present representatives. With `incremental`, only the statements that it lists are read.
void loadPropertyAssertions(const ABox& abox, EdgeStore& store, const std::function<bool(TermId)>& wanted,
                            const IncrementalStart* incremental);

/// Adds types, equalities and relations that have no proof: those that the DL reasoner found, or that a trial supposes.
void loadGivenFacts(ABox& abox, const GivenFacts& facts);

/// Loads the types and the relations that SHACL rules added. The relations are known, but not stated.
void loadRuleFacts(ABox& abox);

} // namespace ontogauge::reasoner
