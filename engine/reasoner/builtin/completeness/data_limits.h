#pragma once

#include "engine/reasoner/builtin/completeness/least_model.h"

namespace ontogauge::reasoner {

/// The links to data values for which the reasoner may miss an inference.
///
/// It is complete for a link whose range holds one named literal, or has room for fresh values: ones that meet no
/// condition that the whole range does not meet, and that equal no other value where that would matter. Any other range
/// may force a choice, as a boolean is true or false, and the reasoner tries no cases among data values.
[[nodiscard]] std::vector<LinkId> undecidedDataLinks(const RuleBase& rules, const Contexts& contexts,
                                                     const LeastModel& model);

} // namespace ontogauge::reasoner
