#pragma once

#include <string>
#include <string_view>

namespace ontogauge::base {

/// Returns UTF-8 text of at most `most` bytes. If it had to be cut, it ends in "…".
[[nodiscard]] inline std::string shortened(std::string_view text, std::size_t most)
{
    constexpr std::string_view ellipsis = "…";
    if (text.size() <= most)
        return std::string(text);
    std::size_t kept = most - std::min(most, ellipsis.size());
    while (kept != 0 && (static_cast<unsigned char>(text[kept]) & 0xc0U) == 0x80)
        --kept;
    return std::string(text.substr(0, kept)).append(ellipsis);
}

} // namespace ontogauge::base
