#pragma once

#include "engine/validation/layer.h"

#include <array>
#include <cstdint>
#include <string_view>

namespace ontogauge::validation {

/// How an answer is related to the class expression of a query.
enum class ClassRelation : std::uint8_t {
    Subclasses,   ///< The satisfiable named classes strictly below it.
    Superclasses, ///< The named classes strictly above it. `owl:Thing` is one only if there is no other.
    Equivalents,
    Instances, ///< Named individuals, under each of their names.
    Compatible ///< The named classes that are not known to be disjoint with it.
};

/// As `--get` spells them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 5> classRelationNames{"subclasses", "superclasses", "equivalents",
                                                                    "instances", "compatible"};

} // namespace ontogauge::validation
