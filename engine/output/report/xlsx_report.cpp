// A workbook with a sheet for each table of the report. Unlike the charts of HTML and PDF, the tables are whole.

#include "engine/base/workbook.h"
#include "engine/output/report/digest.h"
#include "engine/validation/explain/query_wording.h"
#include "engine/validation/review/scope.h"

namespace ontogauge::output {
namespace {

using SheetRow = std::vector<Workbook::Cell>;

Workbook::Column narrowColumn(const Text& heading)
{
    return {heading.str()};
}

Workbook::Column textColumn(const Text& heading, double width)
{
    return {heading.str(), width, true};
}

Workbook::Cell lineCell(std::uint32_t line)
{
    return line == 0 ? Workbook::Cell() : Workbook::Cell(std::size_t{line});
}

class XlsxReport {
public:
    explicit XlsxReport(const Report& report)
        : m_report(report),
          m_review(report.review),
          m_result(*m_review.result),
          m_scope{{std::shared_ptr<const Review>(), &m_review},
                  report.options.selection ? report.options.selection->named : noTerm},
          m_digest(report),
          m_book(m_digest.title, report.items.size() + m_result.classes.size())
    {
    }

    void write(std::ostream& out)
    {
        addSummary();
        if (!m_report.options.summary)
            addFindings();
        addConstraints();
        addBranches();
        addClasses();
        addNotes();
        addWarnings();
        m_book.finish(out);
    }

private:
    void addSummary()
    {
        m_book.addSheet(Text::tr("Summary").str(), {{"", 34, true}, {"", 12}, {"", 12}, {"", 70}});
        m_book.addTitle(m_digest.title);
        for (const Heading::Fact& fact : m_digest.heading.facts())
            m_book.addRow(SheetRow{fact.label, fact.value});
        m_book.addRow({});
        const Totals totals = m_scope.totals(m_report.job);
        for (const Totals::Figure& figure : totals.figures) {
            m_book.addRow(SheetRow{Text::tr("Completeness").str(), figure.share, figure.caption});
            if (figure.before)
                m_book.addRow(SheetRow{Text::tr("In the baseline").str(), figure.before});
        }
        const auto addCount = [this](const Text& label, std::ptrdiff_t count) {
            m_book.addRow(SheetRow{label.str(), static_cast<std::size_t>(count)});
        };
        addCount(Text::tr("Violations"), totals.tally.violating);
        addCount(Text::tr("Only implied"), totals.tally.inferredOnly);
        addCount(Text::tr("Clashes"), totals.clashes);
        addCount(Text::tr("Waived"), totals.waived);
        if (m_review.comparison) {
            addCount(Text::tr("New"), totals.added);
            addCount(Text::tr("Fixed"), totals.fixed);
            addCount(Text::tr("Gone"), totals.gone);
        }
        m_book.addRow({});
        std::vector<std::string> lines{m_digest.about, m_digest.ownTerms};
        append(lines, m_digest.notices);
        if (!m_digest.findingSection.remark.empty())
            lines.push_back(Text::tr("%1: %2").with(m_digest.findingSection.title, m_digest.findingSection.remark));
        for (const std::string& line : lines)
            m_book.addLine(line);
    }

    void addFindings()
    {
        std::vector columns{textColumn(Text::tr("Object"), 26),        textColumn(Text::tr("Constraint"), 32),
                            narrowColumn(Text::tr("Severity")),        narrowColumn(Text::tr("Status")),
                            textColumn(Text::tr("What is wrong"), 60), textColumn(Text::tr("IRI"), 56),
                            textColumn(Text::tr("File"), 30),          narrowColumn(Text::tr("Line")),
                            textColumn(Text::tr("Values"), 56),        textColumn(Text::tr("Constraint’s id"), 56)};
        if (m_review.comparison)
            columns.insert(columns.begin() + baselineColumn, narrowColumn(Text::tr("Baseline")));
        if (!m_result.waivers.empty())
            append(columns, std::array{textColumn(Text::tr("Reason for the waiver"), 40),
                                       textColumn(Text::tr("Waived by"), 16)});
        if (m_report.notes.hasAnyOnFindings())
            columns.push_back(textColumn(Text::tr("Notes"), 50));
        m_book.addSheet(m_digest.findingSection.title, std::move(columns));
        const std::vector<FindingRef>& all = m_report.items;
        for (std::size_t done = 0;
             const FindingRef item : all.size() < Workbook::mostRows ? all : m_report.byUrgency(all)) {
            m_report.job.report(JobStage::Kind::WritingReport, shareOf(done++, all.size()).value_or(0));
            m_book.addRow(rowOf(item));
        }
    }

