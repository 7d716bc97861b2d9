#pragma once

#include "engine/authoring/layer.h"

#include <cstdint>
#include <string>
#include <vector>

namespace ontogauge::authoring {

/// The numeric ids that one editor may give out. Both ends are included.
struct IdRange {
    std::string owner;
    std::uint64_t first = 0;
    std::uint64_t last = 0;

    bool operator==(const IdRange&) const = default;
};

/// What the `NAME-idranges.owl` of an Ontology Development Kit project says.
struct IdPolicy {
    std::string path;
    std::string prefix; ///< The IRI up to the number.
    std::size_t digits = 0;
    std::vector<IdRange> ranges;
};

/// These files look like Manchester syntax, but many are not valid, so only the lines that matter are read.
[[nodiscard]] IdPolicy parseIdPolicy(const std::string& text);
/// The policies in the folder of a file. Throws InputError if one cannot be read or has no range.
[[nodiscard]] std::vector<IdPolicy> idPoliciesBeside(const std::string& path);

} // namespace ontogauge::authoring
