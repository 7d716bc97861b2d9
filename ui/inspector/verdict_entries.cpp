#include "ui/inspector/verdict_entries.h"

#include "engine/validation/explain/explainer.h"
#include "engine/validation/review/review.h"
#include "ui/common/query_state.h"
#include "ui/common/strings.h"
#include "ui/inspector/query_entries.h"

#include <ranges>

namespace ontogauge::ui {
namespace {

constexpr std::size_t mostLinkedValues = 20;

void addTerms(std::vector<TermId>& terms, const Review& review, const Explanation& step)
{
    terms.push_back(step.subject);
    if (step.statement == noTriple)
        return;
    for (const TripleId id : review.model().ontology->triplesOfAxiom(step.statement)) {
        const Triple& triple = review.graph().triples()[id];
        terms.insert(terms.end(), {triple.subject, triple.predicate, triple.object});
    }
}

Entry stepEntry(const SharedReview& review, const Explanation& step, const std::vector<TermId>& context)
{
    Entry entry{.text = qt(step.text)};
    switch (step.kind) {
    case Explanation::Kind::Stated: entry.mark = statedMark; break;
    case Explanation::Kind::Inferred: entry.mark = inferredMark; break;
    case Explanation::Kind::Failed: entry.mark = {"close", &Colours::error}; break;
    case Explanation::Kind::Note: break;
    }
    if (step.statement != noTriple)
        setStatement(entry, review, step.statement);
    // A step's text may name terms from its premises, so link those too.
    std::vector<Explanation> details = step.details();
    std::vector<TermId> terms = context;
    addTerms(terms, *review, step);
    for (const Explanation& detail : details)
        addTerms(terms, *review, detail);
    entry.linkNames(*review, terms);
    if (!details.empty())
        entry.children = [review, details = std::move(details), context] {
            return proofEntries(review, details, context);
        };
    return entry;
}

} // namespace

Entry sectionEntry(const QString& title, std::size_t count, std::function<Entry(std::size_t)> make, bool open)
{
    return {.style = Entry::Style::Section,
            .text = title,
            .note = number(count),
            .open = open,
            .children = [count, make = std::move(make)] {
                Entries entries;
                addPaged(entries, count, make);
                return entries;
            }};
}

Entries proofEntries(const SharedReview& review, const std::vector<Explanation>& steps,
                     const std::vector<TermId>& context)
{
    Entries entries;
    addPaged(entries, steps.size(), [=](std::size_t i) { return stepEntry(review, steps[i], context); });
    return entries;
}

std::vector<TermId> termsOf(const Review& review, const Constraint& constraint)
{
    if (constraint.axiom)
        return termsOf(review, *constraint.axiom);
    std::vector<TermId> terms = termsOf(review, constraint.condition);
    append(terms, termsOf(review, constraint.conclusion));
    return terms;
}

Entry constraintEntry(const Review& review, std::uint32_t constraint)
{
    const Constraint& written = review.model().constraints[constraint];
    const std::uint32_t violating = review.result->constraints[constraint].tally.violating;
    Entry entry{.mark = violating == 0 ? passMark : markFor(written.severity)};
    const ConstraintResult& outcome = review.result->constraints[constraint];
    if (outcome.tally.checked == 0 && outcome.mode != Mode::Negative)
        entry = {.mark = {"empty", &Colours::quiet}, .note = qt(Text::tr("checks nothing"))};
    if (violating != 0)
        entry.note = qt(Text::tr("%Ln {violation|violations}", nullptr, violating));
    if (written.query) {
        const QueryState state(*review.result, constraint);
        entry = {.mark = state.mark, .note = state.words};
    }
    return entry.add(qt(review.model().title(written)), Subject::ofConstraint(review, constraint));
}

Entry verdictEntry(const SharedReview& review, std::uint32_t constraint, TermId focus)
{
    const Constraint& written = review->model().constraints[constraint];
    if (written.query) {
        const Waiver* const waiver = review->result->findWaiver(constraint, focus);
        const Violation* const violation =
            waiver != nullptr ? &waiver->violation : review->result->findViolation(constraint, focus);
        return violation != nullptr ? faultEntry(review, *violation, waiver) : Entry{.mark = passMark};
    }
    std::vector<TermId> terms = termsOf(*review, written);
    terms.push_back(focus);
    Entry entry{.mark = passMark};
    if (const Violation* const violation = review->result->findViolation(constraint, focus)) {
        append(terms, review->result->valuesOf(*violation) | std::views::take(mostLinkedValues));
        entry = {.text = qt(Messages(*review->result).violation(*violation)), .mark = markFor(written.severity)};
        entry.linkNames(*review, terms).finding = Subject::ofViolation(*review, *violation);
    } else if (const Waiver* const waiver = review->result->findWaiver(constraint, focus)) {
        entry = {.text = qt(Messages(*review->result).waiver(*waiver)),
                 .mark = markFor(Severity::Info),
                 .note = qt(waiver->record->who)};
        entry.linkNames(*review, terms).finding = Subject::ofViolation(*review, waiver->violation);
    } else {
        entry.add(qt(review->model().title(written)), Subject::ofConstraint(*review, constraint));
    }
    entry.proof = [=](const Explainer& explainer) {
        Entries parts = proofEntries(review, explainer.verdict(constraint, focus).details(), terms);
        // Where a term lacks something, its statements are shown for comparison, and none of them is at fault.
        const Violation* const violation = review->result->findViolation(constraint, focus);
        const std::span<const Flaw> flaws =
            violation != nullptr ? review->result->flawsOf(*violation) : std::span<const Flaw>();
        const bool isOfLack = !flaws.empty() && flaws.front().evidence.empty() && !flaws.front().isEquivalence;
        for (Entry& part : parts) {
            part.open = part.mark.name == nullptr && part.style != Entry::Style::More;
            if (isOfLack)
                part.cited.reset();
        }
        return parts;
    };
    return entry;
}

Entry clashEntry(const SharedReview& review, const ClashReport& clash)
{
    std::vector<TermId> terms = clash.objects;
    for (const Role role : clash.clash->roles)
        terms.push_back(role.property());
    // Skip the expressions that the reasoner has added, which are not in the model's pool.
    for (const ExprId type : clash.clash->classes)
        if (type < review->model().expressions().size())
            append(terms, termsOf(*review, type));
    Entry entry{.text = qt(clash.message), .mark = clashMark, .finding = Subject::ofClash(*review, clash)};
    entry.proof = [review, &clash, terms](const Explainer& explainer) {
        return proofEntries(review, explainer.clash(*clash.clash).details(), terms);
    };
    return entry.linkNames(*review, terms);
}

} // namespace ontogauge::ui
