#pragma once

#include "engine/authoring/interview/answer.h"
#include "engine/authoring/interview/typed_values.h"

namespace ontogauge::authoring {

/// Converts the text of a spreadsheet cell to an answer, or throws InputError if it is invalid or ambiguous. An unknown
/// name creates an object, and means the same object in later cells.
using CellReader = std::function<Answer(const Question&, const std::string& cell)>;

/// The questioner must outlive the returned reader.
[[nodiscard]] CellReader cellReader(const Questioner& questioner, DecimalMark mark, const Job& job);

} // namespace ontogauge::authoring
