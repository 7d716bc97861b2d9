#include "engine/rdf/syntax/jsonld/processing.h"

namespace ontogauge::rdf::jsonld {

void Processing::spend(std::size_t steps, const Located& place)
{
    reading.job.poll();
    m_spent += steps;
    if (m_spent > m_allowed)
        place.fail("context overflow", Text::tr("The contexts grow to more than %1 definitions here, which is the "
                                                "limit for a file of this size. Use fewer or simpler contexts.")
                                           .with(m_allowed));
}

void Processing::requireVersion11(const Located& place, std::string_view code) const
{
    if (options.processingMode == JsonLdOptions::ProcessingMode::JsonLd10)
        place.fail(code, Text::tr("This needs JSON-LD 1.1, but the file is read as JSON-LD 1.0."));
}

} // namespace ontogauge::rdf::jsonld
