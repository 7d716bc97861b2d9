#pragma once

#include "engine/authoring/layer.h"
#include "engine/base/diagnostic.h"
#include "engine/validation/review/request.h"

namespace ontogauge::authoring {

/// The content of a `.ontogauge` file. The paths here can be opened as they are; in the file they are relative to it.
struct Workspace {
    Request request;
    std::string constraintsFile; ///< Where new constraints go; empty until that is settled.
    std::string repairsFile;     ///< Likewise for repairs.
    std::string json;            ///< The JSON that was read, to preserve keys that this version does not know.

    bool operator==(const Workspace&) const = default;
};

[[nodiscard]] bool isWorkspacePath(const std::string& path);

/// Throws InputError. An unknown key may ask for a check, so it gets a warning of level `NotChecked`.
[[nodiscard]] Workspace readWorkspace(const std::string& path, Diagnostics& warnings);
/// As `readWorkspace`, for content that is already in memory.
[[nodiscard]] Workspace parseWorkspace(const std::string& path, std::string_view bytes, Diagnostics& warnings);
/// The content of a workspace file at `path`. Unsaved text is no part of it.
[[nodiscard]] std::string workspaceText(const Workspace& workspace, const std::string& path);

} // namespace ontogauge::authoring
