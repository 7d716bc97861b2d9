#pragma once

#include "engine/rdf/syntax/reading.h"

namespace ontogauge::rdf {

/// The options of the JSON-LD 1.1 API that bear on the statements, under their names there.
struct JsonLdOptions {
    enum class RdfDirection : std::uint8_t { Dropped, I18nDatatype, CompoundLiteral };
    enum class ProcessingMode : std::uint8_t { JsonLd10, JsonLd11 };

    std::string expandContext; ///< The URL of a context that applies before those of the document.
    RdfDirection rdfDirection = RdfDirection::Dropped;
    /// In the mode of version 1.0, a context that uses a feature of 1.1 is refused.
    ProcessingMode processingMode = ProcessingMode::JsonLd11;
};

/// Reads JSON-LD 1.1. Remote contexts come from `reading.linked`. The span of a statement is the JSON value that gives
/// its object, or its subject if the property is reversed. For a key of a map, it is that key.
void readJsonLd(const FileReading& reading);

void readJsonLdWith(const JsonLdOptions& options, const FileReading& reading);

} // namespace ontogauge::rdf