    [[nodiscard]] std::string valuesOf(FindingRef item) const
    {
        if (const Violation* const violation = m_report.findingList.violation(item))
            return join(m_result.valueIds(*violation), "\n");
        const ClashReport* const clash = m_report.findingList.clash(item);
        return clash == nullptr ? "" : joined(std::span(clash->objects).subspan(1), "\n", [this](TermId object) {
            return m_review.graph().terms().id(object);
        });
    }

    [[nodiscard]] std::string standingOf(FindingRef item) const
    {
        if (item.kind == FindingRef::Kind::Fixed)
            return m_report.findingList.statusInWords(item);
        if (item.kind == FindingRef::Kind::Waived)
            return {};
        return (m_report.findingList.isNew(item) ? Text::tr("new") : Text::tr("known")).str();
    }

    [[nodiscard]] SheetRow rowOf(FindingRef item) const
    {
        const FindingList& findingList = m_report.findingList;
        const Waiver* const waiver = findingList.waiver(item);
        const std::optional<std::uint32_t> constraint = findingList.constraint(item);
        const Location at = findingList.location(item);
        SheetRow row{findingList.name(item),
                     m_report.titleOf(item),
                     inWords(findingList.severity(item)),
                     findingList.statusInWords(item),
                     waiver != nullptr ? findingList.messages().violation(waiver->violation)
                                       : findingList.message(item),
                     m_report.idOf(item),
                     at.file,
                     lineCell(at.line),
                     valuesOf(item),
                     constraint ? m_review.model().constraints[*constraint].id : ""};
        if (m_review.comparison)
            row.insert(row.begin() + baselineColumn, standingOf(item));
        if (!m_result.waivers.empty())
            append(row, waiver != nullptr ? SheetRow{waiver->record->said, waiver->record->who} : SheetRow(2));
        if (m_report.notes.hasAnyOnFindings())
            row.emplace_back(join(m_report.notes.on(item), "\n"));
        return row;
    }

    void addConstraints()
    {
        m_book.addSheet(Text::tr("Constraints").str(),
                        {textColumn(Text::tr("Constraint"), 56), narrowColumn(Text::tr("Severity")),
                         textColumn(Text::tr("Mode"), 14), narrowColumn(Text::tr("Checked")),
                         narrowColumn(Text::tr("Violations")), narrowColumn(Text::tr("Only implied")),
                         narrowColumn(Text::tr("Completeness")), narrowColumn(Text::tr("Status")),
                         textColumn(Text::tr("Constraint’s id"), 56)});
        for (std::uint32_t index = 0; index < m_result.constraints.size(); ++index) {
            m_report.job.poll();
            const Constraint& constraint = m_review.model().constraints[index];
            const ConstraintResult& outcome = m_result.constraints[index];
            const Tally tally = m_scope.tallyOf(index);
            const bool hasShare = !outcome.query && outcome.mode != Mode::Negative;
            const auto countIf = [](bool counts, std::size_t count) {
                return counts ? Workbook::Cell(count) : Workbook::Cell();
            };
            const std::string state = outcome.query                    ? inWords(outcome.query->state)
                                      : hasShare && tally.checked == 0 ? Text::tr("nothing to check").str()
                                      : tally.violating == 0           ? inWords(QueryOutcome::State::Passed)
                                                                       : inWords(QueryOutcome::State::Failed);
            m_book.addRow(SheetRow{
                m_report.titles[index], inWords(constraint.severity), inWords(outcome.mode),
                countIf(hasShare, tally.checked), countIf(!outcome.query || outcome.query->wasRun(), tally.violating),
                countIf(hasShare, tally.inferredOnly),
                hasShare ? shareOf(tally.checked - tally.violating, tally.checked) : Share(), state, constraint.id});
        }
    }

