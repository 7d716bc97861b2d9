#pragma once

#include <functional>
#include <iosfwd>
#include <string>

namespace ontogauge::base {

/// Replaces a file atomically with the output of `write`, or continues a stream with it. Throws InputError with the
/// reason if that fails.
void saveFile(const std::string& path, const std::function<void(std::ostream&)>& write);

/// True for what cannot be read back or replaced: a pipe, a device, a file descriptor such as /dev/stderr or /dev/fd/3,
/// or the file that standard output or standard error goes to.
[[nodiscard]] bool isStream(const std::string& path);
/// True if the path names this process's standard output, as /dev/stdout does.
[[nodiscard]] bool isStandardOutput(const std::string& path);

} // namespace ontogauge::base
