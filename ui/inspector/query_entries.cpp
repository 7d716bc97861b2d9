#include "ui/inspector/query_entries.h"

#include "engine/authoring/queries/asked_query.h"
#include "engine/authoring/queries/query_text.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/explain/messages.h"
#include "engine/validation/review/finding_list.h"
#include "ui/common/query_state.h"
#include "ui/common/strings.h"
#include "ui/inspector/fact_entries.h"
#include "ui/inspector/verdict_entries.h"

namespace ontogauge::ui {
namespace {

Entry& addNode(Entry& entry, const Review& review, const Node& node)
{
    const TermId term = node.findIn(review.graph().terms());
    return term != noTerm ? entry.add(review, term) : entry.add(nameOfNode(review, node));
}

Entry rowEntry(const Review& review, std::span<const std::string> columns, const ResultRow& cells)
{
    Entry entry;
    for (std::size_t column = 0; column < cells.size(); ++column)
        if (cells[column])
            addNode(entry.add(entry.text.isEmpty() ? "" : "\n").add(qt(columns[column] + ": ")), review,
                    *cells[column]);
    return entry;
}

Entry matchEntry(const SharedReview& review, const Statement& statement)
{
    const TermTable& terms = review->graph().terms();
    const std::array ids{statement.subject.findIn(terms), statement.predicate.findIn(terms),
                         statement.object.findIn(terms)};
    if (!contains(ids, noTerm))
        return statementEntry(review, ids[0], ids[1], ids[2]);
    Entry entry{.mark = inferredMark, .note = qt(Text::tr("inferred"))};
    addNode(entry, *review, statement.subject).add(" · ");
    addNode(entry, *review, statement.predicate).add(": ");
    return addNode(entry, *review, statement.object);
}

void addReasons(Entries& entries, const SharedReview& review, const AskedRow& row, const RowReasons& reasons)
{
    if (reasons.proof) {
        append(entries, proofEntries(review, {*reasons.proof}, {row.cells.front()->findIn(review->graph().terms())}));
        entries.back().open = true;
        return;
    }
    Entries matches;
    for (const Statement& statement : reasons.matched.statements)
        matches.push_back(matchEntry(review, statement));
    const auto isInferred = [](const Entry& entry) { return entry.mark.name == inferredMark.name; };
    constexpr std::ptrdiff_t mostOpened = 3;
    for (const bool opens = std::ranges::count_if(matches, isInferred) <= mostOpened; Entry & match : matches)
        match.open = opens && isInferred(match);
    if (matches.empty())
        entries.push_back({Entry::Style::Quiet, qt(Text::tr("No statement gives this row. It follows from what is "
                                                            "absent or from the query itself, or it is no longer among "
                                                            "the results."))});
    addSection(entries, qt(Text::tr("Statements that it matches")), std::move(matches),
               [](const Entry& match) { return match; });
    if (reasons.matched.isPartial)
        entries.push_back({Entry::Style::Quiet, qt(Text::tr("These are only for the first members of its group."))});
}

Entries detailsOf(const SharedReview& review, const Violation& violation)
{
    const QueryOutcome& outcome = *review->result->constraints[violation.constraint].query;
    const QueryFault& fault = *review->result->faultOf(violation);
    const auto termEntry = [review](const Node& node) {
        Entry entry;
        return addNode(entry, *review, node);
    };
    Entries entries;
    addSection(entries, qt(Text::tr("Expected, but not returned")), outcome.missing, termEntry);
    addSection(entries, qt(Text::tr("Returned, but not expected")), outcome.unexpected, termEntry);
    addPaged(entries, fault.rows.size(), [review, &outcome, &fault](std::size_t i) {
        ResultRow cells;
        for (const TermId term : fault.rows[i])
            cells.push_back(term == noTerm ? std::nullopt : std::optional(Node::of(*outcome.terms, term)));
        Entry entry = rowEntry(*review, outcome.columns, cells);
        entry.mark = {"table", &Colours::quiet};
        return entry;
    });
    return entries;
}

} // namespace

Entries aboutRow(const SharedReview& review, const AskedRow& row, const Job& job)
{
    Entries entries{{Entry::Style::Title, qt(Text::tr("Why this row?"))},
                    rowEntry(*review, emptyResultOf(*row.query, review).columns(), row.cells)};
    try {
        addReasons(entries, review, row, explainRow(row, *review, job));
    } catch (const InputError& error) {
        entries.push_back(
            {Entry::Style::Quiet, qt(Text::tr("It cannot be explained. %1").with(error.errors().back().message))});
    }
    return entries;
}

void addQueryCheck(Entries& entries, const SharedReview& review, std::uint32_t constraint)
{
    const Result& result = *review->result;
    const std::string description = review->names().description(review->model().constraints[constraint].annotations);
    if (!description.empty())
        entries.push_back({.text = qt(description)});
    const QueryState state(result, constraint);
    const std::span<const Violation> violations = result.violationsOf(constraint);
    const bool isFailedQuestion = !violations.empty() && result.faultOf(violations.front())->rows.empty();
    entries.push_back(isFailedQuestion
                          ? faultEntry(review, violations.front(), nullptr)
                          : Entry{.text = state.reason.isEmpty() ? state.words : state.reason, .mark = state.mark});
    entries.back().open = isFailedQuestion;
    addQueryLink(entries, *review, constraint);
    if (violations.empty() || isFailedQuestion)
        return;
    entries.push_back(sectionEntry(qt(Text::tr("Violations")), violations.size(), [review, violations](std::size_t i) {
        const Violation& violation = violations[i];
        const std::string name = review->result->hasObject(violation) ? review->names().display(violation.focus)
                                                                      : Messages(*review->result).violation(violation);
        return Entry{.mark = markFor(review->model().constraints[violation.constraint].severity)}.add(
            qt(name), Subject::ofViolation(*review, violation));
    }));
}

void addQueryLink(Entries& entries, const Review& review, std::uint32_t constraint)
{
    const Constraint& written = review.model().constraints[constraint];
    if (written.query || !queryTextOf(review.model(), written).empty())
        entries.push_back(Entry{.mark = {"query", &Colours::quiet}}.add(qt(Text::tr("Open it on the Query page")),
                                                                        Subject::ofQuery(review, constraint)));
}

Entry faultEntry(const SharedReview& review, const Violation& violation, const Waiver* waiver)
{
    constexpr std::size_t mostLinked = 20;
    const Result& result = *review->result;
    Entry entry{
        .text = qt(waiver != nullptr ? Messages(result).waiver(*waiver) : Messages(result).violation(violation)),
        .mark =
            markFor(waiver != nullptr ? Severity::Info : review->model().constraints[violation.constraint].severity),
        .note = waiver != nullptr ? qt(waiver->record->who) : QString()};
    std::vector<TermId> terms{violation.focus};
    append(terms, result.valuesOf(violation) | std::views::take(mostLinked));
    entry.linkNames(*review, terms);
    entry.finding = Subject::ofViolation(*review, violation);
    const QueryOutcome& outcome = *result.constraints[violation.constraint].query;
    if (!result.faultOf(violation)->rows.empty() || !outcome.missing.empty() || !outcome.unexpected.empty())
        entry.children = [review, violation] { return detailsOf(review, violation); };
    return entry;
}

} // namespace ontogauge::ui
