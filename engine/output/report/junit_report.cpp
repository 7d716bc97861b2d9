// JUnit XML. Each constraint is a suite, with a case for each violation, or one passing case if it has none. What does
// not fail the run is skipped. GitLab reads only the cases, so all that matters is said in them.

#include "engine/base/diagnostic_list.h"
#include "engine/base/text.h"
#include "engine/output/report/formats.h"
#include "engine/validation/check/queries/query_outcome.h"

#include <ostream>

namespace ontogauge::output {
namespace {

/// GitLab shows nothing of a file of 30 MB. The cases of the findings may take this much of it.
constexpr std::size_t mostCaseBytes = 25'000'000;

enum class CaseOutcome : std::uint8_t { Passed, Failure, Error, Skipped };

/// One test case. Its texts are not yet escaped.
struct JunitCase {
    std::string name; ///< CI tools track a case across runs by its name, so the name must be stable.
    Location place;
    CaseOutcome outcome = CaseOutcome::Passed;
    std::string message;
    std::string_view type;
};

struct JunitSuite {
    /// Returns the number of bytes added.
    std::size_t add(const JunitCase& test)
    {
        constexpr std::array<std::string_view, 4> elements{"", "failure", "error", "skipped"};
        const std::size_t before = cases.size();
        // GitLab keeps only the first of the cases that share a name, as blank nodes with the same content do.
        std::string unique = markupText(test.name);
        if (const int use = ++uses[unique]; use > 1)
            unique += " #" + std::to_string(use);
        put(cases, "    <testcase classname=\"", name, "\" name=\"", unique, '"');
        if (!test.place.file.empty() && !test.place.file.starts_with(":/"))
            put(cases, " file=\"", markupText(test.place.file), '"');
        if (test.place.line != 0 && !test.place.file.starts_with(":/"))
            put(cases, " line=\"", std::to_string(test.place.line), '"');
        cases += '>';
        if (test.outcome != CaseOutcome::Passed) {
            // Some tools read the attribute, and GitLab the content.
            const std::string message = markupText(test.message);
            put(cases, "\n      <", spelt(elements, test.outcome));
            if (!test.type.empty())
                put(cases, " type=\"", test.type, '"');
            put(cases, " message=\"", message, "\">", markupText(test.place.text()),
                test.place.file.empty() ? "" : ": ", message, "</", spelt(elements, test.outcome), ">\n    ");
        }
        cases += "</testcase>\n";
        ++counts.at(static_cast<std::size_t>(test.outcome));
        return cases.size() - before;
    }

    std::string title;
    std::string name; ///< Escaped, and unlike that of any other suite.
    std::string cases;
    std::array<std::size_t, 4> counts{}; ///< By CaseOutcome.
    std::map<std::string, int> uses;     ///< Of each name of a case.
    // The findings with no case of their own.
    std::ptrdiff_t unlistedFailing = 0;
    std::ptrdiff_t unlistedOthers = 0;
};

std::string junitCounts(std::span<const JunitSuite> suites)
{
    const auto sum = [&](std::initializer_list<CaseOutcome> outcomes) {
        std::size_t total = 0;
        for (const JunitSuite& suite : suites)
            for (const CaseOutcome outcome : outcomes)
                total += suite.counts.at(static_cast<std::size_t>(outcome));
        return std::to_string(total);
    };
    std::string text;
    put(text, " tests=\"", sum({CaseOutcome::Passed, CaseOutcome::Failure, CaseOutcome::Error, CaseOutcome::Skipped}),
        "\" failures=\"", sum({CaseOutcome::Failure}), "\" errors=\"", sum({CaseOutcome::Error}), "\" skipped=\"",
        sum({CaseOutcome::Skipped}), '"');
    return text;
}

class JunitReport {
public:
    explicit JunitReport(const Report& report)
        : m_report(report), m_review(report.review), m_constraints(m_review.model().constraints)
    {
        nameSuites();
        addFindings();
        for (std::size_t i = 0; i <= m_constraints.size(); ++i)
            addWholeCase(i);
        for (const Diagnostic& said : withoutRepeats(m_review.notChecked()))
            m_suites.back().add({said.message,
                                 {said.file, said.line},
                                 report.options.strict ? CaseOutcome::Error : CaseOutcome::Skipped,
                                 said.message});
    }

