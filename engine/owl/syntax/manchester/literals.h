#pragma once

#include "engine/owl/model/structure.h"

namespace ontogauge::owl {

/// Why a literal is ill-formed; empty if it is well-formed, or no literal.
[[nodiscard]] std::string faultOfLiteral(const Node& literal);
/// Why these facets cannot limit this datatype; empty if they can.
[[nodiscard]] std::string faultOfFacets(std::string_view datatype, std::span<const FacetRestriction> facets);

/// The number or truth value that a word spells with no quotes, as in Turtle.
[[nodiscard]] std::optional<Node> bareLiteral(std::string_view word);
/// In `quote` marks, with backslash escapes.
[[nodiscard]] std::string quotedText(std::string_view text, char quote);

struct FacetSpelling {
    std::string_view word; ///< In Manchester syntax.
    std::string_view name; ///< The local name of its IRI.

    [[nodiscard]] std::string iri() const
    {
        return std::string(name == "langRange" ? RDF::space : XSD::space).append(name);
    }
};

inline constexpr auto facetSpellings = std::to_array<FacetSpelling>({{">=", "minInclusive"},
                                                                     {">", "minExclusive"},
                                                                     {"<=", "maxInclusive"},
                                                                     {"<", "maxExclusive"},
                                                                     {"length", "length"},
                                                                     {"minLength", "minLength"},
                                                                     {"maxLength", "maxLength"},
                                                                     {"pattern", "pattern"},
                                                                     {"langRange", "langRange"},
                                                                     {"totalDigits", "totalDigits"},
                                                                     {"fractionDigits", "fractionDigits"}});

} // namespace ontogauge::owl
