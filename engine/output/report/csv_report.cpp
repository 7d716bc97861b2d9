#include "engine/base/csv.h"
#include "engine/base/text.h"
#include "engine/output/report/formats.h"
#include "engine/validation/check/queries/query_outcome.h"

#include <ostream>

namespace ontogauge::output {
namespace {

void writeSummary(const Review& review, std::ostream& out)
{
    writeCsvRow(out,
                {"constraint", "label", "mode", "severity", "checked", "violations", "inferredOnly", "completeness"});
    for (std::size_t i = 0; i < review.result->constraints.size(); ++i) {
        const Constraint& constraint = review.model().constraints[i];
        const ConstraintResult& outcome = review.result->constraints[i];
        writeCsvRow(out, {constraint.id, review.model().title(constraint), std::string(spelt(modeNames, outcome.mode)),
                          std::string(spelt(severityNames, constraint.severity)), std::to_string(outcome.tally.checked),
                          outcome.query && !outcome.query->wasRun() ? "" : std::to_string(outcome.tally.violating),
                          std::to_string(outcome.tally.inferredOnly), decimal(outcome.completeness(), "")});
    }
    if (!review.clashes.empty())
        writeCsvRow(
            out, {"", Text::tr("Clashes").str(), "clash", "error", "", std::to_string(review.clashes.size()), "", ""});
}

std::vector<std::string> cellsOf(const Report& report, FindingRef item)
{
    const Review& review = report.review;
    const FindingList& findingList = report.findingList;
    const TermTable& terms = review.graph().terms();
    const Violation* const violation = findingList.violation(item);
    std::vector<std::string> values;
    if (violation != nullptr)
        values = review.result->valueIds(*violation);
    else
        for (const TermId object : std::span(review.clashes[item.index].objects).subspan(1))
            values.push_back(terms.id(object));
    const Location at = findingList.location(item);
    std::vector<std::string> cells{
        violation != nullptr ? review.model().constraints[violation->constraint].id : "",
        report.titleOf(item),
        std::string(violation != nullptr ? spelt(modeNames, review.result->constraints[violation->constraint].mode)
                                         : "clash"),
        std::string(spelt(severityNames, findingList.severity(item))),
        findingList.focusId(item),
        violation == nullptr || review.result->hasObject(*violation) ? review.names().plain(findingList.focus(item))
                                                                     : "",
        std::string(findingList.status(item)),
        join(values, " | "),
        at.file,
        at.line == 0 ? "" : std::to_string(at.line),
        findingList.message(item)};
    if (review.comparison)
        cells.emplace_back(findingList.isNew(item) ? "true" : "false");
    if (report.notes.hasAnyOnFindings())
        cells.push_back(join(report.notes.on(item), " | "));
    return cells;
}

} // namespace

void writeCsv(const Report& report, std::ostream& out)
{
    if (report.options.isFile)
        out << csvMark;
    // A table has no room for these, and a report on data alone has no need of them.
    if (report.review.result->completeness.terms)
        append(report.warnings, backgroundNotes(report.review));
    if (report.options.summary)
        return writeSummary(report.review, out);
    std::vector<std::string> heading{"constraint", "label",  "mode", "severity", "focus",  "focusLabel",
                                     "status",     "values", "file", "line",     "message"};
    if (report.review.comparison)
        heading.emplace_back("new");
    if (report.notes.hasAnyOnFindings())
        heading.emplace_back("notes");
    writeCsvRow(out, heading);
    report.writeEach(report.between(FindingRef::Kind::Clash, FindingRef::Kind::Waived), out,
                     [&](FindingRef item, std::string& text) { addCsvRow(text, cellsOf(report, item)); });
}

} // namespace ontogauge::output
