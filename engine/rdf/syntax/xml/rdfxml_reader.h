#pragma once

#include "engine/rdf/syntax/reading.h"

namespace ontogauge::rdf {

void readRdfXml(const FileReading& reading);

} // namespace ontogauge::rdf
