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

/// In quotes, with JSON's escapes, which are Turtle's too.
[[nodiscard]] std::string jsonString(std::string_view text);
[[nodiscard]] std::string jsonList(std::span<const std::string> texts);

/// As the content or an attribute's value of XML or HTML, on one line. What XML cannot hold becomes U+FFFD.
[[nodiscard]] std::string markupText(std::string_view text);

} // namespace ontogauge::base
