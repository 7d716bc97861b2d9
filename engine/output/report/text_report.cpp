#include "engine/base/diagnostic_list.h"
#include "engine/base/locale.h"
#include "engine/base/text.h"
#include "engine/output/report/formats.h"
#include "engine/output/report/heading.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/explain/query_wording.h"
#include "engine/validation/review/scope.h"

#include <ostream>
#include <ranges>

namespace ontogauge::output {
namespace {

using Row = std::vector<std::string>;

/// The last column is text of any length. The others are right-aligned.
void writeTable(std::ostream& out, std::span<const Row> rows)
{
    const auto width = [](const std::string& cell) {
        return static_cast<std::size_t>(
            std::ranges::count_if(cell, [](char c) { return (static_cast<unsigned char>(c) & 0xc0U) != 0x80U; }));
    };
    std::vector<std::size_t> widths(rows.front().size() - 1);
    for (const Row& row : rows)
        for (std::size_t i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i], width(row[i]));
    out << '\n';
    for (const Row& row : rows) {
        for (std::size_t i = 0; i < widths.size(); ++i)
            out << std::string(widths[i] - width(row[i]), ' ') << row[i] << "  ";
        out << row.back() << '\n';
    }
}

std::string placed(const Review& review, Place place)
{
    return place == 0 ? "" : review.graph().locate(place).text() + ": ";
}

/// Returns the word for an enumerator: in English the keyword of the options and the JSON, otherwise its translation.
template <typename Names, typename Value>
std::string wordAmong(const Names& names, Value value)
{
    return localeIsEnglish() ? std::string(spelt(names, value)) : inWords(value);
}

std::string groupLine(const Report& report, FindingRef item)
{
    if (const ClashReport* const clash = report.findingList.clash(item))
        return clash->isOfClass() ? Text::tr("%1: %2").with(wordAmong(severityNames, Severity::Error),
                                                            clashGroupTitle(report.review, *clash))
                                  : Text::tr("error: the ontology contradicts itself").str();
    if (const Comparison::Fixed* const fixed = report.findingList.fixed(item); fixed != nullptr && fixed->isGone)
        return Text::tr("gone with the object that was deleted:").str();
    if (item.kind != FindingRef::Kind::Violation)
        return (item.kind == FindingRef::Kind::Waived ? Text::tr("waived:") : Text::tr("fixed since the baseline:"))
            .str();
    const Mode mode = report.review.result->constraints[report.findingList.violation(item)->constraint].mode;
    return Text::tr("%1: %2 (%3)")
        .with(wordAmong(severityNames, report.findingList.severity(item)), report.titleOf(item),
              wordAmong(modeNames, mode));
}

void writeFindings(const Report& report, std::ostream& out)
{
    const FindingList& findingList = report.findingList;
    report.writeEach(report.items, out, [&](const FindingRef& item, std::string& text) {
        if (report.startsGroup(item))
            put(text, &item == report.items.data() ? "" : "\n", groupLine(report, item), '\n');
        const std::string at = findingList.location(item).text();
        const ClashReport* const clash = findingList.clash(item);
        put(text, clash != nullptr && clash->isOfClass() && clash->causedBy != noTerm ? "    " : "  ", at,
            at.empty() ? "" : ": ");
        if (item.isOpen())
            put(text, '[', localeIsEnglish() ? std::string(findingList.status(item)) : findingList.statusInWords(item),
                "] ", findingList.isNew(item) ? '[' + Text::tr("new").str() + "] " : "");
        const std::string message = findingList.message(item);
        // A constraint's sh:message may not name the focus node, so the name is put in front where it is missing.
        const Violation* const violation = findingList.violation(item);
        const Constraint* const constraint =
            violation != nullptr ? &report.review.model().constraints[violation->constraint] : nullptr;
        if (constraint != nullptr && !constraint->query && constraint->fact == noTerm &&
            (!report.review.graph().with(constraint->annotations, SH::message).empty() ||
             (constraint->shape && report.review.result->matcher->queries())))
            if (const std::string name = findingList.messages().verbaliser().name(violation->focus);
                message.find(name) == std::string::npos)
                put(text, name, ": ");
        put(text, message, '\n');
        for (const std::string& note : report.notes.on(item))
            put(text, "      ", note, '\n');
    });
    out << (report.items.empty() ? "" : "\n");
}

void writeConstraints(const Review& review, std::ostream& out)
{
    std::vector<Row> rows{{Text::tr("complete").str(), Text::tr("checked").str(), Text::tr("violations").str(),
                           Text::tr("only implied").str(), Text::tr("mode").str(), Text::tr("constraint").str()}};
    std::ptrdiff_t passed = 0;
    for (std::size_t i = 0; i < review.result->constraints.size(); ++i) {
        const ConstraintResult& outcome = review.result->constraints[i];
        // The packs have about a hundred checks, most of which any one ontology passes.
        const bool isQuiet = review.model().packs.size() > 1 && review.model().constraints[i].fact != noTerm &&
                             outcome.tally.violating == 0;
        passed += isQuiet ? 1 : 0;
        if (outcome.query || isQuiet)
            continue;
        rows.push_back({percent(outcome.completeness()), std::to_string(outcome.tally.checked),
                        std::to_string(outcome.tally.violating), std::to_string(outcome.tally.inferredOnly),
                        wordAmong(modeNames, outcome.mode), review.model().title(review.model().constraints[i])});
    }
    if (rows.size() > 1)
        writeTable(out, rows);
    if (passed != 0)
        out << Text::tr("%Ln other {check|checks} of the packs %1 found nothing.", nullptr, passed)
                   .with(listed(review.model().packs))
            << '\n';
}

void writeQueries(const Review& review, SavedQuery::Kind kind, std::ostream& out)
{
    const bool ofChecks = kind == SavedQuery::Kind::Check;
    std::vector<Row> rows{{Text::tr("state").str(), (ofChecks ? Text::tr("violations") : Text::tr("answers")).str(),
                           Text::tr("severity").str(),
                           (ofChecks ? Text::tr("query check") : Text::tr("competency question")).str()}};
    for (std::size_t i = 0; i < review.result->constraints.size(); ++i) {
        const Constraint& constraint = review.model().constraints[i];
        const ConstraintResult& outcome = review.result->constraints[i];
        if (!constraint.query || constraint.query->saved.kind != kind)
            continue;
        rows.push_back({inWords(outcome.query->state),
                        outcome.query->wasRun()
                            ? std::to_string(ofChecks ? outcome.tally.violating : outcome.query->rowCount)
                            : percent({}),
                        wordAmong(severityNames, constraint.severity), review.model().title(constraint)});
    }
    if (rows.size() > 1)
        writeTable(out, rows);
}

void writeClasses(const Review& review, std::ostream& out)
{
    std::vector<const ClassResult*> checked;
    for (const ClassResult& named : review.result->classes)
        if (named.completeness())
            checked.push_back(&named);
    std::ranges::stable_sort(checked, {},
                             [](const ClassResult* named) { return worstFirst(named->instances, named->tally); });
    std::vector<Row> rows{{Text::tr("complete").str(), Text::tr("instances").str(), Text::tr("violating").str(),
                           Text::tr("only implied").str(), Text::tr("class").str()}};
    for (const ClassResult* named : checked)
        rows.push_back({percent(named->completeness()), std::to_string(named->instances),
                        std::to_string(named->tally.violating), std::to_string(named->tally.inferredOnly),
                        review.names().display(named->term)});
    if (rows.size() > 1)
        writeTable(out, rows);
}

void writeBranches(const Review& review, std::ostream& out)
{
    constexpr std::size_t mostShown = 20;
    const std::vector<const ClassResult*> branches = Scope{{std::shared_ptr<const Review>(), &review}}.worstBranches();
    std::vector<Row> rows{
        {Text::tr("clean").str(), Text::tr("terms").str(), Text::tr("violating").str(), Text::tr("branch").str()}};
    for (const ClassResult* named : branches | std::views::take(mostShown))
        rows.push_back({percent(named->branch.completeness()), std::to_string(named->branch.terms),
                        std::to_string(named->branch.tally.violating), review.names().display(named->term)});
    if (rows.size() > 1)
        writeTable(out, rows);
    if (branches.size() > mostShown)
        out << Text::tr("These are the worst %1 of %2.").with(mostShown, branches.size()) << '\n';
}

void writeAxiomsAtFault(const Report& report, std::ostream& out)
{
    const Review& review = report.review;
    std::vector<Row> rows{{Text::tr("classes").str(), Text::tr("axiom that takes them down").str()}};
    for (const AxiomImpact& impact : report.rankedAxioms())
        rows.push_back(
            {std::to_string(impact.classes), placed(review, review.model().ontology->placeOf(impact.statement)) +
                                                 review.statementText(impact.statement)});
    if (rows.size() > 1)
        writeTable(out, rows);
}

void writeOutsideDl(const Report& report, std::ostream& out)
{
    const std::vector<ProfileViolation>& breaches = report.review.outsideDl();
    // As violations, they are listed already.
    if (breaches.empty() || report.options.summary || report.review.model().conventions.profile == "dl")
        return;
    out << '\n'
        << Text::tr("Outside OWL 2 %1, for %Ln {reason|reasons}", nullptr, std::ssize(breaches)).with("DL") << '\n';
    for (const ProfileViolation& breach : breaches)
        out << "  " << placed(report.review, report.review.model().ontology->placeOf(breach.statement))
            << profileNote(report.review, breach).message << '\n';
}

void writeReviewNotes(const Report& report, std::ostream& out)
{
    if (report.notes.all().empty())
        return;
    out << '\n' << Text::tr("Review notes").str() << '\n';
    for (const ListedNote& note : report.notes.all())
        out << "  " << noteSubject(note) << "\n      " << noteText(note) << '\n';
}

void writeTotals(const Review& review, std::ostream& out)
{
    const Result& result = *review.result;
    std::vector<std::string> profiles;
    for (std::size_t i = 0; i < profileNames.size(); ++i)
        if (review.profiles->at(i).empty())
            profiles.emplace_back(profileNames.at(i));
    const std::vector<std::string> parts{
        Text::tr("%n {statement|statements}", nullptr, static_cast<std::ptrdiff_t>(review.model().statements)).str(),
        Text::tr("%n {individual|individuals}", nullptr, result.individuals).str(),
        Text::tr("%n {constraint|constraints}", nullptr, std::ssize(result.constraints)).str(),
        Text::tr("reasoner %1").with(spelt(reasonerNames, review.request.reasoning.reasoner)),
        profiles.empty() ? Text::tr("outside OWL 2 DL").str() : Text::tr("OWL 2 %1").with(join(profiles, "/"))};
    out << join(parts, ", ") << '\n' << ownTermsNote(review) << '\n';
}

void writeVerdict(const Review& review, std::ostream& out)
{
    const Result& result = *review.result;
    const Completeness& figures = result.completeness;
    const auto implied = std::ranges::count(result.violations, Status::InferredOnly, &Violation::status);
    out << '\n'
        << Text::tr("Completeness: %1 of individuals, %2 of checks, %3 of objects, %4 of relations")
               .with(percent(figures.individuals), percent(figures.checks), percent(figures.objects),
                     percent(figures.relations))
        << (figures.terms ? ", " + Text::tr("%1 of terms, %2 of their checks")
                                       .with(percent(figures.terms), percent(figures.termChecks))
                          : "")
        << '\n'
        << Text::tr("%n {violation|violations} (%1 only implied)", nullptr, std::ssize(result.violations)).with(implied)
        << ", " << Text::tr("%n {clash|clashes}", nullptr, std::ssize(review.clashes)).str()
        << (result.waivers.empty() ? "" : ", " + Text::tr("%1 waived").with(result.waivers.size())) << '\n';
    if (const auto count = std::ssize(review.notChecked()); count != 0)
        out << Text::tr("Not checked: %Ln {thing|things}, which the warnings name", nullptr, count).str() << '\n';
    if (const std::shared_ptr<const Comparison>& found = review.comparison)
        out << Text::tr("Since the baseline: %1, completeness %2 → %3")
                   .with(sinceBaseline(*found), percent(found->baseline->completeness.headline()),
                         percent(figures.headline()))
            << '\n';
}

} // namespace

