#pragma once

#include "engine/owl/layer.h"
#include "engine/rdf/syntax/reading.h"

namespace ontogauge::owl {

// Each reader adds the triples that "OWL 2 Mapping to RDF Graphs" gives for a document, and its SWRL rules in the
// `swrl:` vocabulary, to the file that `reading.graph` has begun. Each throws InputError, also for nesting more than
// 1,000 deep.

void readOwlXml(const FileReading& reading);
void readFunctional(const FileReading& reading);
void readManchester(const FileReading& reading);
void readObo(const FileReading& reading);

} // namespace ontogauge::owl
