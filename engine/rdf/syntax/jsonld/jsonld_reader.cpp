#include "engine/rdf/syntax/jsonld/jsonld_reader.h"

void ontogauge::rdf::readJsonLd(const FileReading& reading)
{
    reading.source.fail(0, "This syntax is not read.");
}
