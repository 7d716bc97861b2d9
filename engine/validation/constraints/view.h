#pragma once

#include "engine/validation/layer.h"

#include <array>
#include <cstdint>
#include <string_view>

namespace ontogauge::validation {

/// The statements that a SPARQL query runs over. Each view holds all that the one before it does.
enum class View : std::uint8_t {
    Asserted, ///< The statements of the files, as other SPARQL engines see them.
    Stated,   ///< Also the entailed types and hierarchy, and the stated relations.
    Inferred  ///< Also the known relations.
};

/// As the command line and the reports spell them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 3> viewNames{"asserted", "stated", "inferred"};

} // namespace ontogauge::validation
