#pragma once

#include "engine/authoring/queries/result_table.h"
#include "engine/rdf/query/results/result_writer.h"

namespace ontogauge::authoring {

/// Writes the rows in a format that can hold them: see `query::canHold`. Turtle abbreviates IRIs with the prefixes of
/// the table's graph. Throws Cancelled.
void writeResultTable(std::ostream& out, query::ResultFormat format, const ResultTable& table, const Job& job = {});

} // namespace ontogauge::authoring
