#pragma once

#include "engine/validation/check/result.h"
#include "ui/common/theme.h"

#include <QBrush>

namespace ontogauge::ui {

/// The parts of a completeness bar, from the left.
enum class Part : std::uint8_t { Complete, Implied, Incomplete };
inline constexpr std::array allParts{Part::Complete, Part::Implied, Part::Incomplete};

/// How many objects are complete, only implied and incomplete. All counts are zero if no object was checked.
struct Bar {
    Bar() = default;
    /// `whole` is the number of objects that the tally covers, checked or not.
    Bar(std::uint32_t whole, const Tally& tally);

    [[nodiscard]] std::uint32_t operator[](Part part) const { return counts.at(static_cast<std::size_t>(part)); }
    [[nodiscard]] std::uint32_t total() const { return counts[0] + counts[1] + counts[2]; }
    [[nodiscard]] Share share(Part part = Part::Complete) const { return shareOf((*this)[part], total()); }
    /// "5 complete, 2 only implied, 1 incomplete", or that no constraint applies.
    [[nodiscard]] QString text() const;

    std::array<std::uint32_t, allParts.size()> counts{};
};

[[nodiscard]] QString wordFor(Part part);
/// The brushes for Complete, Implied and Incomplete are plain, striped and dotted.
[[nodiscard]] QBrush brushFor(Part part, const Colours& colours);
void paintBar(QPainter& painter, const QRectF& rect, const Bar& bar);

} // namespace ontogauge::ui
