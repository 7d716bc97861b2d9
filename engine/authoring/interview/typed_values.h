#pragma once

#include "engine/authoring/interview/question.h"

namespace ontogauge::authoring {

[[nodiscard]] bool isNumeric(std::string_view datatype);

/// How the writer of a number marks its fraction, where that is known.
enum class DecimalMark : std::uint8_t { Unknown, Comma };

/// The literal that a person means by some text in a field: `1 234,5`, `31/03/2024`, `yes`, or Turtle's own form.
/// Throws InputError if it is ill-formed or could mean two things.
[[nodiscard]] Node readTypedValue(const std::string& text, const Field& field, DecimalMark mark = DecimalMark::Unknown);
/// For a property with no datatype: the literal, if the text looks like a number, a date or quoted text. Throws
/// likewise.
[[nodiscard]] std::optional<Node> readUntypedValue(const std::string& text, DecimalMark mark);

} // namespace ontogauge::authoring