    /// A sheet of classes or of branches. `before` is the baseline's figures for them.
    void addFigures(const Text& name, const Text& kind, const Text& whole, std::span<const ClassResult* const> rows,
                    std::map<std::string, Share> Baseline::*before)
    {
        if (rows.empty())
            return;
        const bool ofBranches = before == &Baseline::branches;
        std::vector columns{textColumn(kind, 40),
                            textColumn(Text::tr("IRI"), 64),
                            narrowColumn(whole),
                            narrowColumn(Text::tr("Violating")),
                            narrowColumn(Text::tr("Only implied")),
                            narrowColumn(Text::tr("Completeness"))};
        if (m_review.comparison)
            columns.push_back(narrowColumn(Text::tr("In the baseline")));
        m_book.addSheet(name.str(), std::move(columns));
        for (const ClassResult* named : rows) {
            m_report.job.poll();
            const Tally& tally = ofBranches ? named->branch.tally : named->tally;
            const std::string iri = m_review.graph().terms().id(named->term);
            SheetRow row{m_review.names().display(named->term),
                         iri,
                         std::size_t{ofBranches ? named->branch.terms : named->instances},
                         std::size_t{tally.violating},
                         std::size_t{tally.inferredOnly},
                         ofBranches ? named->branch.completeness() : named->completeness()};
            if (m_review.comparison) {
                const std::map<std::string, Share>& shares = *m_review.comparison->baseline.*before;
                row.emplace_back(shares.contains(iri) ? shares.at(iri) : Share());
            }
            m_book.addRow(row);
        }
    }

    void addBranches()
    {
        addFigures(Text::tr("Branches"), Text::tr("Branch"), Text::tr("Terms"), m_scope.worstBranches(),
                   &Baseline::branches);
    }

    void addClasses()
    {
        std::vector<const ClassResult*> checked;
        for (const ClassResult& named : m_result.classes)
            if (named.tally.checked != 0 && m_scope.covers(named.term))
                checked.push_back(&named);
        std::ranges::stable_sort(checked, {},
                                 [](const ClassResult* named) { return worstFirst(named->instances, named->tally); });
        addFigures(Text::tr("Classes"), Text::tr("Class"), Text::tr("Instances"), checked, &Baseline::classes);
    }

    void addNotes()
    {
        if (m_report.notes.all().empty())
            return;
        m_book.addSheet(Text::tr("Notes").str(), {textColumn(Text::tr("About"), 44), textColumn(Text::tr("Note"), 70),
                                                  narrowColumn(Text::tr("Status")), textColumn(Text::tr("Author"), 18),
                                                  narrowColumn(Text::tr("Date")), textColumn(Text::tr("IRI"), 56),
                                                  textColumn(Text::tr("File"), 30), narrowColumn(Text::tr("Line"))});
        for (const ListedNote& note : m_report.notes.all())
            m_book.addRow(SheetRow{noteSubject(note), note.text, noteState(note), note.who, note.when, note.target.term,
                                   note.location.file, lineCell(note.location.line)});
    }

    /// This sheet comes last, as it also says what the others had no room for.
    void addWarnings()
    {
        std::vector<std::pair<Text, Diagnostic>> all;
        for (const std::string& loss : m_book.losses())
            all.emplace_back(Text::tr("Warning"), Diagnostic{.message = loss});
        for (const Diagnostic& said : m_review.diagnostics)
            all.emplace_back(
                said.level == Diagnostic::Level::NotChecked ? Text::tr("Not checked") : Text::tr("Warning"), said);
        for (const ProfileViolation& breach : m_review.outsideDl())
            all.emplace_back(Text::tr("Outside OWL 2 DL"), profileNote(m_review, breach));
        const Ontology& ontology = *m_review.model().ontology;
        for (const AxiomId axiom : m_review.partlyUsed)
            all.emplace_back(Text::tr("Axioms used only in part"),
                             m_review.graph().diagnostic(Diagnostic::Level::Warning,
                                                         ontology.placeOf(ontology.axioms[axiom].source),
                                                         m_review.axiomText(axiom)));
        if (!all.empty())
            m_book.addSheet(Text::tr("Warnings").str(),
                            {textColumn(Text::tr("Kind"), 24), textColumn(Text::tr("Message"), 100),
                             textColumn(Text::tr("File"), 30), narrowColumn(Text::tr("Line"))});
        for (const auto& [kind, said] : all)
            m_book.addRow(SheetRow{kind.str(), said.message, said.file, lineCell(said.line)});
        for (const std::string& loss : m_book.losses())
            m_report.warn(loss);
    }

    static constexpr std::ptrdiff_t baselineColumn = 4;

    const Report& m_report;
    const Review& m_review;
    const Result& m_result;
    Scope m_scope;
    Digest m_digest;
    Workbook m_book;
};

} // namespace

void writeXlsx(const Report& report, std::ostream& out)
{
    XlsxReport(report).write(out);
}

} // namespace ontogauge::output
