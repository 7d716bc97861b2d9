#pragma once

#include "engine/authoring/layer.h"
#include "engine/validation/review/review.h"

#include <iosfwd>

namespace ontogauge::authoring {

struct SummarySection {
    std::string title;
    std::vector<std::string> lines;
};

/// Summarises what an answer file has changed: completeness before and after, overall and by class, what was added,
/// retracted and waived, and what is still open. Throws InputError and Cancelled.
[[nodiscard]] std::vector<SummarySection> summarise(const Review& now, const std::string& answerFile,
                                                    const Job& job = {});

void writeSummary(std::span<const SummarySection> sections, std::ostream& out);

} // namespace ontogauge::authoring
