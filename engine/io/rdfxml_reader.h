#pragma once

#include "engine/io/reading.h"

namespace ontogauge {

void readRdfXml(const FileReading& reading);

} // namespace ontogauge
