#pragma once

#include "engine/authoring/interview/question.h"

namespace ontogauge::authoring {

[[nodiscard]] bool isNumeric(std::string_view datatype);

/// The decimal separator that the writer of a number uses, if it is known.
enum class DecimalMark : std::uint8_t { Unknown, Comma };

/// Parses what a person typed into a field as a literal: `1 234,5`, `31/03/2024`, `yes`, or Turtle syntax. Throws
/// InputError if it is ill-formed or ambiguous.
[[nodiscard]] Node readTypedValue(const std::string& text, const Field& field, DecimalMark mark = DecimalMark::Unknown);
/// As `readTypedValue`, for a property with no datatype. Returns nullopt unless the text looks like a number, a date or
/// quoted text.
[[nodiscard]] std::optional<Node> readUntypedValue(const std::string& text, DecimalMark mark);

} // namespace ontogauge::authoring