void writeText(const Report& report, std::ostream& out)
{
    const Review& review = report.review;
    const bool summary = report.options.summary;
    if (report.options.selection)
        out << report.caveats().front() << "\n\n";
    writeFindings(report, out);
    if (const std::string brief = headingOf(review, report.job).brief(); !brief.empty())
        out << brief << '\n';
    writeTotals(review, out);
    writeConstraints(review, out);
    writeQueries(review, SavedQuery::Kind::Check, out);
    writeQueries(review, SavedQuery::Kind::Question, out);
    writeClasses(review, out);
    writeBranches(review, out);
    writeAxiomsAtFault(report, out);
    writeOutsideDl(report, out);
    if (!review.partlyUsed.empty()) {
        out << '\n' << partlyUsedNote(review) << '\n';
        for (const AxiomId axiom : summary ? std::span<const AxiomId>() : review.partlyUsed)
            out << "  "
                << placed(review, review.model().ontology->placeOf(review.model().ontology->axioms[axiom].source))
                << review.axiomText(axiom) << '\n';
    }
    if (!review.openConstraints.empty()) {
        out << '\n'
            << Text::tr("%n {constraint|constraints} may have wrong verdicts, as the reasoner could not decide "
                        "whether implied values meet {it|them}.",
                        nullptr, std::ssize(review.openConstraints))
                   .str()
            << '\n';
        for (const std::uint32_t index : summary ? std::span<const std::uint32_t>() : review.openConstraints) {
            const Constraint& constraint = review.model().constraints[index];
            out << "  " << placed(review, review.model().ontology->placeOf(constraint.source))
                << review.model().title(constraint) << '\n';
        }
    }
    writeReviewNotes(report, out);
    // Standard error has the warnings, but a file is read without it.
    if (const Diagnostics notChecked = withoutRepeats(review.notChecked());
        report.options.isFile && !notChecked.empty())
        out << '\n' << joined(notChecked, "\n", [](const Diagnostic& said) { return said.text(); }) << '\n';
    writeVerdict(review, out);
}

} // namespace ontogauge::output
