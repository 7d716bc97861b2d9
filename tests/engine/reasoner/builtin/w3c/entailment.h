#pragma once

#include "tests/engine/reasoner/builtin/w3c/refuter.h"

namespace ontogauge::testing {

/// Some documents, read as one ontology.
struct ReadPremises {
    std::shared_ptr<Ontology> ontology;
    bool whole; ///< No axiom was left out.
};

/// Throws InputError.
[[nodiscard]] ReadPremises readDocuments(const std::vector<std::string>& texts);

[[nodiscard]] Answer isInconsistent(const ReadPremises& reading);

/// Whether declarations and annotations in a conclusion claim anything. They do not under the Direct Semantics.
enum class Claims : std::uint8_t { AxiomsOnly, EveryStatement };

[[nodiscard]] Answer entails(const std::vector<std::string>& premises, const std::string& conclusion, Claims claims);

} // namespace ontogauge::testing
