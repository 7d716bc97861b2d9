#include "ui/history/history_chart.h"

#include "engine/base/csv.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {
namespace {

/// The lines that a chart may have, still without their counts.
std::vector<HistoryChart::Line> possibleHistoryLines(HistoryKind kind, const Scope& scope, const Job& job)
{
    const Review& review = *scope.review;
    std::vector<HistoryChart::Line> lines;
    const auto addClass = [&](TermId term) {
        job.poll();
        lines.push_back({qt(review.names().display(term)), std::string(review.graph().terms().id(term))});
    };
    switch (kind) {
    case HistoryKind::Overall:
        return {{qt(Text::tr("Terms with no finding")), "terms"},
                {qt(Text::tr("Complete individuals")), "individuals"},
                {qt(Text::tr("Checks passed")), "checks"}};
    case HistoryKind::ByBranch:
        if (scope.named != noTerm)
            addClass(scope.named);
        for (const ClassResult* top : scope.worstBranches())
            if (top->term != scope.named)
                addClass(top->term);
        break;
    case HistoryKind::ByClass:
        for (const ClassResult& named : review.result->classes)
            if (named.instances != 0 && scope.covers(named.term))
                addClass(named.term);
        break;
    case HistoryKind::ByConstraint:
        for (const Constraint& constraint : review.model().constraints)
            lines.push_back({qt(review.model().title(constraint)), constraint.id});
        break;
    }
    return lines;
}

} // namespace

QString HistoryChart::heading(std::size_t step) const
{
    const Revision& revision = steps[step].revision;
    return dotted({qt(revision.name), qt(revision.date), qt(revision.subject)});
}

QStringList HistoryChart::remarks(std::size_t step) const
{
    const std::shared_ptr<const HistoryPoint>& point = steps[step].point;
    if (!point)
        return {qt(Text::tr("Not read yet."))};
    return point->gap.empty() ? qt(point->caveats) + qt(point->renames) : QStringList{qt(point->gap)};
}

QString HistoryChart::describe(std::size_t step) const
{
    constexpr qsizetype mostRemarks = 4;
    QStringList parts{heading(step)};
    for (const Line& line : drawn())
        if (const std::optional<HistoryPoint::Count>& count = line.counts[step])
            parts << line.name + ": " +
                         qt(Text::tr("%1 of %2")).arg(qt(percent(count->completeness())), number(count->all));
    const QStringList said = remarks(step);
    parts << said.mid(0, mostRemarks);
    if (said.size() > mostRemarks)
        parts << "…";
    return parts.join('\n');
}

HistoryChart makeHistoryChart(HistoryKind kind, const Scope& scope, std::vector<HistoryStep> steps, const Job& job)
{
    constexpr std::array tables{&HistoryPoint::figures, &HistoryPoint::branches, &HistoryPoint::classes,
                                &HistoryPoint::constraints};
    const auto table = tables.at(static_cast<std::size_t>(kind));
    const std::string chosen(scope.named == noTerm ? "" : scope.review->graph().terms().id(scope.named));
    std::multimap<std::int64_t, HistoryChart::Line, std::greater<>> ranked;
    for (HistoryChart::Line& line : possibleHistoryLines(kind, scope, job)) {
        job.poll();
        std::int64_t worst = -1;
        for (const HistoryStep& step : steps) {
            std::optional<HistoryPoint::Count>& count = line.counts.emplace_back();
            if (step.point && ((*step.point).*table).contains(line.id)) {
                count = ((*step.point).*table).at(line.id);
                worst = std::max<std::int64_t>(worst, count->violating);
            }
        }
        const std::int64_t rank = kind == HistoryKind::Overall ? 0 : line.id == chosen ? INT64_MAX : worst;
        if (worst >= 0)
            ranked.emplace(rank, std::move(line));
    }
    HistoryChart chart{std::move(steps)};
    for (auto& entry : ranked)
        chart.lines.push_back(std::move(entry.second));
    return chart;
}

void writeHistoryCsv(const HistoryChart& chart, std::ostream& out)
{
    writeCsvRow(out, {"revision", "commit", "date", "name", "id", "all", "violating", "completeness", "remark"});
    for (std::size_t step = 0; step < chart.steps.size(); ++step) {
        const Revision& revision = chart.steps[step].revision;
        // A remark is of the revision, so it is in the first of its rows only.
        std::string remark = chart.remarks(step).join(' ').toStdString();
        for (const HistoryChart::Line& line : chart.lines)
            if (const std::optional<HistoryPoint::Count>& count = line.counts[step])
                writeCsvRow(out, {revision.name, revision.commit, revision.date, line.name.toStdString(), line.id,
                                  std::to_string(count->all), std::to_string(count->violating),
                                  decimal(count->completeness(), ""), std::exchange(remark, {})});
        if (!remark.empty())
            writeCsvRow(out, {revision.name, revision.commit, revision.date, "", "", "", "", "", remark});
    }
}

} // namespace ontogauge::ui
