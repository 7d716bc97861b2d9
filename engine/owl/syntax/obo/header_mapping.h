#pragma once

#include "engine/owl/syntax/obo/clause_mapping.h"

namespace ontogauge::owl::parsing::obo {

/// Gives the builder what the header of a file maps to, but for its `owl-axioms`: section 5.0 of the OBO 1.4 syntax.
void addHeaderFrame(const Frame& header, const Identifiers& ids, SourceText& source, OntologyBuilder& builder,
                    Declarations& declarations);

} // namespace ontogauge::owl::parsing::obo
