#pragma once

#include "engine/rdf/layer.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace ontogauge::rdf {

/// How closely a text of the Turtle family has to follow the grammar. A text is read in the first dialect that accepts
/// it, so a valid text always has its standard meaning.
enum class TurtleDialect : std::uint8_t {
    Standard,
    Loose, ///< Allows each Looseness but `FinalDot`.
    /// Also takes a dot that touches a name or a number as a part of it. The OWL API sets the dot that ends a statement
    /// apart.
    OwlApi
};

/// The ways in which files that other tools write or read depart from the grammar.
enum class Looseness : std::uint8_t {
    IriCharacter,   ///< `<http://example.org/a b>`
    NameCharacter,  ///< `ex:a/b`, `ex:a(b)`, `ex:50%`
    FinalDot,       ///< `ex:Inc. ;` and `1. ;`
    Underscore,     ///< `"colour"@en_GB`
    CarriageReturn, ///< One in a short string, with no line feed after it.
    EarlySemicolon, ///< `ex:a ; ex:p ex:b .`
    NameAsIri       ///< `@prefix : ex: .`
};

/// By Looseness: the offset at which it first occurs.
using FirstLooseness = std::array<std::optional<std::size_t>, static_cast<std::size_t>(Looseness::NameAsIri) + 1>;

/// The dialects in which a text may be, strictest first. `OwlApi` is among them only if the OWL API has signed the
/// text.
[[nodiscard]] std::span<const TurtleDialect> dialectsFor(std::string_view text);

/// The warning for the first occurrence of a looseness.
[[nodiscard]] std::string warningOf(Looseness looseness);

} // namespace ontogauge::rdf
