#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"

#include <optional>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// Decodes the bytes of the file `name` to valid UTF-8: decompresses gzip, drops the byte-order mark and converts line
/// ends to LF. The result points into `bytes` if nothing had to be converted, and into `storage` otherwise. Throws
/// InputError if the bytes are not text.
[[nodiscard]] std::string_view decodeText(const std::string& name, std::string_view bytes, std::string& storage,
                                          Diagnostics& warnings, const Job& job);

[[nodiscard]] bool isUtf8(std::string_view bytes);

/// Given the first bytes of a file, returns the offset of its text, past any byte-order mark. Returns nothing if they
/// suggest that `decodeText` must decompress, convert or reject the file.
[[nodiscard]] std::optional<std::size_t> plainTextStart(std::string_view head);

/// The encoding, byte-order mark and line end of an uncompressed file, which `decodeText` normalises away.
struct TextForm {
    std::string encoding; ///< As iconv names it; empty for UTF-8.
    bool byteOrderMark = false;
    std::string lineEnd = "\n";
};

/// Detects how a file is encoded. Throws InputError as `decodeText` does.
[[nodiscard]] TextForm textFormOf(const std::string& name, std::string_view bytes);

/// The reverse of `decodeText`. Returns nothing if the encoding cannot represent one of the characters.
[[nodiscard]] std::optional<std::string> encodeText(std::string_view text, const TextForm& form);

} // namespace ontogauge::base
