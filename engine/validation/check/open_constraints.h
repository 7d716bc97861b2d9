#pragma once

#include "engine/validation/check/result.h"

namespace ontogauge::validation {

/// The indexes of the constraints that may have a wrong verdict or status, because some object that they look at may be
/// entailed to match a part of them though the reasoner did not derive it.
[[nodiscard]] std::vector<std::uint32_t> findOpenConstraints(const Result& result);

} // namespace ontogauge::validation
