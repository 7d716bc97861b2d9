#pragma once

#include "engine/owl/model/structure.h"

namespace ontogauge::owl {

/// Returns an error message if the literal is ill-formed; empty if it is well-formed, or not a literal.
[[nodiscard]] std::string faultOfLiteral(const Node& literal);
/// Returns an error message if the facets cannot restrict this datatype; empty if they can.
[[nodiscard]] std::string faultOfFacets(std::string_view datatype, std::span<const FacetRestriction> facets);

/// Parses an unquoted number or boolean, as in Turtle. Returns nothing for any other word.
[[nodiscard]] std::optional<Node> bareLiteral(std::string_view word);
/// Returns `text` between `quote` marks, with backslash escapes.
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
