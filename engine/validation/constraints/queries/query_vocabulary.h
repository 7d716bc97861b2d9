#pragma once

#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/constraints/constraint.h"

#include <array>
#include <string_view>

namespace ontogauge::validation {

/// The id of a query with no IRI of its own is this, followed by the name of its file or a hash of its text.
inline constexpr std::string_view queryIdSpace = "urn:ontogauge:query:";

// The local names of the `og:` terms for the enumerators of SavedQuery::Kind, View and ClassRelation, in their order.
inline constexpr std::array<std::string_view, 2> savedQueryTypes{"QueryCheck", "CompetencyQuestion"};
inline constexpr std::array<std::string_view, 3> viewTerms{"Asserted", "Stated", "Inferred"};
inline constexpr std::array<std::string_view, 5> relationTerms{"Subclasses", "Superclasses", "Equivalents", "Instances",
                                                               "Compatible"};

/// The local names of the `og:` properties of a saved query.
inline constexpr std::array<std::string_view, 8> savedQueryProperties{
    "sparql", "expression", "get", "direct", "over", "returns", "returnsAtLeast", "returnsExactly"};

[[nodiscard]] constexpr TermId shaclSeverityOf(Severity severity)
{
    return severity == Severity::Error ? SH::Violation : severity == Severity::Warning ? SH::Warning : SH::Info;
}

} // namespace ontogauge::validation
