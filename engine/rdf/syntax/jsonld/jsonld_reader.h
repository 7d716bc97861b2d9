#pragma once

#include "engine/rdf/syntax/reading.h"

namespace ontogauge::rdf {

/// Reads JSON-LD 1.1. Remote contexts come from `reading.linked`.
void readJsonLd(const FileReading& reading);

} // namespace ontogauge::rdf
