#pragma once

#include <compare>
#include <string>
#include <string_view>
#include <vector>

namespace ontogauge::base {

/// A range of a text, in bytes.
struct TextSpan {
    std::size_t begin = 0;
    std::size_t end = 0;

    auto operator<=>(const TextSpan&) const = default;
};

/// Puts `text` in the place of a span. An empty span inserts, and an empty text deletes.
struct Splice {
    TextSpan span;
    std::string text;

    bool operator==(const Splice&) const = default;
};

/// The splices that turn one text into another. They are in the order of the text, and do not overlap.
using Patch = std::vector<Splice>;

/// Sorts splices into a patch. Insertions at one offset keep their order, and come before a span that begins there. A
/// splice that begins inside an earlier one is dropped, as its text is already gone.
[[nodiscard]] Patch inTextOrder(std::vector<Splice> splices);
[[nodiscard]] std::string patched(std::string_view text, const Patch& patch);
/// Returns the patch that turns `patched(text, patch)` back into `text`.
[[nodiscard]] Patch inverseOf(const Patch& patch, std::string_view text);
/// Returns a patch of whole lines that turns `before` into `after`, with as few lines as is quick to find.
[[nodiscard]] Patch patchBetween(std::string_view before, std::string_view after);
/// Returns the hunks of a unified diff, with three lines of context and without the two lines that name the file.
[[nodiscard]] std::string unifiedHunks(std::string_view before, const Patch& patch);

} // namespace ontogauge::base
