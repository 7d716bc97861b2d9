#pragma once

#include <span>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// Appends all the parts to `text`.
template <typename... Parts>
void put(std::string& text, const Parts&... parts)
{
    ((text += parts), ...);
}

/// Returns `text` as a quoted JSON string, which is also a valid Turtle string.
[[nodiscard]] std::string jsonString(std::string_view text);
[[nodiscard]] std::string jsonList(std::span<const std::string> texts);

/// Escapes `text` for XML or HTML content or an attribute value, line breaks included. Characters that XML forbids
/// become U+FFFD.
[[nodiscard]] std::string markupText(std::string_view text);

} // namespace ontogauge::base
