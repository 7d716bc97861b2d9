#pragma once

#include "engine/owl/syntax/obo/stanza_mapping.h"

namespace ontogauge::owl::parsing::obo {

/// Adds the axioms of the header's `owl-axioms` clauses. Each holds a document in the functional syntax, as the OWL API
/// writes it, or bare axioms, which may run on into the next clause.
void addOwlAxioms(const Frame& header, const FileContext& context, SourceText& source, OntologyBuilder& builder,
                  Declarations& declarations);

} // namespace ontogauge::owl::parsing::obo
