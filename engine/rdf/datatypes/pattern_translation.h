#pragma once

#include "engine/base/shortened.h"
#include "engine/rdf/layer.h"

#include <cstdint>
#include <optional>

namespace ontogauge::rdf::xsd {

/// A user's pattern in the syntax of two engines. Character classes are expanded to ranges, since the dialects give
/// `\w` and the like different meanings.
struct PatternTranslation {
    /// For RE2; nothing if the pattern needs backtracking. It leaves out counts that are too large for RE2, so it may
    /// match more than the pattern does, but never less.
    std::optional<std::string> linear;
    /// `linear` is exact on texts of fewer bytes than this, as they cannot exceed a count that it leaves out.
    std::size_t exactBelow = SIZE_MAX;
    std::string backtracking; ///< For ICU, and always exact.
};

/// Reads the pattern as XSD does or, if `flags` is given, as SPARQL does. Failing that it reads it as Java, and then as
/// Python. Throws FacetError.
[[nodiscard]] PatternTranslation translatePattern(std::string_view source, std::optional<std::string_view> flags);

/// Makes a pattern for SPARQL's REGEX match only a whole text. Ids are hashed from the result, so the added group stays
/// a capturing one unless that would renumber a back-reference.
[[nodiscard]] std::string anchored(const std::string& pattern);

/// The most bytes of a pattern or a text that a message quotes.
inline constexpr std::size_t quotedLength = 80;

[[noreturn]] void failAsTooLarge(std::string_view source);

} // namespace ontogauge::rdf::xsd
