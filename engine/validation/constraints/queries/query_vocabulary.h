#pragma once

#include <array>
#include <string_view>

namespace ontogauge::validation {

// The local names of the `og:` terms for the enumerators of SavedQuery::Kind, View and ClassRelation, in their order.
inline constexpr std::array<std::string_view, 2> savedQueryTypes{"QueryCheck", "CompetencyQuestion"};
inline constexpr std::array<std::string_view, 3> viewTerms{"Asserted", "Stated", "Inferred"};
inline constexpr std::array<std::string_view, 5> relationTerms{"Subclasses", "Superclasses", "Equivalents", "Instances",
                                                               "Compatible"};

/// The local names of the `og:` properties of a saved query.
inline constexpr std::array<std::string_view, 8> savedQueryProperties{
    "sparql", "expression", "get", "direct", "over", "returns", "returnsAtLeast", "returnsExactly"};

} // namespace ontogauge::validation
