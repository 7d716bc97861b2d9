#include "engine/output/report/digest.h"

#include "engine/base/diagnostic_list.h"
#include "engine/base/text.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/explain/query_wording.h"
#include "engine/validation/review/scope.h"

#include <cmath>
#include <ranges>

namespace ontogauge::output {
namespace {

constexpr std::size_t mostBars = 300;
constexpr std::size_t mostHeatRows = 20;
constexpr std::size_t mostHeatColumns = 16;
constexpr std::size_t mostNotes = 200;
constexpr std::size_t mostSteps = 60;

Digest::Bar barFor(std::uint32_t key, std::uint32_t whole, const Tally& tally)
{
    if (tally.checked == 0)
        return {key, {}, Text::tr("nothing to check").str(), {}};
    return {key,
            {},
            Text::tr("%1 of %2").with(percent(shareOf(whole - tally.violating, whole)), grouped(whole)),
            {whole - tally.violating, tally.inferredOnly, tally.violating - tally.inferredOnly}};
}

/// Sorts the bars and keeps the worst. Returns a sentence on the others, if there are any.
std::string keepWorst(std::vector<Digest::Bar>& bars, std::size_t most)
{
    std::ranges::stable_sort(bars, {}, [](const Digest::Bar& bar) {
        return worstFirst(bar.total(), {bar.total(), bar.total() - bar.counts[0]});
    });
    const std::size_t all = bars.size();
    bars.resize(std::min(all, most));
    return all <= most ? "" : ' ' + Text::tr("These are the worst %1 of %2.").with(most, grouped(all));
}

void addOpening(Digest& digest, const Report& report, const Scope& scope)
{
    const Review& review = report.review;
    const FileLayout& layout = review.model().layout;
    digest.heading = headingOf(review, report.job);
    digest.title =
        scope.named == noTerm
            ? Text::tr("Quality report: %1").with(digest.heading.name())
            : Text::tr("Quality report: %1 in %2").with(review.names().display(scope.named), digest.heading.name());
    std::vector<std::string> facts{
        Text::tr("%Ln {statement|statements}", nullptr, static_cast<std::ptrdiff_t>(review.model().statements)).str(),
        Text::tr("%Ln {constraint|constraints}", nullptr, std::ssize(review.result->constraints)).str(),
        Text::tr("reasoner %1").with(spelt(reasonerNames, review.request.reasoning.reasoner))};
    if (const auto imported = static_cast<std::ptrdiff_t>(layout.firstPattern - layout.firstImported); imported != 0)
        facts.push_back(Text::tr("%Ln imported {file|files}", nullptr, imported).str());
    if (review.request.as)
        facts.push_back(Text::tr("read as %1").with(inWords(*review.request.as)));
    if (review.comparison)
        facts.push_back(
            Text::tr("compared with %1").with(review.request.baseline.substr(review.request.baseline.rfind('/') + 1)));
    digest.about = join(facts, " · ");
    digest.ownTerms = ownTermsNote(review);
    digest.notices = report.caveats();
    if (review.model().constraints.empty())
        digest.notices.push_back(Text::tr("There are no constraints, so nothing was checked.").str());
    if (const auto missing = std::ranges::count(layout.imports, std::string(), &Import::path); missing != 0)
        digest.notices.push_back(
            Text::tr("%n {import was|imports were} not found, so the results may be incomplete.", nullptr, missing)
                .str());
    const auto notChecked = std::ssize(review.notChecked());
    if (notChecked != 0)
        digest.notices.push_back(
            Text::tr("%Ln {thing was|things were} not checked. See the list at the end.", nullptr, notChecked).str());
    if (const auto others = std::ssize(review.diagnostics) - notChecked; others != 0)
        digest.notices.push_back(Text::tr("%Ln {warning is|warnings are} listed at the end.", nullptr, others).str());
}

void addTotals(Digest& digest, const Totals& totals, bool compared)
{
    for (const Totals::Figure& figure : totals.figures)
        digest.figures.push_back(
            {percent(figure.share),
             figure.before ? Text::tr("%1, from %2").with(figure.caption, percent(figure.before)) : figure.caption});
    digest.figures.push_back(
        {grouped(totals.tally.violating), Text::tr("{violation|violations}", nullptr, totals.tally.violating).str()});
    digest.figures.push_back({grouped(totals.tally.inferredOnly), Text::tr("only implied").str()});
    if (totals.rootCauses != 0)
        digest.figures.push_back(
            {grouped(totals.rootCauses), Text::tr("root {cause|causes}", nullptr, totals.rootCauses).str()});
    if (totals.clashes != 0)
        digest.figures.push_back({grouped(totals.clashes), Text::tr("{clash|clashes}", nullptr, totals.clashes).str()});
    if (totals.waived != 0)
        digest.figures.push_back({grouped(totals.waived), Text::tr("waived").str()});
    if (compared) {
        digest.figures.push_back({grouped(totals.added), Text::tr("new").str()});
        digest.figures.push_back({grouped(totals.fixed), Text::tr("fixed").str()});
    }
    if (totals.gone != 0)
        digest.figures.push_back({grouped(totals.gone), Text::tr("gone").str()});
}

void addChanges(Digest& digest, const Scope& scope)
{
    const std::vector<Comparison::ClassChange> changes = scope.changes();
    digest.changeSection = {Text::tr("Change by class").str(),
                            Text::tr("Completeness in the baseline, and now.").str()};
    if (changes.size() > mostBars)
        digest.changeSection.remark +=
            ' ' + Text::tr("These are the worst %1 of %2.").with(mostBars, grouped(changes.size()));
    for (const Comparison::ClassChange& change : changes | std::views::take(mostBars))
        digest.changes.push_back({scope.review->names().display(change.term), percent(change.before),
                                  percent(change.now), pointsBetween(change.before, change.now),
                                  change.now && change.now < change.before});
}

void addBars(Digest& digest, const Report& report, const Scope& scope, std::size_t mostClasses)
{
    const Result& result = *report.review.result;
    for (const ClassResult& named : result.classes)
        if (named.tally.checked != 0 && scope.covers(named.term))
            digest.classes.push_back(barFor(named.term, named.instances, named.tally));
    digest.classSection = {Text::tr("Completeness by class").str(),
                           Text::tr("The share of each class’s instances that has no violation.").str() +
                               keepWorst(digest.classes, mostClasses)};
    for (const ClassResult* named : scope.worstBranches())
        digest.branches.push_back(barFor(named->term, named->branch.terms, named->branch.tally));
    digest.branchSection = {
        Text::tr("Completeness by branch").str(),
        Text::tr("The share of the own terms at and under each class that has no violation or clash.").str() +
            keepWorst(digest.branches, mostClasses)};
    for (std::vector<Digest::Bar>* bars : {&digest.classes, &digest.branches})
        for (Digest::Bar& bar : *bars)
            bar.name = report.review.names().display(bar.key);
    digest.branchesLead = !digest.branches.empty() && (digest.classes.empty() || termsLead(result));
    for (std::uint32_t index = 0; index < result.constraints.size(); ++index) {
        report.job.poll();
        const Tally tally = scope.tallyOf(index);
        if (result.constraints[index].query || (tally.checked == 0 && scope.named != noTerm))
            continue;
        Digest::Bar& bar = digest.constraints.emplace_back(barFor(index, tally.checked, tally));
        if (result.constraints[index].mode == Mode::Negative)
            bar.figure = Text::tr("%Ln forbidden", nullptr, tally.violating).str();
    }
    digest.constraintSection = {Text::tr("Completeness by constraint").str(),
                                Text::tr("The share of the objects that each one checks that meets it.").str() +
                                    keepWorst(digest.constraints, mostBars)};
    for (std::size_t number = 0; Digest::Bar & bar : digest.constraints)
        bar.name = std::to_string(++number) + ". " + report.titles[bar.key];
}

void addQueries(Digest& digest, const Report& report, const Scope& scope)
{
    using State = QueryOutcome::State;
    std::array tables{
        Digest::Queries{
            "questions",
            {Text::tr("Competency questions").str(),
             Text::tr("What the ontology must be able to answer. An open question has no query yet.").str()}},
        Digest::Queries{"queries", {Text::tr("Query checks").str(), Text::tr("Each must find nothing.").str()}}};
    for (std::uint32_t index = 0; index < report.review.result->constraints.size(); ++index) {
        const Constraint& constraint = report.review.model().constraints[index];
        if (!constraint.query)
            continue;
        const State state = report.review.result->constraints[index].query->state;
        const bool isCheck = constraint.query->saved.kind == SavedQuery::Kind::Check;
        const std::uint32_t count = scope.tallyOf(index).violating;
        tables.at(isCheck ? 1 : 0)
            .rows.push_back({index, report.titles[index], state,
                             isCheck && state == State::Failed
                                 ? Text::tr("%Ln {violation|violations}", nullptr, count).str()
                                 : inWords(state)});
    }
    for (Digest::Queries& table : tables) {
        std::ranges::stable_sort(table.rows, {}, [](const Digest::Queries::Row& row) {
            return std::pair(row.state == State::Passed, row.state);
        });
        if (!table.rows.empty())
            digest.queries.push_back(std::move(table));
    }
}

void addHeat(Digest& digest, const Result& result)
{
    std::vector<TermId> terms;
    for (const Digest::Bar& bar : digest.heatRows() | std::views::take(mostHeatRows))
        terms.push_back(bar.key);
    const std::vector<std::vector<Tally>> table =
        digest.branchesLead ? result.branchTally(terms) : result.crossTally(terms);
    std::vector<std::size_t> clean;
    for (std::size_t column = 0; column < digest.constraints.size(); ++column) {
        const std::uint32_t index = digest.constraints[column].key;
        if (result.constraints[index].mode != Mode::Negative &&
            std::ranges::any_of(table, [index](const auto& row) { return row[index].checked != 0; }))
            (std::ranges::any_of(table, [index](const auto& row) { return row[index].violating != 0; })
                 ? digest.heatColumns
                 : clean)
                .push_back(column);
    }
    if (digest.heatColumns.empty())
        return;
    // Columns with no gap only fill up a narrow map.
    const std::size_t wanted = std::clamp(digest.heatColumns.size(), mostLevelHeatNames, mostHeatColumns);
    append(digest.heatColumns, clean);
    digest.heatColumns.resize(std::min(digest.heatColumns.size(), wanted));
    for (const std::vector<Tally>& row : table) {
        std::vector<Share>& cells = digest.heatCells.emplace_back();
        for (const std::size_t column : digest.heatColumns) {
            const Tally& tally = row[digest.constraints[column].key];
            cells.push_back(shareOf(tally.checked - tally.violating, tally.checked));
        }
    }
    digest.heatSection = {Text::tr("Where the gaps are").str(),
                          Text::tr("The least complete classes, against the least complete constraints.").str()};
}

void addNotes(Digest& digest, const Report& report)
{
    const Review& review = report.review;
    const auto add = [&](const Text& title, const auto& items, const auto& text) {
        if (items.empty())
            return;
        Digest::Notes& notes = digest.notes.emplace_back(Digest::Notes{title.str()});
        for (const auto& item : items | std::views::take(mostNotes))
            notes.lines.push_back(text(item));
        if (items.size() > mostNotes)
            notes.lines.push_back(
                Text::tr("And %1 more, which the JSON report lists.").with(grouped(items.size() - mostNotes)));
    };
    Diagnostics others = review.diagnostics;
    std::erase_if(others, [](const Diagnostic& said) { return said.level == Diagnostic::Level::NotChecked; });
    add(Text::tr("Axioms that take classes down"), report.rankedAxioms(), [&](const AxiomImpact& impact) {
        const std::string text =
            Text::tr("%1 (%Ln {class|classes})", nullptr, impact.classes).with(review.statementText(impact.statement));
        return withPlace(review.graph().diagnostic(Diagnostic::Level::Error,
                                                   review.model().ontology->placeOf(impact.statement), text));
    });
    add(Text::tr("Outside OWL 2 DL"), review.outsideDl(),
        [&](const ProfileViolation& breach) { return withPlace(profileNote(review, breach)); });
    add(Text::tr("Not checked"), withoutRepeats(review.notChecked()), withPlace);
    add(Text::tr("Warnings"), others, withPlace);
    add(Text::tr("Axioms used only in part"), review.partlyUsed,
        [&](AxiomId axiom) { return review.axiomText(axiom); });
    digest.notes.push_back(
        {Text::tr("What the words mean").str(),
         {Text::tr("Complete: with no violation. A waived violation is an agreed exception, and counts as none.").str(),
          Text::tr("Only implied: the ontology implies what is asked for, but no one has stated it.").str(),
          Text::tr("Incomplete: something is missing, wrong or forbidden.").str(),
          Text::tr(
              "A descriptive constraint may be met by inference, a prescriptive one only by what someone has stated.")
              .str()}});
    if (review.comparison && std::ranges::any_of(review.comparison->fixed, &Comparison::Fixed::isGone))
        digest.notes.back().lines.push_back(
            Text::tr("Gone: the object of a finding in the baseline was deleted or renamed, so nothing was fixed.")
                .str());
}

} // namespace

Digest::Digest(const Report& report, std::size_t mostClasses)
    : legend{Text::tr("complete").str(), Text::tr("only implied").str(), Text::tr("incomplete").str()},
      findingSection{Text::tr("Findings").str()}
{
    const Scope scope{{std::shared_ptr<const Review>(), &report.review},
                      report.options.selection ? report.options.selection->named : noTerm};
    addOpening(*this, report, scope);
    addTotals(*this, scope.totals(report.job), report.review.comparison != nullptr);
    addChanges(*this, scope);
    addBars(*this, report, scope, mostClasses);
    addQueries(*this, report, scope);
    addHeat(*this, *report.review.result);
    addNotes(*this, report);
    const auto open = std::ranges::count(report.notes.all(), false, &ListedNote::isSettled);
    noteSection = {Text::tr("Review notes").str(),
                   Text::tr("%1 open, %2 settled").with(open, std::ssize(report.notes.all()) - open)};
    if (report.items.empty())
        findingSection.remark = (report.options.summary     ? Text::tr("This is a summary, which lists none.")
                                 : report.options.selection ? Text::tr("None passes the filter.")
                                                            : Text::tr("No violations and no clashes."))
                                    .str();
}

std::string groupTitle(const Report& report, FindingRef item)
{
    switch (item.kind) {
    case FindingRef::Kind::Clash: return clashGroupTitle(report.review, *report.findingList.clash(item));
    case FindingRef::Kind::Waived: return Text::tr("Waived").str();
    case FindingRef::Kind::Fixed:
        return (report.findingList.fixed(item)->isGone ? Text::tr("Gone with the object that was deleted")
                                                       : Text::tr("Fixed since the baseline"))
            .str();
    case FindingRef::Kind::Violation: break;
    }
    const Result& result = *report.review.result;
    return Text::tr("%1 (%2, %3)")
        .with(report.titleOf(item), inWords(result.constraints[result.violations[item.index].constraint].mode),
              inWords(report.findingList.severity(item)));
}

std::size_t heatOf(double share)
{
    return static_cast<std::size_t>(std::ceil((1 - share) * 4));
}

std::vector<ExplanationLine> explanationOf(const Report& report, const Explainer& explainer, FindingRef item)
{
    struct Step {
        Explanation said;
        std::size_t depth = 0;
        std::size_t firstDetail = 0;
        std::size_t detailCount = 0;
        bool isCut = false;
    };
    if (item.kind == FindingRef::Kind::Fixed)
        return {};
    const Violation* const violation = report.findingList.violation(item);
    std::vector<Step> steps{{violation != nullptr ? explainer.verdict(*violation)
                                                  : explainer.clash(*report.review.clashes[item.index].clash)}};
    IdSet<std::uint64_t> opened;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (!steps[i].said.hasDetails() ||
            (steps[i].said.identity != 0 && !opened.insert(steps[i].said.identity).second))
            continue;
        std::vector<Explanation> details =
            steps.size() < mostSteps ? steps[i].said.details() : std::vector<Explanation>();
        steps[i].firstDetail = steps.size();
        steps[i].detailCount = std::min(details.size(), mostSteps);
        steps[i].isCut = steps.size() >= mostSteps || details.size() > mostSteps;
        for (Explanation& detail : details | std::views::take(mostSteps))
            steps.push_back({std::move(detail), steps[i].depth + 1});
    }
    std::vector<ExplanationLine> lines;
    const Graph& graph = report.review.graph();
    for (std::vector<std::size_t> open{0}; !open.empty();) {
        Step& step = steps[open.back()];
        open.pop_back();
        for (std::size_t detail = step.detailCount; detail != 0; --detail)
            open.push_back(step.firstDetail + detail - 1);
        if (step.depth != 0)
            lines.push_back({step.depth - 1, step.said.kind, std::move(step.said.text) + (step.isCut ? " […]" : ""),
                             step.said.statement == noTriple
                                 ? ""
                                 : graph.locate(graph.triples()[step.said.statement].place).text()});
    }
    if (std::ranges::any_of(steps, &Step::isCut))
        lines.push_back({0, Explanation::Kind::Note,
                         Text::tr("[…] The window and the explain command have the remaining steps.").str()});
    return lines;
}

} // namespace ontogauge::output
