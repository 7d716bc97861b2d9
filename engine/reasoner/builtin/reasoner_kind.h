#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "engine/reasoner/layer.h"

namespace ontogauge::reasoner {

enum class Reasoner : std::uint8_t { None, Rdfs, Owl, Dl };

/// As `--reasoner` and the reports spell them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> reasonerNames{"none", "rdfs", "owl", "dl"};

} // namespace ontogauge::reasoner