    void write(std::ostream& out) const
    {
        out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Ontogauge\"" << junitCounts(m_suites)
            << ">\n";
        std::vector<std::string> said = m_report.caveats();
        for (const Diagnostics& warnings : {withoutRepeats(m_review.diagnostics), m_report.warnings})
            for (const Diagnostic& warning : warnings)
                said.push_back(warning.text());
        Diagnostics asides = backgroundNotes(m_review);
        append(asides, reviewersNotes(m_report));
        std::string background = joined(asides, "\n", withPlace);
        for (const JunitSuite& suite : m_suites) {
            if (suite.cases.empty())
                continue;
            out << "  <testsuite name=\"" << suite.name << '"' << junitCounts({&suite, 1}) << ">\n" << suite.cases;
            if (!background.empty())
                out << "    <system-out>" << markupText(std::exchange(background, {})) << "</system-out>\n";
            if (!said.empty())
                out << "    <system-err>" << markupText(join(std::exchange(said, {}), "\n")) << "</system-err>\n";
            out << "  </testsuite>\n";
        }
        out << "</testsuites>\n";
    }

private:
    /// Makes a suite for each constraint, one for the clashes and one for what was not checked. Constraints that share
    /// a title are told apart by their ids.
    void nameSuites()
    {
        std::vector<std::string> titles = m_report.titles;
        titles.back() = Text::tr("Nothing contradicts itself").str();
        titles.push_back(Text::tr("Not checked").str());
        std::map<std::string, int> uses;
        for (const std::string& title : titles)
            ++uses[markupText(title)];
        for (std::size_t i = 0; i < titles.size(); ++i) {
            const bool isShared = i < m_constraints.size() && uses[markupText(titles[i])] > 1;
            const std::string title = isShared ? titles[i] + " [" + m_constraints[i].id + ']' : titles[i];
            m_suites.push_back({title, markupText(title)});
        }
    }

    /// Returns why a finding is reported as skipped; empty if it fails the run.
    [[nodiscard]] std::string whyNoFailure(FindingRef item) const
    {
        if (item.kind == FindingRef::Kind::Waived)
            return Text::tr("Waived.").str();
        if (m_review.comparison && !m_report.findingList.isNew(item))
            return Text::tr("In the baseline.").str();
        return m_report.findingList.severity(item) < m_report.options.failOn
                   ? Text::tr("Below the severity that fails a run.").str()
                   : "";
    }

    void addFindings()
    {
        const FindingList& findingList = m_report.findingList;
        const bool summary = m_report.options.summary;
        std::size_t bytes = 0;
        std::size_t leftOut = 0;
        for (const FindingRef item : m_report.byUrgency(summary ? findingList.all() : m_report.items)) {
            m_report.job.poll();
            if (item.kind == FindingRef::Kind::Fixed)
                continue;
            JunitSuite& suite = m_suites[findingList.constraint(item).value_or(m_constraints.size())];
            const std::string why = whyNoFailure(item);
            if (summary || bytes > mostCaseBytes) {
                ++(why.empty() ? suite.unlistedFailing : suite.unlistedOthers);
                leftOut += summary ? 0 : 1;
                continue;
            }
            const std::string message = findingList.message(item);
            JunitCase test{item.kind == FindingRef::Kind::Clash ? message
                                                                : m_review.result->keyOf(*findingList.violation(item)),
                           findingList.location(item), CaseOutcome::Failure, message, findingList.status(item)};
            if (!why.empty())
                test = {test.name, test.place, CaseOutcome::Skipped, join(std::array{why, message}, " ")};
            bytes += suite.add(test);
        }
        if (leftOut != 0)
            m_report.warn(Text::tr("GitLab cannot read a JUnit file of 30 MB, so the %1 least urgent findings are only "
                                   "counted. The JSON report lists them all.")
                              .with(grouped(leftOut)));
    }

    /// Adds a case that is named after the suite, if some of its findings are only counted, or if it has none.
    void addWholeCase(std::size_t index)
    {
        JunitSuite& suite = m_suites[index];
        JunitCase test{suite.title};
        const bool isConstraint = index < m_constraints.size();
        if (isConstraint)
            test.place = m_review.graph().locate(m_review.model().ontology->placeOf(m_constraints[index].source));
        const ConstraintResult* const outcome = isConstraint ? &m_review.result->constraints[index] : nullptr;
        if (suite.unlistedFailing != 0) {
            test.outcome = CaseOutcome::Failure;
            test.message = Text::tr("%n {violation|violations}", nullptr, suite.unlistedFailing).str();
        } else if (suite.unlistedOthers != 0) {
            test.outcome = CaseOutcome::Skipped;
            test.message =
                Text::tr("%n {violation does|violations do} not fail the run.", nullptr, suite.unlistedOthers).str();
        } else if (!suite.cases.empty() || (isConstraint ? outcome->tally.violating != 0 : !m_review.clashes.empty())) {
            return; // Its findings have cases, or the selection leaves them out.
        } else if (isConstraint && outcome->query && !outcome->query->wasRun()) {
            test.outcome = CaseOutcome::Skipped;
            test.message = outcome->query->state == QueryOutcome::State::Open
                               ? m_report.findingList.messages().constraint(static_cast<std::uint32_t>(index))
                               : outcome->query->whyNotChecked;
        } else if (isConstraint && outcome->tally.checked == 0 && outcome->mode != Mode::Negative && !outcome->query) {
            test.outcome = CaseOutcome::Skipped;
            test.message = Text::tr("It checks nothing.").str();
        }
        suite.add(test);
    }

    const Report& m_report;
    const Review& m_review;
    const std::vector<Constraint>& m_constraints;
    std::vector<JunitSuite> m_suites;
};

} // namespace

void writeJunit(const Report& report, std::ostream& out)
{
    JunitReport(report).write(out);
}

} // namespace ontogauge::output
