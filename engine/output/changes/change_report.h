#pragma once

#include "engine/base/diagnostic.h"
#include "engine/base/job.h"
#include "engine/output/layer.h"

#include <array>
#include <iosfwd>
#include <optional>

namespace ontogauge::validation {
struct Difference;
} // namespace ontogauge::validation

namespace ontogauge::output {

enum class ChangeFormat : std::uint8_t { Text, Markdown, Html, Json };

/// As `--format` spells them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> changeFormatNames{"text", "markdown", "html", "json"};
/// The file name extension of each format, in the same order.
inline constexpr std::array<std::string_view, 4> changeFormatSuffixes{"txt", "md", "html", "json"};

/// The format that a file name's extension stands for.
[[nodiscard]] std::optional<ChangeFormat> changeFormatOfPath(std::string_view path);

/// Writes the report of a comparison, with the review notes of the new version. The same comparison gives the same
/// bytes in one locale. It may ask git for the revision of the files. Throws Cancelled. Returns warnings about what the
/// format has no room for, which the report also holds.
Diagnostics writeChanges(const Difference& difference, ChangeFormat format, std::ostream& out, const Job& job = {});

} // namespace ontogauge::output
