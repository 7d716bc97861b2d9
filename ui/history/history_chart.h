#pragma once

#include "engine/validation/review/scope.h"
#include "ui/history/history_loader.h"

#include <iosfwd>

namespace ontogauge::ui {

enum class HistoryKind : std::uint8_t { Overall, ByBranch, ByClass, ByConstraint };

/// The numbers behind the chart of the history. Any thread may make it.
struct HistoryChart {
    /// A figure, a branch, a class or a constraint, over time.
    struct Line {
        QString name;
        std::string id;
        std::vector<std::optional<HistoryPoint::Count>> counts; ///< By step.
    };

    /// More lines than this cannot be told apart.
    static constexpr std::size_t mostDrawn = 6;

    [[nodiscard]] std::span<const Line> drawn() const
    {
        return std::span(lines).first(std::min(lines.size(), mostDrawn));
    }
    /// A step's name, date and subject on one line.
    [[nodiscard]] QString heading(std::size_t step) const;
    /// Why a step has no figures, or why they may mislead. Empty if there is nothing to say.
    [[nodiscard]] QStringList remarks(std::size_t step) const;
    /// All that the chart has of one step, for a tooltip or a screen reader.
    [[nodiscard]] QString describe(std::size_t step) const;

    std::vector<HistoryStep> steps;
    /// The scope's own class comes first, and then those in which the most was wrong at any step.
    std::vector<Line> lines;
};

/// The lines are of the branches, classes and constraints that the scope's review has. Those of the whole and of
/// constraints are not narrowed to the scope.
[[nodiscard]] HistoryChart makeHistoryChart(HistoryKind kind, const Scope& scope, std::vector<HistoryStep> steps,
                                            const Job& job);

/// A row for each step and each line, drawn or not, and one for each gap.
void writeHistoryCsv(const HistoryChart& chart, std::ostream& out);

} // namespace ontogauge::ui
