#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"

#include <optional>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// The bytes of the file `name` as valid UTF-8: unpacked, without a byte-order mark, and with the file's line ends as
/// line feeds. The result is a part of `bytes` where they need no change, and of `storage` otherwise.
/// Throws InputError if they are not text.
[[nodiscard]] std::string_view decodeText(const std::string& name, std::string_view bytes, std::string& storage,
                                          Diagnostics& warnings, const Job& job);

[[nodiscard]] bool isUtf8(std::string_view bytes);

/// Where the text begins, if the first bytes of a file show no reason for `decodeText` to unpack, convert or refuse it.
[[nodiscard]] std::optional<std::size_t> plainTextStart(std::string_view head);

/// What `decodeText` takes away from a file that is not packed.
struct TextForm {
    std::string encoding; ///< As iconv names it; empty for UTF-8.
    bool byteOrderMark = false;
    std::string lineEnd = "\n";
};

/// Throws InputError as `decodeText` does.
[[nodiscard]] TextForm textFormOf(const std::string& name, std::string_view bytes);

/// The reverse of `decodeText`; nothing if the encoding lacks one of the characters.
[[nodiscard]] std::optional<std::string> encodeText(std::string_view text, const TextForm& form);

} // namespace ontogauge::base
