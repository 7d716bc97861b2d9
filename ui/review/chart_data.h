#pragma once

#include "engine/validation/review/scope.h"
#include "ui/common/bar.h"
#include "ui/common/subject.h"

#include <iosfwd>

namespace ontogauge::ui {

struct TermIndex;

enum class ChartKind : std::uint8_t { ByClass, ByConstraint, HeatMap, ByBranch };

/// A class, a branch or a constraint in a chart.
struct ChartLine {
    QString name;
    QString detail; ///< The class's IRI, or the constraint's mode and severity.
    Subject subject;
    Bar bar;
    QString figure;          ///< The text after the bar.
    QString remark;          ///< Stands in for a bar that is empty.
    bool isNegative = false; ///< A negative constraint, which has a count of matches and no completeness.
    Share before;            ///< The completeness in an older version, which is drawn as a thin bar above `bar`.
};

/// The numbers behind a chart. Any thread may make it.
struct ChartData {
    /// Returns one cell of the heat map.
    [[nodiscard]] Bar cell(std::size_t row, std::size_t column) const
    {
        return {cells[row][column].checked, cells[row][column]};
    }

    ChartKind kind = ChartKind::ByClass;
    std::vector<ChartLine> rows;    ///< The worst first.
    std::vector<ChartLine> columns; ///< The heat map's constraints.
    std::vector<std::vector<Tally>> cells;
};

/// "72% of 12", or "3 forbidden"; empty for an empty bar.
[[nodiscard]] QString figureOf(const Bar& bar, bool isNegative);

/// Leaves out classes with no instances. The heat map also leaves out rows and columns in which nothing was checked.
/// Its rows are branches if the review is mainly about terms.
[[nodiscard]] ChartData makeChart(ChartKind kind, const Scope& scope, const TermIndex& classes, const Job& job);

void writeChartCsv(const ChartData& chart, std::ostream& out);

} // namespace ontogauge::ui
