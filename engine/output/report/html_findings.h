#pragma once

#include "engine/output/report/digest.h"

namespace ontogauge::output {

/// The filters and the list, as `resources/report/report.js` expects them.
void writeHtmlFindings(const Report& report, const Digest& digest, std::ostream& out);

} // namespace ontogauge::output
