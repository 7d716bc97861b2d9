#pragma once

#include "engine/base/job.h"

#include <optional>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// The outcome of converting text, which stops at the first character that cannot be converted.
struct Transcoded {
    std::string text;
    bool isWhole = true;
};

/// Converts from the named encoding to UTF-8. That is iconv's work, but where Java and browsers know a name that iconv
/// does not, or agree on another reading, it follows them. Returns nothing if the encoding is not known.
[[nodiscard]] std::optional<Transcoded> transcodeToUtf8(std::string_view bytes, const std::string& encoding,
                                                        const Job& job);

/// The reverse of `transcodeToUtf8`. Returns nothing unless the bytes read back as the same text.
[[nodiscard]] std::optional<std::string> transcodeFromUtf8(std::string_view text, const std::string& encoding);

} // namespace ontogauge::base
