#include "engine/owl/syntax/readers.h"

void ontogauge::owl::readManchester(const FileReading& reading)
{
    reading.source.fail(0, "This syntax is not read.");
}
