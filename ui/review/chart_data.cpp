#include "ui/review/chart_data.h"

#include "engine/base/csv.h"
#include "engine/output/report/formats.h"
#include "ui/common/query_state.h"
#include "ui/common/strings.h"
#include "ui/common/term_index.h"

#include <numeric>

namespace ontogauge::ui {
namespace {

/// The one with the most to mend first, and of equals the less complete; those with no bar come last.
bool isWorse(const Bar& a, const Bar& b)
{
    const auto rank = [](const Bar& bar) {
        return worstFirst(bar.total(), {bar.total(), bar.total() - bar[Part::Complete]});
    };
    return rank(a) < rank(b);
}

Bar barOf(const ClassResult& named)
{
    return {named.instances, named.tally};
}

ItemIds classesIn(const Scope& scope, const TermIndex& classes, bool onlyChecked)
{
    const std::vector<ClassResult>& results = scope.review->result->classes;
    ItemIds ids = classes.byName;
    std::erase_if(ids, [&](ItemId id) {
        const ClassResult& named = results[id];
        return (onlyChecked ? named.tally.checked : named.instances) == 0 || !scope.covers(named.term);
    });
    std::ranges::stable_sort(ids, isWorse, [&](ItemId id) { return barOf(results[id]); });
    return ids;
}

ChartLine classLine(const Review& review, const TermIndex& classes, ItemId id)
{
    const ClassResult& named = review.result->classes[id];
    const Bar bar = barOf(named);
    return {.name = classes.names[id],
            .detail = qt(review.graph().terms().id(named.term)),
            .subject = Subject::ofTerm(review, named.term),
            .bar = bar,
            .figure = figureOf(bar, false),
            .remark = bar.total() == 0 ? bar.text() : QString()};
}

ChartLine branchLine(const Review& review, const ClassResult& top)
{
    const Bar bar(top.branch.terms, top.branch.tally);
    return {.name = qt(review.names().display(top.term)),
            .detail = qt(review.graph().terms().id(top.term)),
            .subject = Subject::ofTerm(review, top.term),
            .bar = bar,
            .figure = figureOf(bar, false)};
}

ChartLine constraintLine(const Review& review, std::uint32_t index, const Tally& tally)
{
    const Constraint& constraint = review.model().constraints[index];
    const Mode mode = review.result->constraints[index].mode;
    ChartLine line{.name = qt(review.model().title(constraint)),
                   .detail = dotted({wordFor(mode), wordFor(constraint.severity)}),
                   .subject = Subject::ofConstraint(review, index),
                   .bar = {tally.checked, tally},
                   .isNegative = mode == Mode::Negative};
    if (constraint.query) {
        // A query checks no objects, so its bar shows only what it found.
        const bool isWhole = tally.violating == review.result->constraints[index].tally.violating;
        line.bar = {tally.violating, Tally{tally.violating, tally.violating}};
        line.isNegative = true;
        (tally.violating == 0 ? line.remark : line.figure) =
            isWhole ? QueryState(*review.result, index).words : qt(Text::tr("%Ln found", nullptr, tally.violating));
        return line;
    }
    if (tally.checked == 0)
        line.remark =
            qt(mode == Mode::Negative ? Text::tr("nothing forbidden was found") : Text::tr("it checks nothing"));
    line.figure = figureOf(line.bar, line.isNegative);
    return line;
}

void addHeatMap(ChartData& chart, const Scope& scope, const TermIndex& classes, const Job& job)
{
    const Review& review = *scope.review;
    std::vector<TermId> terms;
    const bool ofBranches = termsLead(*review.result);
    for (const ClassResult* top : ofBranches ? scope.worstBranches() : std::vector<const ClassResult*>()) {
        terms.push_back(top->term);
        chart.rows.push_back(branchLine(review, *top));
    }
    for (const ItemId id : ofBranches ? ItemIds() : classesIn(scope, classes, true)) {
        terms.push_back(review.result->classes[id].term);
        chart.rows.push_back(classLine(review, classes, id));
    }
    const std::vector<std::vector<Tally>> table =
        ofBranches ? review.result->branchTally(terms) : review.result->crossTally(terms);
    chart.cells.resize(table.size());
    std::vector<std::uint32_t> order(review.result->constraints.size());
    std::iota(order.begin(), order.end(), 0);
    // The packs have more checks than fit in the view.
    if (ofBranches)
        std::ranges::stable_sort(order, std::greater(), [&](std::uint32_t index) {
            return review.result->constraints[index].tally.violating;
        });
    for (const std::uint32_t index : order) {
        job.poll();
        if (std::ranges::none_of(table, [index](const auto& row) { return row[index].checked != 0; }))
            continue;
        chart.columns.push_back(constraintLine(review, index, scope.tallyOf(index)));
        for (std::size_t row = 0; row < table.size(); ++row)
            chart.cells[row].push_back(table[row][index]);
    }
}

void writeCounts(std::ostream& out, std::vector<std::string> cells, const Bar& bar, bool isNegative)
{
    for (const std::uint32_t count : bar.counts)
        cells.push_back(bar.total() == 0 ? "" : std::to_string(count));
    cells.push_back(decimal(isNegative ? Share() : bar.share(), ""));
    writeCsvRow(out, cells);
}

} // namespace

QString figureOf(const Bar& bar, bool isNegative)
{
    if (bar.total() == 0)
        return {};
    return isNegative ? qt(Text::tr("%Ln forbidden", nullptr, bar.total() - bar[Part::Complete]))
                      : qt(Text::tr("%1 of %2")).arg(qt(percent(bar.share())), number(bar.total()));
}

ChartData makeChart(ChartKind kind, const Scope& scope, const TermIndex& classes, const Job& job)
{
    ChartData chart{kind};
    const Review& review = *scope.review;
    if (kind == ChartKind::HeatMap) {
        addHeatMap(chart, scope, classes, job);
    } else if (kind == ChartKind::ByBranch) {
        for (const ClassResult* top : scope.worstBranches())
            chart.rows.push_back(branchLine(review, *top));
    } else if (kind == ChartKind::ByClass) {
        IdMap<TermId, QString> changes;
        for (const Comparison::ClassChange& change : scope.changes())
            changes[change.term] = qt(pointsBetween(change.before, change.now));
        for (const ItemId id : classesIn(scope, classes, false)) {
            ChartLine& line = chart.rows.emplace_back(classLine(review, classes, id));
            if (const auto change = changes.find(review.result->classes[id].term); change != changes.end())
                line.figure = dotted({change->second, line.figure});
        }
    } else {
        for (std::uint32_t index = 0; index < review.result->constraints.size(); ++index) {
            job.poll();
            if (const Tally tally = scope.tallyOf(index);
                tally.checked != 0 || tally.violating != 0 || scope.named == noTerm)
                chart.rows.push_back(constraintLine(review, index, tally));
        }
        std::ranges::stable_sort(chart.rows, isWorse, &ChartLine::bar);
    }
    return chart;
}

void writeChartCsv(const ChartData& chart, std::ostream& out)
{
    const bool byConstraint = chart.kind == ChartKind::ByConstraint;
    writeCsvRow(out, {byConstraint ? "constraint" : "class",
                      byConstraint                       ? "kind"
                      : chart.kind != ChartKind::HeatMap ? "iri"
                                                         : "constraint",
                      "complete", "onlyImplied", "incomplete", "completeness"});
    for (std::size_t row = 0; row < chart.rows.size(); ++row) {
        const ChartLine& line = chart.rows[row];
        if (chart.kind != ChartKind::HeatMap)
            writeCounts(out, {line.name.toStdString(), line.detail.toStdString()}, line.bar, line.isNegative);
        for (std::size_t column = 0; column < chart.columns.size(); ++column)
            if (const Bar bar = chart.cell(row, column); bar.total() != 0)
                writeCounts(out, {line.name.toStdString(), chart.columns[column].name.toStdString()}, bar,
                            chart.columns[column].isNegative);
    }
}

} // namespace ontogauge::ui
