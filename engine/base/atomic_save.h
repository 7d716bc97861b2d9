#pragma once

#include <functional>
#include <iosfwd>
#include <string>

namespace ontogauge::base {

/// Replaces a file with what `write` gives, whole or not at all. Throws InputError with the reason.
void saveFile(const std::string& path, const std::function<void(std::ostream&)>& write);

} // namespace ontogauge::base
