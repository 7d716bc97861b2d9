#pragma once

#include "engine/rdf/syntax/jsonld/jsonld_reader.h"
#include "engine/rdf/syntax/jsonld/reader_warnings.h"

namespace ontogauge::rdf::jsonld {

/// What all parts of the reader share while they read one document.
class Processing {
public:
    Processing(const FileReading& fileReading, const JsonLdOptions& jsonLdOptions)
        : reading(fileReading), options(jsonLdOptions)
    {
    }

    /// Raises the limit on work for a document or a context file of this many bytes.
    void allowFor(std::size_t bytes) { m_allowed += 4 * bytes; }
    /// Counts work on contexts, and fails at `place` once there is too much. A step is about one term definition.
    void spend(std::size_t steps, const Located& place);
    /// As `spend`, for building a text of this size.
    void spendOnText(std::size_t bytes, const Located& place) { spend(bytes / 64, place); }
    /// The same for an IRI that a context defines. Its length has a limit of its own, since every use copies it.
    void spendOnIri(std::string_view iri, const Located& place);
    [[nodiscard]] std::size_t spent() const { return m_spent; }

    /// Fails with the error code if the processing mode is that of JSON-LD 1.0.
    void requireVersion11(const Located& place, std::string_view code) const;

    const FileReading& reading;
    const JsonLdOptions& options;
    ReaderWarnings warnings;

private:
    std::size_t m_allowed = 1'000'000;
    std::size_t m_spent = 0;
};

} // namespace ontogauge::rdf::jsonld
