#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// From 0 to 1; nothing where there is nothing to divide by.
using Share = std::optional<double>;

[[nodiscard]] inline Share shareOf(std::size_t part, std::size_t whole)
{
    return whole == 0 ? Share() : static_cast<double>(part) / static_cast<double>(whole);
}

/// "72%", or "99.9%" where rounding would claim all or nothing; a dash for no share.
[[nodiscard]] std::string percent(Share share);
/// "+12 points" or "−0.4 points"; empty unless there are both shares.
[[nodiscard]] std::string pointsBetween(Share before, Share now);

/// With four decimals, and never rounded to 0 or 1 from anything else; `none` if there is no share.
[[nodiscard]] std::string decimal(Share share, std::string_view none);

} // namespace ontogauge::base
