#pragma once

#include <set>
#include <string>
#include <vector>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// One of the W3C's conformance tests for OWL 2.
struct Owl2Case {
    /// The local names of its types, status, profiles, species and semantics: `Approved`, `RL`, `DIRECT`.
    [[nodiscard]] bool is(const std::string& tag) const { return tags.contains(tag); }

    std::string name;
    std::set<std::string> tags;
    std::set<std::string> deniedTags;
    std::vector<std::string> premises; ///< The text of the premise, then of each import.
    std::string functionalPremise;     ///< Empty if there is none.
    std::string conclusion;            ///< Or the non-conclusion. Empty if there is neither.
};

/// The approved tests, by name.
[[nodiscard]] std::vector<Owl2Case> readOwl2Manifest(const std::string& path);

} // namespace ontogauge::testing
