#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "engine/owl/layer.h"

namespace ontogauge::owl {

/// Tells that a file is as it was, without reading it.
struct FileStamp {
    /// Nothing for what is no plain file, or has changed so lately that a further change might get the same times.
    [[nodiscard]] static std::optional<FileStamp> of(const std::string& path);

    std::int64_t size = 0;
    std::array<std::int64_t, 4> marks{}; ///< The device, the inode, and when its content and its entry last changed.
    std::shared_ptr<const std::string> text; ///< In their place, for unsaved text.

    bool operator==(const FileStamp&) const = default;
};

} // namespace ontogauge::owl
