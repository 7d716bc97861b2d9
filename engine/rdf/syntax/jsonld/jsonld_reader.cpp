#include "engine/rdf/syntax/jsonld/jsonld_reader.h"

#include "engine/rdf/syntax/jsonld/element_reader.h"

namespace ontogauge::rdf {

void readJsonLd(const FileReading& reading)
{
    readJsonLdWith({}, reading);
}

void readJsonLdWith(const JsonLdOptions& options, const FileReading& reading)
{
    const jsonld::JsonDocument document(reading.source, reading.base, reading.job);
    jsonld::Processing processing(reading, options);
    processing.allowFor(reading.source.text.size());
    jsonld::ContextProcessor contexts(processing);
    try {
        jsonld::ElementReader(processing, document, contexts).read();
    } catch (jsonld::JsonLdError& error) {
        error.diagnostic.message = Text::tr("%1 (JSON-LD error: %2)").with(error.diagnostic.message, error.code);
        throw InputError(std::move(error.diagnostic));
    }
    processing.warnings.report(reading.warnings, contexts.isUsed());
}

} // namespace ontogauge::rdf
