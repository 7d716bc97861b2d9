// JUnit XML. Each constraint is a suite, with a case for each violation, or one passing case if it has none. What does
// not fail the run is skipped.

#include "engine/base/text.h"
#include "engine/output/report/formats.h"

#include <ostream>

namespace ontogauge::output {
namespace {

struct JunitSuite {
    [[nodiscard]] std::size_t testCases(bool summary) const { return summary || items.empty() ? 1 : items.size(); }
    [[nodiscard]] std::size_t failures(bool summary) const
    {
        return summary ? std::min<std::size_t>(failing, 1) : failing;
    }
    [[nodiscard]] std::size_t skipped(bool summary) const
    {
        return items.empty() ? (isIdle ? 1 : 0) : testCases(summary) - failures(summary);
    }

    std::vector<FindingRef> items;
    std::size_t failing = 0;
    bool isIdle = false;     ///< No object matches the constraint's condition.
    bool isFiltered = false; ///< The suite has findings, but the selection excludes them all.
};

/// Returns why a finding is reported as skipped; empty if it fails the run.
std::string whyNoFailure(const Report& report, FindingRef item)
{
    if (item.kind == FindingRef::Kind::Waived)
        return Text::tr("Waived.").str();
    if (report.review.comparison && !report.findingList.isNew(item))
        return Text::tr("In the baseline.").str();
    return report.findingList.severity(item) < report.options.failOn
               ? Text::tr("Below the severity that fails a run.").str()
               : "";
}

/// Returns a suite for each constraint, followed by one for the clashes.
std::vector<JunitSuite> suitesOf(const Report& report)
{
    std::vector<JunitSuite> suites(report.titles.size());
    for (const FindingRef item : report.options.summary ? report.findingList.all() : report.items) {
        report.job.poll();
        if (item.kind == FindingRef::Kind::Fixed)
            break;
        JunitSuite& suite = suites[report.findingList.constraint(item).value_or(suites.size() - 1)];
        suite.items.push_back(item);
        suite.failing += whyNoFailure(report, item).empty() ? 1 : 0;
    }
    for (std::size_t i = 0; i + 1 < suites.size(); ++i) {
        const ConstraintResult& outcome = report.review.result->constraints[i];
        suites[i].isIdle = outcome.tally.checked == 0 && outcome.mode != Mode::Negative;
        suites[i].isFiltered = suites[i].items.empty() && outcome.tally.violating != 0;
    }
    suites.back().isFiltered = suites.back().items.empty() && !report.review.clashes.empty();
    return suites;
}

std::string junitCounts(std::span<const JunitSuite> suites, bool summary)
{
    const auto sum = [&](std::size_t (JunitSuite::*count)(bool) const) {
        std::size_t total = 0;
        for (const JunitSuite& suite : suites)
            total += suite.isFiltered ? 0 : (suite.*count)(summary);
        return std::to_string(total);
    };
    std::string text;
    put(text, " tests=\"", sum(&JunitSuite::testCases), "\" failures=\"", sum(&JunitSuite::failures),
        "\" errors=\"0\" skipped=\"", sum(&JunitSuite::skipped), '"');
    return text;
}

void addCase(const Report& report, FindingRef item, const std::string& suite, std::string& text)
{
    const FindingList& findingList = report.findingList;
    const Location at = findingList.location(item);
    const std::string message = markupText(findingList.message(item));
    // CI tools track a test case across runs by its name, so the name must be stable.
    const std::string name = item.kind == FindingRef::Kind::Clash
                                 ? findingList.message(item)
                                 : report.review.model().ids->of(findingList.focus(item));
    put(text, "    <testcase classname=\"", suite, "\" name=\"", markupText(name), '"');
    if (at.line != 0)
        put(text, " file=\"", markupText(at.file), "\" line=\"", std::to_string(at.line), '"');
    if (const std::string why = whyNoFailure(report, item); !why.empty())
        put(text, ">\n      <skipped message=\"", markupText(why), ' ', message, "\"/>");
    else
        put(text, ">\n      <failure type=\"", findingList.status(item), "\" message=\"", message, "\">",
            markupText(at.text()), at.file.empty() ? "" : ": ", message, "</failure>");
    text += "\n    </testcase>\n";
}

void writeWholeCase(const JunitSuite& suite, const std::string& name, std::ostream& out)
{
    const auto count = static_cast<std::ptrdiff_t>(suite.failing != 0 ? suite.failing : suite.items.size());
    const Text message = count == 0 ? Text::tr("It checks nothing.")
                         : suite.failing != 0
                             ? Text::tr("%n {violation|violations}", nullptr, count)
                             : Text::tr("%n {violation does|violations do} not fail the run.", nullptr, count);
    out << "    <testcase classname=\"" << name << "\" name=\"" << name << "\">";
    if (count != 0 || suite.isIdle)
        out << (suite.failing != 0 ? "<failure" : "<skipped") << " message=\"" << markupText(message.str()) << "\"/>";
    out << "</testcase>\n";
}

} // namespace

void writeJunit(const Report& report, std::ostream& out)
{
    const bool summary = report.options.summary;
    const std::vector<JunitSuite> suites = suitesOf(report);
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Ontogauge\"" << junitCounts(suites, summary)
        << ">\n";
    std::vector<std::string> said = report.caveats();
    for (const Diagnostic& warning : report.review.diagnostics)
        said.push_back(warning.text());
    for (std::size_t i = 0; i < suites.size(); ++i) {
        if (suites[i].isFiltered)
            continue;
        const std::string name =
            markupText(i + 1 < suites.size() ? report.titles[i] : Text::tr("Nothing contradicts itself").str());
        out << "  <testsuite name=\"" << name << '"' << junitCounts(std::span(suites).subspan(i, 1), summary) << ">\n";
        if (summary || suites[i].items.empty())
            writeWholeCase(suites[i], name, out);
        else
            report.writeEach(suites[i].items, out,
                             [&](FindingRef item, std::string& text) { addCase(report, item, name, text); });
        if (!said.empty())
            out << "    <system-err>" << markupText(join(std::exchange(said, {}), "\n")) << "</system-err>\n";
        out << "  </testsuite>\n";
    }
    out << "</testsuites>\n";
}

} // namespace ontogauge::output
