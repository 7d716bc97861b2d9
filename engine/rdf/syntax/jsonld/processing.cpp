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

void Processing::spendOnIri(std::string_view iri, const Located& place)
{
    constexpr std::size_t longest = 10'000;
    if (iri.size() > longest)
        place.fail("context overflow", Text::tr("An IRI in a context cannot be longer than %1 bytes.").with(longest));
    spendOnText(iri.size(), place);
}

void Processing::requireVersion11(const Located& place, std::string_view code) const
{
    if (options.processingMode == JsonLdOptions::ProcessingMode::JsonLd10)
        place.fail(code, Text::tr("This needs JSON-LD 1.1, but the file is read as JSON-LD 1.0."));
}

} // namespace ontogauge::rdf::jsonld
