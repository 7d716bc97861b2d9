#include "engine/base/share.h"

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"

namespace ontogauge::base {
namespace {

/// Rounds `share * parts` to an integer, which is 0 or `parts` only if the share is exactly 0 or 1.
long partsOf(double share, long parts)
{
    const long rounded = std::lround(share * static_cast<double>(parts));
    return share > 0 && share < 1 ? std::clamp(rounded, 1L, parts - 1) : rounded;
}

std::string inTenths(long tenths)
{
    return Text::tr("%1.%2", "a number with one decimal").with(tenths / 10, tenths % 10);
}

} // namespace

std::string percent(Share share)
{
    if (!share)
        return "–";
    const long whole = std::lround(*share * 100);
    if (whole == partsOf(*share, 100))
        return Text::tr("%1%").with(whole);
    const long tenths = partsOf(*share, 1000);
    return Text::tr("%1%").with(inTenths(tenths));
}

std::string pointsBetween(Share before, Share now)
{
    if (!before || !now)
        return {};
    const long tenths = std::lround(std::abs(*now - *before) * 1000);
    const std::string size = tenths >= 100 ? std::to_string((tenths + 5) / 10)
                             : tenths == 0 ? '<' + inTenths(1)
                                           : inTenths(tenths);
    return Text::tr("%1%2 points").with(*now < *before ? "−" : "+", size);
}

std::string decimal(Share share, std::string_view none)
{
    if (!share)
        return std::string(none);
    std::string digits = std::to_string(100'000 + partsOf(*share, 10'000)).substr(1);
    digits.insert(digits.begin() + 1, '.');
    return digits.substr(0, std::max<std::size_t>(digits.find_last_not_of('0') + 1, 3));
}

} // namespace ontogauge::base
