#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "engine/owl/layer.h"

namespace ontogauge::owl {

/// File metadata that shows whether a file is unchanged, without reading it.
struct FileStamp {
    /// Returns nothing if `path` is not a regular file, or changed so recently that a further change might get the same
    /// timestamps.
    [[nodiscard]] static std::optional<FileStamp> of(const std::string& path);

    std::int64_t size = 0;
    std::array<std::int64_t, 4> marks{};     ///< The device, the inode, the mtime and the ctime.
    std::shared_ptr<const std::string> text; ///< For unsaved text, which is compared by pointer in place of `marks`.

    bool operator==(const FileStamp&) const = default;
};

} // namespace ontogauge::owl
