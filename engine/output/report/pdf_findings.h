#pragma once

#include "engine/output/report/digest.h"
#include "engine/output/report/pdf_pages.h"

namespace ontogauge::output {

/// Writes the findings as a table with a part for each group, and then the prefixes that it uses.
void writePdfFindings(const Report& report, PdfPages& pages);

} // namespace ontogauge::output
