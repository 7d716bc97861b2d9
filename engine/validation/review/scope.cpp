#include "engine/validation/review/scope.h"

#include "engine/base/text.h"

namespace ontogauge::validation {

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
    return named == noTerm || type == named || review->closure().hierarchy.isSub(type, named);
}

std::vector<Comparison::ClassChange> Scope::changes() const
{
    std::vector<Comparison::ClassChange> found;
    if (review->comparison)
        std::ranges::copy_if(review->comparison->changes, std::back_inserter(found),
                             [this](const Comparison::ClassChange& change) { return covers(change.term); });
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
    const ClassResult* const type = named == noTerm ? nullptr : result.findClass(named);
    totals.share = type != nullptr ? type->completeness() : result.completeness.individuals;
    totals.caption =
        (type != nullptr ? Text::tr("of %Ln {instance|instances} complete", nullptr, type->instances)
                         : Text::tr("of %Ln {individual|individuals} complete", nullptr, result.individuals))
            .str();
    const bool ofChecks = !totals.share;
    if (ofChecks) {
        totals.share = shareOf(positive.checked - positive.violating, positive.checked);
        if (totals.share)
            totals.caption = Text::tr("of %Ln {check|checks} passed", nullptr, positive.checked).str();
        else if (std::ranges::any_of(result.constraints,
                                     [](const ConstraintResult& each) { return each.query != nullptr; }))
            totals.caption = Text::tr("queries give no share").str();
        else
            totals.caption = Text::tr("no constraint applies").str();
    }
    if (!review->comparison)
        return totals;
    const Baseline& baseline = *review->comparison->baseline;
    if (type == nullptr)
        totals.shareBefore = ofChecks ? baseline.completeness.checks : baseline.completeness.individuals;
    else if (const auto was = baseline.classes.find(review->graph().terms().id(named));
             !ofChecks && was != baseline.classes.end())
        totals.shareBefore = was->second;
    totals.added =
        std::ranges::count_if(result.violations,
                              [&](const Violation& v) { return review->isNew(v) && holds(v.focus); }) +
        std::ranges::count_if(review->clashes, [&](const ClashReport& c) { return review->isNew(c) && holds(c); });
    totals.fixed = std::ranges::count_if(review->comparison->fixed, [&](const auto& fixed) { return holds(fixed); });
    return totals;
}

} // namespace ontogauge::validation
