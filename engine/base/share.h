#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// A fraction from 0 to 1; empty if the denominator is 0.
using Share = std::optional<double>;

[[nodiscard]] inline Share shareOf(std::size_t part, std::size_t whole)
{
    return whole == 0 ? Share() : static_cast<double>(part) / static_cast<double>(whole);
}

/// Formats a share as "72%", or as "99.9%" where rounding would wrongly give 0% or 100%. An empty share is a dash.
[[nodiscard]] std::string percent(Share share);
/// The difference in percentage points: "+12 points" or "−0.4 points". Empty if either share is empty.
[[nodiscard]] std::string pointsBetween(Share before, Share now);

/// Formats a share with up to four decimals, never rounding another value to 0 or 1. Returns `none` for an empty share.
[[nodiscard]] std::string decimal(Share share, std::string_view none);

} // namespace ontogauge::base
