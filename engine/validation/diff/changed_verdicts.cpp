// The stages that compare what the two checks found: answers, findings and figures.

#include "engine/base/text.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/diff/stages.h"
#include "engine/validation/review/scope.h"

#include <set>

namespace ontogauge::validation {
namespace {

/// The rows of a question in words, each under a key that is the same in both versions.
std::map<std::string, std::string> answersOf(const Side& side, const QueryOutcome& outcome)
{
    const TermTable& terms = *outcome.terms;
    const auto keyOfCell = [&](TermId term) {
        return term == noTerm ? std::string()
               : term < side.terms.size() && StableIds::isHashed(terms, term)
                   ? std::to_string(side.axioms.hashes().of(term))
               : StableIds::isHashed(terms, term) ? "_:"
                                                  : terms.nTriples(term);
    };
    const auto nameOfCell = [&](TermId term) {
        return term == noTerm ? "–" : term < side.terms.size() ? side.named(term).name : oneLine(terms.id(term));
    };
    std::map<std::string, std::string> rows;
    for (const QueryFault::Row& row : outcome.answers)
        rows.try_emplace(joined(row, "\t", keyOfCell),
                         row.empty() ? Text::tr("yes").str() : joined(row, ", ", nameOfCell));
    return rows;
}

std::vector<std::string> answersMissingFrom(const std::map<std::string, std::string>& some,
                                            const std::map<std::string, std::string>& others)
{
    std::vector<std::string> missing;
    for (const auto& [key, text] : some)
        if (!others.contains(key))
            missing.push_back(text);
    std::ranges::sort(missing);
    return missing;
}

/// The findings of a review as a JSON report would store them, but for their messages. `items` gets where each is from.
Baseline baselineOfReview(const Review& review, std::vector<FindingRef>& items)
{
    Baseline baseline;
    const FindingList list(review);
    for (const FindingRef item : list.all()) {
        if (!item.isOpen())
            continue;
        items.push_back(item);
        if (const ClashReport* const clash = list.clash(item)) {
            baseline.findings.push_back({{}, list.focusId(item), keyOf(review, *clash), clash->english});
            continue;
        }
        const Violation& violation = *list.violation(item);
        const bool isBlank = StableIds::isHashed(review.graph().terms(), violation.focus);
        baseline.findings.push_back({review.model().constraints[violation.constraint].id, list.focusId(item),
                                     isBlank ? review.result->keyOf(violation) : std::string()});
    }
    return baseline;
}

ChangedFinding changedFinding(const Side& side, const FindingList& list, FindingRef item, ChangedFinding::State state)
{
    const std::optional<std::uint32_t> index = list.constraint(item);
    const Constraint* const constraint = index ? &side.model.constraints[*index] : nullptr;
    return {state,
            constraint != nullptr ? constraint->id : std::string(),
            constraint != nullptr           ? side.model.title(*constraint)
            : list.clash(item)->isOfClass() ? Text::tr("Class that can have no instance").str()
                                            : Text::tr("Contradiction").str(),
            list.severity(item),
            {list.focusId(item), list.name(item)},
            list.message(item),
            list.location(item),
            item};
}

std::uint32_t sizeOfFigure(const Result& result, Share Completeness::*figure)
{
    return figure == &Completeness::terms         ? result.ofTerms.terms
           : figure == &Completeness::individuals ? result.individuals
                                                  : 0;
}

/// The figures of the given terms that differ, and the new ones that are below 100%. `figureOf` gives a share and its
/// size.
template <typename FigureOf>
std::vector<ChangedFigure> changedFigures(const Diffing& diffing, std::span<const TermId> old,
                                          std::span<const TermId> now, FigureOf figureOf)
{
    const Side& before = diffing.before;
    const Side& after = diffing.after;
    std::vector<std::pair<TermId, TermId>> pairs;
    for (const TermId term : old)
        pairs.emplace_back(term, before.counterpart(term));
    for (const TermId term : now)
        pairs.emplace_back(after.counterpart(term), term);
    sortUnique(pairs);
    std::vector<ChangedFigure> changed;
    for (const auto& [oldTerm, newTerm] : pairs) {
        const ClassResult* const was = oldTerm == noTerm ? nullptr : before.review.result->findBranch(oldTerm);
        const ClassResult* const is = newTerm == noTerm ? nullptr : after.review.result->findBranch(newTerm);
        if (is == nullptr)
            continue;
        ChangedFigure figure{after.named(newTerm)};
        if (was != nullptr)
            std::tie(figure.before, figure.sizeBefore) = figureOf(*was);
        std::tie(figure.after, figure.sizeAfter) = figureOf(*is);
        if (figure.after && figure.after != figure.before.value_or(1))
            changed.push_back(std::move(figure));
    }
    std::ranges::sort(changed, {}, [](const ChangedFigure& figure) {
        const double affected =
            std::abs(*figure.after - figure.before.value_or(1)) * std::max(figure.sizeBefore, figure.sizeAfter);
        return std::tuple(-affected, std::string_view(figure.of.name), std::string_view(figure.of.iri));
    });
    return changed;
}

} // namespace

void compareAnswers(Diffing& diffing)
{
    const auto questionsOf = [](const Side& side) {
        std::map<std::string_view, std::uint32_t> byId;
        for (std::uint32_t index = 0; index < side.model.constraints.size(); ++index)
            if (const auto& outcome = side.review.result->constraints[index].query;
                outcome && outcome->state != QueryOutcome::State::Open)
                byId.try_emplace(side.model.constraints[index].id, index);
        return byId;
    };
    const auto asked = questionsOf(diffing.before);
    for (const auto& [id, index] : questionsOf(diffing.after)) {
        const Constraint& question = diffing.after.model.constraints[index];
        const auto earlier = asked.find(id);
        if (earlier == asked.end() || question.query->saved.kind != SavedQuery::Kind::Question)
            continue;
        const QueryOutcome& was = *diffing.before.review.result->constraints[earlier->second].query;
        const QueryOutcome& is = *diffing.after.review.result->constraints[index].query;
        const auto old = answersOf(diffing.before, was);
        const auto now = answersOf(diffing.after, is);
        ChangedAnswers changed{question.id,
                               diffing.after.model.title(question),
                               was.state == QueryOutcome::State::Passed,
                               is.state == QueryOutcome::State::Passed,
                               answersMissingFrom(now, old),
                               answersMissingFrom(old, now)};
        if (changed.passedBefore != changed.passes || !changed.gained.empty() || !changed.lost.empty())
            diffing.found.questions.push_back(std::move(changed));
    }
    std::ranges::stable_sort(diffing.found.questions, {}, [](const ChangedAnswers& one) {
        return std::pair(one.passes, std::string_view(one.title));
    });
}

void compareFindings(Diffing& diffing)
{
    using enum ChangedFinding::State;
    const Side& before = diffing.before;
    const Side& after = diffing.after;
    std::vector<FindingRef> oldItems;
    const Comparison comparison =
        compare(after.review, std::make_shared<const Baseline>(baselineOfReview(before.review, oldItems)), diffing.job);
    std::vector<ChangedFinding>& findings = diffing.found.findings;
    const FindingList now(after.review);
    const FindingList old(before.review);
    const auto constraintsOf = [](const Side& side) {
        std::map<std::string_view, Severity> severities;
        for (const Constraint& constraint : side.model.constraints)
            severities.try_emplace(constraint.id, constraint.severity);
        return severities;
    };
    const auto oldConstraints = constraintsOf(before);
    const auto newConstraints = constraintsOf(after);
    // The id of a constraint with no IRI changes with any of its parts, so its findings are known by what they say.
    std::multiset<std::tuple<std::string, std::string, Severity>> orphans;
    for (const FindingRef item : oldItems)
        if (const auto index = old.constraint(item);
            index && !newConstraints.contains(before.model.constraints[*index].id))
            orphans.emplace(old.focusId(item), old.message(item), old.severity(item));
    std::size_t unchecked = comparison.unchecked;
    for (const FindingRef item : now.all()) {
        diffing.job.poll();
        if (!item.isOpen())
            continue;
        const std::optional<std::uint32_t> index = now.constraint(item);
        const auto earlier = index ? oldConstraints.find(after.model.constraints[*index].id) : oldConstraints.end();
        const bool isGraver = earlier != oldConstraints.end() && earlier->second < now.severity(item);
        if (!isGraver && !(index ? comparison.newViolations : comparison.newClashes)[item.index])
            continue;
        ChangedFinding finding = changedFinding(after, now, item, New);
        if (const auto same = orphans.find({finding.focus.iri, finding.message, finding.severity});
            same != orphans.end() && earlier == oldConstraints.end()) {
            orphans.erase(same);
            --unchecked;
        } else {
            findings.push_back(std::move(finding));
        }
    }
    for (const Comparison::Fixed& fixed : comparison.fixed) {
        diffing.job.poll();
        const FindingRef item =
            oldItems[static_cast<std::size_t>(fixed.finding - comparison.baseline->findings.data())];
        findings.push_back(changedFinding(before, old, item, fixed.isGone ? Gone : Fixed));
    }
    std::ranges::stable_sort(findings, [](const ChangedFinding& a, const ChangedFinding& b) {
        return std::tie(a.state, b.severity) < std::tie(b.state, a.severity);
    });
    if (unchecked != 0)
        diffing.found.warnings.push_back(
            {.level = Diagnostic::Level::Warning,
             .message = Text::tr("%n {finding|findings} of %1 {was|were} not checked again: the constraint is gone or "
                                 "switched off, or the object is left out.",
                                 nullptr, static_cast<std::ptrdiff_t>(unchecked))
                            .with(before.version.name)});
}

void compareFigures(Diffing& diffing)
{
    const Result& before = *diffing.before.review.result;
    const Result& after = *diffing.after.review.result;
    if (before.constraints.empty() && after.constraints.empty())
        return;
    const std::array<Text, figureNames.size()> captions{
        Text::tr("Complete individuals"),    Text::tr("Checks passed"),         Text::tr("Objects complete"),
        Text::tr("Statements not at fault"), Text::tr("Terms with no finding"), Text::tr("Checks of terms passed")};
    for (std::size_t i = 0; const auto& [name, figure] : figureNames) {
        const Text& caption = captions.at(i++);
        if (before.completeness.*figure || after.completeness.*figure)
            diffing.found.figures.push_back({{std::string(name), caption.str()},
                                             before.completeness.*figure,
                                             after.completeness.*figure,
                                             sizeOfFigure(before, figure),
                                             sizeOfFigure(after, figure)});
    }
    const auto branchesOf = [](const Side& side) {
        std::vector<TermId> terms;
        for (const ClassResult* branch : Scope{side.version.review}.worstBranches())
            terms.push_back(branch->term);
        return terms;
    };
    diffing.found.branches =
        changedFigures(diffing, branchesOf(diffing.before), branchesOf(diffing.after),
                       [](const ClassResult& top) { return std::pair(top.branch.completeness(), top.branch.terms); });
    const auto classesOf = [](const Result& result) {
        std::vector<TermId> terms;
        for (const ClassResult& named : result.classes)
            if (named.completeness())
                terms.push_back(named.term);
        return terms;
    };
    diffing.found.classes = changedFigures(diffing, classesOf(before), classesOf(after), [](const ClassResult& named) {
        return std::pair(named.completeness(), named.instances);
    });
}

} // namespace ontogauge::validation
