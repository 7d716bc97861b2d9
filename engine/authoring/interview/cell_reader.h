#pragma once

#include "engine/authoring/interview/answer.h"
#include "engine/authoring/interview/typed_values.h"

namespace ontogauge::authoring {

/// Makes an answer of what is written in a cell, or throws InputError if that is wrong or ambiguous. A new name means
/// the same new object each time.
using CellReader = std::function<Answer(const Question&, const std::string& cell)>;

/// The questioner must outlive it.
[[nodiscard]] CellReader cellReader(const Questioner& questioner, DecimalMark mark, const Job& job);

} // namespace ontogauge::authoring
