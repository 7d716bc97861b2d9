#include "ui/inspector/subject_entries.h"

#include "engine/output/report/report.h"
#include "engine/validation/explain/messages.h"
#include "engine/validation/review/root_causes.h"
#include "ui/common/bar.h"
#include "ui/common/readable.h"
#include "ui/common/strings.h"
#include "ui/common/term_index.h"
#include "ui/inspector/axiom_annotations.h"
#include "ui/inspector/fact_entries.h"
#include "ui/inspector/query_entries.h"
#include "ui/inspector/verdict_entries.h"

#include <numeric>

namespace ontogauge::ui {
namespace {

using Style = Entry::Style;

void addText(Entries& entries, Style style, const QString& text)
{
    if (!text.isEmpty())
        entries.push_back({style, text});
}

/// Adds the object's name, kind and location. `isLink` makes the name a link, for an outline about more than the
/// object. `place` stands in for the object's own.
void addHeading(Entries& entries, const Review& review, TermId object, bool isLink, Place place = 0)
{
    Entry title{.style = Style::Title, .tip = qt(review.graph().terms().id(object))};
    entries.push_back(isLink ? title.add(review, object) : title.add(nameOrContent(review, object)));
    entries.push_back({.style = Style::Quiet, .text = kindOf(review, object)});
    setPlace(entries.back(), review, place != 0 ? place : review.result->placeOf(object));
}

void addDefinition(Entries& entries, const SharedReview& review, TermId object, const AxiomAnnotations& notes)
{
    const Triple* const statement = review->names().descriptionOf(object);
    if (statement == nullptr)
        return;
    const QString written = qt(review->names().description(object));
    const QString readable = withoutMarkup(written);
    entries.push_back({.text = readable, .tip = readable == written ? QString() : written});
    entries.back().statement = review->graph().idOf(*statement);
    append(entries, notes.of(review->graph().idOf(*statement)));
}

void addVerdicts(Entries& entries, const SharedReview& review, TermId object)
{
    const Result& result = *review->result;
    std::vector<const ClashReport*> clashes;
    for (const ClashReport& clash : review->clashes)
        if (review->concerns(clash, object))
            clashes.push_back(&clash);
    std::vector<std::uint32_t> failed;
    std::vector<std::uint32_t> passed;
    std::vector<std::uint32_t> naming;
    for (std::uint32_t index = 0; index < result.constraints.size(); ++index) {
        if (std::ranges::binary_search(result.constraints[index].checked, object))
            (result.findViolation(index, object) != nullptr ? failed : passed).push_back(index);
        else if (result.constraints[index].query && result.findViolation(index, object) != nullptr)
            failed.push_back(index);
        if (contains(termsOf(*review, review->model().constraints[index]), object))
            naming.push_back(index);
    }
    const auto verdict = [review, object](std::uint32_t index) { return verdictEntry(review, index, object); };
    addSection(entries, qt(Text::tr("Clashes")), std::move(clashes),
               [review](const ClashReport* clash) { return clashEntry(review, *clash); });
    addSection(entries, qt(Text::tr("Violations")), std::move(failed), verdict);
    addSection(entries, qt(Text::tr("Passes")), std::move(passed), verdict, false);
    addSection(entries, qt(Text::tr("Constraints that name it")), std::move(naming),
               [review](std::uint32_t index) { return constraintEntry(*review, index); });
}

Entries aboutTerm(const SharedReview& review, TermId object, const Job& job)
{
    Entries entries;
    addHeading(entries, *review, object, false);
    addText(entries, Style::Quiet, qt(review->graph().terms().id(object)));
    const AxiomAnnotations notes(review, object);
    addDefinition(entries, review, object, notes);
    if (const ClassResult* const top = review->result->findBranch(object);
        top != nullptr && top->hasSubclass && top->branch.tally.checked != 0)
        addText(entries, Style::Line,
                qt(Text::tr("%Ln own {term|terms} in this branch: %1.", nullptr, top->branch.terms))
                    .arg(Bar(top->branch.terms, top->branch.tally).text()));
    if (const ClassResult* const named = review->result->findClass(object); named != nullptr && named->instances != 0)
        addText(entries, Style::Line,
                qt(Text::tr("%Ln {instance|instances}: %1.", nullptr, named->instances))
                    .arg(Bar(named->instances, named->tally).text()));
    addVerdicts(entries, review, object);
    addFacts(entries, review, object, notes, job);
    return entries;
}

QString traitsOf(const Review& review, std::uint32_t index)
{
    return dotted(
        {wordFor(review.result->constraints[index].mode), wordFor(review.model().constraints[index].severity)});
}

Entries aboutConstraint(const SharedReview& review, std::uint32_t index)
{
    const Constraint& constraint = review->model().constraints[index];
    const ConstraintResult& outcome = review->result->constraints[index];
    const Place place = constraint.source == noTriple ? 0 : review->model().ontology->placeOf(constraint.source);
    Entries entries{{.style = Style::Title, .text = qt(review->model().title(constraint)), .tip = qt(constraint.id)},
                    {Style::Quiet, traitsOf(*review, index)}};
    setPlace(entries.back(), *review, place);
    if (constraint.query) {
        addQueryCheck(entries, review, index);
        return entries;
    }
    // A pack's formula uses terms internal to the engine, so only its comment is shown.
    if (constraint.origin != Origin::Pack)
        entries.push_back(Entry{.text = qt(Messages(*review->result).constraint(index))}.linkNames(
            *review, termsOf(*review, constraint)));
    if (constraint.annotations != noTerm)
        addText(entries, Style::Line, qt(review->names().description(constraint.annotations)));
    addQueryLink(entries, *review, index);
    std::vector<TermId> failing;
    for (const Violation& violation : review->result->violationsOf(index))
        failing.push_back(violation.focus);
    Nodes sorted = failing;
    std::ranges::sort(sorted);
    if (outcome.tally.checked == 0)
        addText(entries, Style::Quiet, qt(Text::tr("Nothing matches its condition.")));
    const auto verdict = [review, index](TermId object) {
        const Violation* const violation = review->result->findViolation(index, object);
        Entry entry{.mark = violation == nullptr ? passMark : markFor(review->model().constraints[index].severity),
                    .note = violation != nullptr                                   ? wordFor(violation->status)
                            : review->result->findWaiver(index, object) != nullptr ? qt(Text::tr("exception"))
                                                                                   : QString()};
        return entry.add(qt(review->names().display(object)), Subject::ofVerdict(*review, index, object));
    };
    addSection(entries, qt(Text::tr("Violations")), std::move(failing), verdict);
    addSection(entries, qt(Text::tr("Passes")), without(outcome.checked, sorted), verdict, false);
    return entries;
}

Entries aboutVerdict(const SharedReview& review, std::uint32_t index, TermId focus)
{
    const Constraint& constraint = review->model().constraints[index];
    const Violation* const violation = review->result->findViolation(index, focus);
    const bool checked = std::ranges::binary_search(review->result->constraints[index].checked, focus);
    Entries entries;
    addHeading(entries, *review, focus, true, violation != nullptr ? review->result->placeOf(*violation) : 0);
    entries.push_back(Entry{.style = Style::Section}.add(qt(review->model().title(constraint)),
                                                         Subject::ofConstraint(*review, index)));
    addText(entries, Style::Quiet,
            dotted({traitsOf(*review, index), violation != nullptr ? wordFor(violation->status) : QString()}));
    Entry verdict = verdictEntry(review, index, focus);
    if (violation == nullptr && review->result->findWaiver(index, focus) == nullptr) {
        verdict.text = qt(checked            ? Text::tr("It passes.")
                          : constraint.query ? Text::tr("The query does not report it.")
                                             : Text::tr("This constraint does not check it."));
        verdict.links.clear();
    }
    verdict.open = true;
    entries.push_back(std::move(verdict));
    if (violation != nullptr && constraint.annotations != noTerm)
        addText(entries, Style::Quiet, qt(review->names().description(constraint.annotations)));
    addQueryLink(entries, *review, index);
    return entries;
}

/// A competency question that fails, or a row of a query check that names no object.
Entries aboutFault(const SharedReview& review, const Violation& violation, const Waiver* waiver)
{
    const Constraint& constraint = review->model().constraints[violation.constraint];
    Entries entries{Entry{.style = Style::Title}.add(qt(review->model().title(constraint)),
                                                     Subject::ofConstraint(*review, violation.constraint)),
                    Entry{Style::Quiet, traitsOf(*review, violation.constraint)},
                    faultEntry(review, violation, waiver)};
    entries.back().open = true;
    addQueryLink(entries, *review, violation.constraint);
    return entries;
}

Entries aboutClash(const SharedReview& review, const ClashReport& clash)
{
    Entries entries;
    addHeading(entries, *review, clash.objects.front(), true);
    entries.push_back({Style::Section, qt(clashGroupTitle(*review, clash))});
    entries.push_back(clashEntry(review, clash));
    entries.back().open = true;
    return entries;
}

/// Adds the root causes of the unsatisfiable classes, and the axioms behind them.
void addRootCauses(Entries& entries, const SharedReview& review)
{
    if (review->rootCauses.empty())
        return;
    const auto toll = [](std::uint32_t classes) {
        return qt(Text::tr("%Ln unsatisfiable {class|classes}", nullptr, classes));
    };
    addSection(entries, qt(Text::tr("Root causes")), review->rootCauses, [review, toll](const RootCause& root) {
        const auto clash = std::ranges::find(review->clashes, root.named, &ClashReport::rootCause);
        return Entry{.mark = clashMark, .note = toll(root.classes)}.add(qt(review->names().display(root.named)),
                                                                        Subject::ofClash(*review, *clash));
    });
    Entry axioms{.style = Style::Section, .text = qt(Text::tr("Axioms at fault")), .open = true};
    axioms.proof = [review, toll](const Explainer& explainer) {
        const std::vector<AxiomImpact> ranked = rankAxioms(*review, explainer);
        Entries below;
        addPaged(below, ranked.size(), [=](std::size_t i) {
            Entry entry{.text = qt(review->statementText(ranked[i].statement)),
                        .mark = statedMark,
                        .note = '\n' + toll(ranked[i].classes)};
            setStatement(entry, review, ranked[i].statement);
            return entry;
        });
        return below;
    };
    entries.push_back(std::move(axioms));
}

Entries overview(const SharedReview& review)
{
    const Result& result = *review->result;
    Entries entries{
        {Style::Title, qt(Text::tr("Overview"))},
        {Style::Quiet, dotted({qt(Text::tr("%Ln {class|classes}", nullptr, std::ssize(result.classes))),
                               qt(Text::tr("%Ln {individual|individuals}", nullptr, result.individuals)),
                               qt(Text::tr("%Ln {constraint|constraints}", nullptr, std::ssize(result.constraints)))})},
        {Style::Line, qt(Text::tr("Choose a class, a bar or a violation to see what is known of it, and why."))}};
    addRootCauses(entries, review);
    if (result.constraints.empty())
        return entries;
    entries.push_back({Style::Section, qt(Text::tr("Completeness"))});
    const Completeness& shares = result.completeness;
    for (const auto& [share, text] :
         {std::pair(shares.individuals, Text::tr("%1 of individuals have no violation.")),
          std::pair(shares.terms, Text::tr("%1 of own terms have no violation.")),
          std::pair(shares.checks, Text::tr("%1 of checks pass.")),
          std::pair(shares.objects, Text::tr("%1 of described objects have all that must be stated, and nothing "
                                             "forbidden.")),
          std::pair(shares.relations, Text::tr("%1 of statements have no value at fault."))})
        if (share)
            addText(entries, Style::Line, qt(text.with(percent(share))));
    if (!review->model().packs.empty())
        addText(entries, Style::Quiet, qt(ownTermsNote(*review)));
    std::vector<std::uint32_t> order(result.constraints.size());
    std::iota(order.begin(), order.end(), 0);
    // Most checks of the packs find nothing.
    std::ranges::stable_partition(order, [&](std::uint32_t i) {
        return review->model().packs.empty() || result.constraints[i].tally.violating != 0;
    });
    addSection(entries, qt(Text::tr("Constraints")), std::move(order),
               [review](std::uint32_t i) { return constraintEntry(*review, i); });
    addSection(entries, qt(Text::tr("Exceptions")), result.waivers, [review](const Waiver& waiver) {
        return review->result->faultOf(waiver.violation) != nullptr
                   ? faultEntry(review, waiver.violation, &waiver)
                   : verdictEntry(review, waiver.violation.constraint, waiver.violation.focus);
    });
    return entries;
}

} // namespace

Entries subjectEntries(const SharedReview& review, const Subject& subject, const Job& job)
{
    const TermId named = subject.term(*review);
    const TermId object = named == noTerm ? noTerm : review->closure().representative[named];
    const std::optional<std::uint32_t> constraint = subject.constraint(*review);
    if (subject.kind() == Subject::Kind::Nothing)
        return overview(review);
    if (const ClashReport* const clash = subject.clash(*review))
        return aboutClash(review, *clash);
    if (subject.row() != nullptr)
        return aboutRow(review, *subject.row(), job);
    if (const Violation* const violation = subject.violation(*review); violation != nullptr && object == noTerm)
        return aboutFault(review, *violation, nullptr);
    if (const Waiver* const waiver = subject.waiver(*review); waiver != nullptr && object == noTerm)
        return aboutFault(review, waiver->violation, waiver);
    if (constraint && object != noTerm)
        return aboutVerdict(review, *constraint, review->model().constraints[*constraint].query ? named : object);
    if (object != noTerm)
        return aboutTerm(review, object, job);
    if (constraint && subject.kind() == Subject::Kind::Constraint)
        return aboutConstraint(review, *constraint);
    return {{Style::Quiet, qt(Text::tr("What was shown here is no longer in the files."))}};
}

} // namespace ontogauge::ui
