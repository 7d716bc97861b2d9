#pragma once

#include "engine/authoring/fixes/fix.h"

namespace ontogauge::authoring {

/// The safe fix of one finding, as changes to the text of the files. It holds whether or not any other is made.
struct PatchedFix {
    /// Lines and columns count from 1, and a column is a Unicode code point.
    struct Position {
        std::size_t line;
        std::size_t column;
    };
    struct Replacement {
        Position begin;
        Position end;     ///< Just after the text that goes.
        std::string text; ///< With the file's own line ends.
    };

    std::string title;
    std::map<std::string, std::vector<Replacement>> files; ///< By path, each in the order of the text.
};

struct PatchedFixes {
    std::map<std::uint32_t, PatchedFix> byViolation;
    std::size_t leftOut = 0; ///< The safe fixes that were too many, or that a file's syntax cannot express.
};

/// Patches for the safe fixes of some findings, which are indexes into `Result::violations`; at most for the first
/// `most` that have one. Each file is indexed once, and then only the part that a fix touches is parsed.
[[nodiscard]] PatchedFixes patchSafeFixes(const Review& review, std::span<const std::uint32_t> violations,
                                          std::size_t most, const Job& job = {});

} // namespace ontogauge::authoring
