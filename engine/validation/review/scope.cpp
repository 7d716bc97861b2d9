#include "engine/validation/review/scope.h"

#include "engine/base/text.h"

namespace ontogauge::validation {
namespace {

/// `positive` is the tally of the constraints that have checked objects.
std::vector<Totals::Figure> figuresOf(const Scope& scope, const Tally& positive)
{
    const Result& result = *scope.review->result;
    const Baseline none;
    const Baseline& baseline = scope.review->comparison ? *scope.review->comparison->baseline : none;
    const ClassResult* const type = scope.named == noTerm ? nullptr : result.findBranch(scope.named);
    const auto before = [&](const std::map<std::string, Share>& shares) {
        const auto found = shares.find(scope.review->graph().terms().id(scope.named));
        return found == shares.end() ? Share() : found->second;
    };
    const auto ofTerms = [](const Branch& branch) {
        return Text::tr("of %Ln {term|terms} clean", nullptr, branch.terms).str();
    };
    std::vector<Totals::Figure> figures;
    if (type == nullptr)
        figures = {{result.completeness.individuals,
                    Text::tr("of %Ln {individual|individuals} complete", nullptr, result.individuals).str(),
                    baseline.completeness.individuals},
                   {result.completeness.terms, ofTerms(result.ofTerms), baseline.completeness.terms}};
    else
        figures = {{type->completeness(),
                    Text::tr("of %Ln {instance|instances} complete", nullptr, type->instances).str(),
                    before(baseline.classes)},
                   {type->branch.completeness(), ofTerms(type->branch), before(baseline.branches)}};
    std::erase_if(figures, [](const Totals::Figure& figure) { return !figure.share; });
    std::ranges::stable_sort(figures, {}, &Totals::Figure::share);
    if (!figures.empty())
        return figures;
    if (positive.checked != 0)
        return {{shareOf(positive.checked - positive.violating, positive.checked),
                 Text::tr("of %Ln {check|checks} passed", nullptr, positive.checked).str(),
                 type == nullptr ? baseline.completeness.checks : Share()}};
    const bool hasQueries =
        std::ranges::any_of(result.constraints, [](const ConstraintResult& each) { return each.query != nullptr; });
    return {{Share(), (hasQueries ? Text::tr("queries give no share") : Text::tr("no constraint applies")).str()}};
}

} // namespace

bool termsLead(const Result& result)
{
    const Tally& terms = result.ofTerms.tally;
    // Concepts are individuals, but all in one class.
    const bool isThesaurus =
        2 * result.model->concepts->own.size() > result.individuals && !result.model->concepts->broader.links().empty();
    return isThesaurus || (result.ofIndividuals.checked == 0 ? terms.checked != 0 || result.individuals == 0
                                                             : terms.violating > result.ofIndividuals.violating);
}

bool Scope::holds(TermId object) const
{
    return named == noTerm || review->result->isWithin(object, named);
}

bool Scope::holds(const ClashReport& clash) const
{
    return std::ranges::any_of(clash.objects,
                               [this](TermId object) { return holds(review->closure().representative[object]); });
}

Tally Scope::tallyOf(std::uint32_t constraint) const
{
    const Result& result = *review->result;
    if (named == noTerm)
        return result.constraints[constraint].tally;
    if (result.fromStore(constraint) != nullptr)
        return result.crossTally(std::array{named}).front()[constraint];
    Tally tally;
    for (const TermId object : result.constraints[constraint].checked)
        tally.checked += holds(object) ? 1 : 0;
    for (const Violation& violation : result.violationsOf(constraint))
        if (holds(violation.focus))
            tally += {0, 1, violation.status == Status::InferredOnly ? 1U : 0U};
    return tally;
}

bool Scope::holds(const Comparison::Fixed& fixed) const
{
    return named == noTerm || (fixed.focus != noTerm && holds(fixed.focus));
}

bool Scope::covers(TermId type) const
{
    return named == noTerm || review->result->isInBranch(type, named);
}

std::vector<Comparison::ClassChange> Scope::changes() const
{
    std::vector<Comparison::ClassChange> found;
    if (review->comparison)
        std::ranges::copy_if(review->comparison->changes, std::back_inserter(found),
                             [this](const Comparison::ClassChange& change) { return covers(change.term); });
    return found;
}

std::vector<const ClassResult*> Scope::worstBranches() const
{
    const Result& result = *review->result;
    IdSet<TermId> passing;
    for (const ClassResult& below : result.classes)
        for (const TermId above :
             below.branch.terms == 0 || !below.hasSubclass ? std::vector<TermId>() : result.branchesAbove(below.term))
            if (!review->model().own->isJudged(above) && result.findClass(above)->branch.terms == below.branch.terms &&
                !result.isInBranch(above, below.term))
                passing.insert(above);
    std::vector<const ClassResult*> found;
    for (const std::vector<ClassResult>* all : {&result.classes, &result.concepts})
        for (const ClassResult& each : *all)
            if (each.hasSubclass && each.branch.tally.checked != 0 && !passing.contains(each.term) && covers(each.term))
                found.push_back(&each);
    std::ranges::stable_sort(
        found, {}, [](const ClassResult* each) { return worstFirst(each->branch.terms, each->branch.tally); });
    return found;
}

Totals Scope::totals(const Job& job) const
{
    const Result& result = *review->result;
    Totals totals;
    Tally positive;
    for (std::uint32_t index = 0; index < result.constraints.size(); ++index) {
        job.poll();
        const Tally tally = tallyOf(index);
        totals.tally += tally;
        const Mode mode = result.constraints[index].mode;
        positive += mode == Mode::Negative || mode == Mode::Query ? Tally() : tally;
    }
    totals.clashes = std::ranges::count_if(review->clashes, [&](const ClashReport& clash) { return holds(clash); });
    totals.waived = std::ranges::count_if(result.waivers, [&](const Waiver& w) { return holds(w.violation.focus); });
    totals.rootCauses =
        std::ranges::count_if(review->rootCauses, [&](const RootCause& root) { return holds(root.named); });
    totals.figures = figuresOf(*this, positive);
    if (!review->comparison)
        return totals;
    totals.added =
        std::ranges::count_if(result.violations,
                              [&](const Violation& v) { return review->isNew(v) && holds(v.focus); }) +
        std::ranges::count_if(review->clashes, [&](const ClashReport& c) { return review->isNew(c) && holds(c); });
    for (const Comparison::Fixed& fixed : review->comparison->fixed)
        (fixed.isGone ? totals.gone : totals.fixed) += holds(fixed) ? 1 : 0;
    return totals;
}

} // namespace ontogauge::validation
