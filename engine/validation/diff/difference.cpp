#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/validation/diff/stages.h"

namespace ontogauge::validation {
namespace {

/// Says what may make the comparison wrong.
void addCaveats(const Side& before, const Side& after, Difference& found)
{
    for (const Side* side : {&before, &after}) {
        for (Diagnostic said : side->review.notChecked()) {
            // A comparison needs no constraints.
            if (side->model.constraints.empty() && contains(side->review.result->warnings, said))
                continue;
            said.message = Text::tr("In %1: %2").with(side->version.name, said.message);
            found.warnings.push_back(std::move(said));
        }
        if (side->isInconsistent())
            found.warnings.push_back(
                {.level = Diagnostic::Level::Warning,
                 .message =
                     Text::tr("In %1: %2")
                         .with(
                             side->version.name,
                             Text::tr("The ontology is inconsistent, so its entailments cannot be relied on.").str())});
    }
    const auto warn = [&](const Text& message) {
        found.warnings.push_back({.level = Diagnostic::Level::Warning, .message = message.str()});
    };
    const auto mayHaveMissed = [](const Side& side, std::span<const Entailment> missed) {
        return (!side.review.partlyUsed.empty() || side.review.closure().gaveUp) &&
               std::ranges::any_of(missed, &Entailment::isBetweenKeptTerms);
    };
    if (mayHaveMissed(before, found.gained) || mayHaveMissed(after, found.lost))
        warn(Text::tr("The reasoner used some axioms only in part, so an entailment that is shown as gained or lost "
                      "may hold in both versions."));
    if (before.review.result->store || after.review.result->store)
        warn(Text::tr("The data in the store is checked, but not compared."));
    if (before.review.request.reasoning.reasoner != after.review.request.reasoning.reasoner)
        warn(
            Text::tr("The two versions are read with different reasoners, so entailments and findings may differ where "
                     "the files do not."));
}

void sortTermChanges(std::vector<TermChange>& changes)
{
    std::ranges::sort(changes, {}, [](const TermChange& one) {
        return std::tuple(one.isImported, !one.isBreaking, one.change, std::string_view(one.name),
                          std::string_view(one.iri));
    });
}

} // namespace

std::vector<ChangeIndex> TermChange::withoutRewordings(std::span<const ChangeIndex> some) const
{
    IdSet<ChangeIndex> paired;
    for (const Rewording& rewording : rewordings)
        paired.insert({rewording.removed, rewording.added});
    std::vector<ChangeIndex> rest;
    std::ranges::copy_if(some, std::back_inserter(rest), [&](ChangeIndex index) { return !paired.contains(index); });
    return rest;
}

NamedTerm Difference::named(TermId term, bool isGained) const
{
    const Review& review = *(isGained ? after : before).review;
    return {review.graph().terms().id(term), review.names().display(term)};
}

std::string Difference::sentence(const Entailment& entailment, bool isGained) const
{
    const Model& model = (isGained ? after : before).review->model();
    const ManchesterRenderer renderer(model.expressions(), *model.names);
    constexpr std::array verbs{" SubClassOf ", " SubPropertyOf ", " Type "};
    return renderer.name(entailment.subject) + verbs.at(static_cast<std::size_t>(entailment.kind)) +
           renderer.name(entailment.object);
}

std::shared_ptr<const Difference> compareVersions(Version before, Version after, const Job& job)
{
    auto found = std::make_shared<Difference>();
    found->before = std::move(before);
    found->after = std::move(after);
    job.report(JobStage::Kind::Checking);
    std::optional<Side> old;
    std::optional<Side> now;
    parallelInvoke({[&] { old.emplace(found->before, found->after, false, job); },
                    [&] { now.emplace(found->after, found->before, true, job); }});
    old->other = &*now;
    now->other = &*old;

    Diffing diffing{*old, *now, *found, job};
    for (const auto stage : {findChangedAxioms, groupByTerm, findRewordings, suggestRenames, findEntailments,
                             findBreakingChanges, compareAnswers, compareFindings, compareFigures}) {
        job.poll();
        stage(diffing);
    }
    sortTermChanges(found->terms);
    sortTermChanges(found->headers);
    addCaveats(*old, *now, *found);
    return found;
}

} // namespace ontogauge::validation
