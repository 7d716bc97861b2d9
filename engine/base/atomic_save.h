#pragma once

#include <functional>
#include <iosfwd>
#include <string>

namespace ontogauge::base {

/// Replaces a file atomically with the output of `write`. Throws InputError with the reason if that fails.
void saveFile(const std::string& path, const std::function<void(std::ostream&)>& write);

} // namespace ontogauge::base
