#include "engine/validation/check/result.h"

#include "engine/validation/check/queries/query_outcome.h"

namespace ontogauge::validation {
namespace {

const ClassResult* findAmong(std::span<const ClassResult> sorted, TermId term, const TermTable& terms)
{
    const auto found = std::ranges::lower_bound(
        sorted, term, [&](TermId a, TermId b) { return terms.less(a, b); }, &ClassResult::term);
    return found != sorted.end() && found->term == term ? &*found : nullptr;
}

} // namespace

Mode modeOf(const Constraint& constraint, std::optional<Mode> as)
{
    const bool isFixed =
        constraint.mode == Mode::Integrity || constraint.mode == Mode::Negative || constraint.mode == Mode::Query;
    return isFixed ? constraint.mode : as.value_or(constraint.mode);
}

Reading conditionReading(Mode mode)
{
    return mode == Mode::Integrity ? Reading::Known : mode == Mode::Shacl ? Reading::Asserted : Reading::Descriptive;
}

Reading conclusionReading(Mode mode)
{
    return mode == Mode::Prescriptive ? Reading::Prescriptive : conditionReading(mode);
}

const QueryFault* Result::faultOf(const Violation& violation) const
{
    const QueryOutcome* const outcome = constraints[violation.constraint].query.get();
    return outcome == nullptr ? nullptr : &outcome->faults[violation.firstValue];
}

std::span<const TermId> Result::termsInRows(const Violation& violation) const
{
    return faultOf(violation)->terms;
}

bool Result::hasObject(const Violation& violation) const
{
    const QueryFault* const fault = faultOf(violation);
    return fault == nullptr || fault->key.empty();
}

std::string Result::focusId(const Violation& violation) const
{
    return hasObject(violation) ? model->graph().terms().id(violation.focus) : faultOf(violation)->key;
}

std::string Result::keyOf(const Violation& violation) const
{
    return hasObject(violation) ? model->ids->of(violation.focus) : faultOf(violation)->key;
}

const Violation* Result::findViolation(std::uint32_t constraint, TermId focus) const
{
    const std::span<const Violation> own = violationsOf(constraint);
    const auto less = [this](TermId a, TermId b) { return closure().terms().less(a, b); };
    const auto found = std::ranges::lower_bound(own, focus, less, &Violation::focus);
    return found != own.end() && found->focus == focus ? &*found : nullptr;
}

const Waiver* Result::findWaiver(std::uint32_t constraint, TermId focus) const
{
    const auto found = std::ranges::find_if(waivers, [=](const Waiver& waiver) {
        return waiver.violation.constraint == constraint && waiver.violation.focus == focus;
    });
    return found == waivers.end() ? nullptr : &*found;
}

Place Result::placeOf(TermId focus) const
{
    Place first = model->graph().subjectPlace(focus);
    for (const TermId alias : closure().aliasesOf(focus))
        if (const Place place = model->graph().subjectPlace(alias); place != 0 && (first == 0 || place < first))
            first = place;
    const auto mention = mentions.find(focus);
    return first != 0 || mention == mentions.end() ? first : mention->second;
}

Place Result::placeOf(const Violation& violation) const
{
    if (model->constraints[violation.constraint].origin == Origin::Pack) {
        if (const auto link = linkPlaces.find(pack(violation.constraint, violation.focus)); link != linkPlaces.end())
            return link->second;
        const std::span<const Flaw> flaws = flawsOf(violation);
        const auto own =
            std::ranges::find_if(flaws, [this](const Flaw& flaw) { return model->own->isOwnPlace(flaw.place); });
        const Place stated = own != flaws.end() ? own->place : flaws.empty() ? 0 : flaws.back().place;
        if (const Place found = stated != 0 ? stated : model->own->homeOf(violation.focus); found != 0)
            return found;
    }
    const Place place = hasObject(violation) ? placeOf(violation.focus) : 0;
    const bool isOfQuery = place == 0 && faultOf(violation) != nullptr;
    return isOfQuery ? model->ontology->placeOf(model->constraints[violation.constraint].source) : place;
}

std::span<const Flaw> Result::flawsOf(const Violation& violation) const
{
    const TermId fact = model->constraints[violation.constraint].fact;
    return fact == noTerm ? std::span<const Flaw>() : matcher->packFacts()->flawsOf(fact, violation.focus);
}

const ClassResult* Result::findClass(TermId term) const
{
    return findAmong(classes, term, closure().terms());
}

const ClassResult* Result::findBranch(TermId term) const
{
    const ClassResult* const named = findClass(term);
    return named != nullptr ? named : findAmong(concepts, term, closure().terms());
}

std::vector<TermId> Result::branchesAbove(TermId term) const
{
    const bool isClass = model->ontology->entities.is(term, Use::Class);
    if (isClass && closure().rules->reasoner != Reasoner::None)
        return {closure().hierarchy.supers(term).begin(), closure().hierarchy.supers(term).end()};
    std::vector<TermId> above = (isClass ? directLinks : model->concepts->broader).reached({term});
    above.erase(above.begin());
    return above;
}

bool Result::isInBranch(TermId term, TermId named) const
{
    if (term == named || closure().hierarchy.isSub(term, named))
        return true;
    return (!directLinks.from(term).empty() || !model->concepts->broader.from(term).empty()) &&
           contains(branchesAbove(term), named);
}

bool Result::isWithin(TermId object, TermId named) const
{
    return isInstance(object, named) || isInBranch(object, named);
}

std::vector<std::vector<Tally>> Result::branchTally(std::span<const TermId> named) const
{
    std::vector<std::vector<Tally>> table(named.size(), std::vector<Tally>(constraints.size()));
    IdMap<TermId, std::uint32_t> rowOf;
    for (const TermId branch : named)
        rowOf.try_emplace(branch, size32(rowOf));
    IdMap<TermId, std::vector<std::uint32_t>> rows;
    for (const std::span<const TermId> terms : {model->own->judged(), std::span(model->concepts->own)}) {
        for (const TermId term : terms) {
            std::vector<TermId> above = branchesAbove(term);
            above.push_back(term);
            std::vector<std::uint32_t>& own = rows[term] = {};
            for (const TermId branch : above)
                if (const auto row = rowOf.find(branch); row != rowOf.end())
                    own.push_back(row->second);
        }
    }
    for (std::uint32_t index = 0; index < constraints.size(); ++index) {
        for (const TermId node : constraints[index].checked)
            for (const std::uint32_t row : listAt(rows, node))
                ++table[row][index].checked;
        for (const Violation& violation : violationsOf(index))
            for (const std::uint32_t row : listAt(rows, violation.focus))
                table[row][index] += {0, 1, violation.status == Status::InferredOnly ? 1U : 0U};
    }
    return table;
}

std::vector<std::vector<Tally>> Result::crossTally(std::span<const TermId> named) const
{
    std::vector<std::vector<Tally>> table(named.size(), std::vector<Tally>(constraints.size()));
    for (std::uint32_t index = 0; index < constraints.size(); ++index) {
        IdMap<std::uint32_t, Tally> bySet;
        for (const TermId node : constraints[index].checked)
            ++bySet[closure().typeSetOf[closure().representative[node]]].checked;
        for (const Violation& violation : violationsOf(index))
            bySet[closure().typeSetOf[closure().representative[violation.focus]]] +=
                {0, 1, violation.status == Status::InferredOnly ? 1U : 0U};
        for (std::size_t row = 0; row < named.size(); ++row)
            for (const auto& [set, tally] : bySet)
                if (std::ranges::binary_search(closure().typeSets[set], model->expressions().findClass(named[row])))
                    table[row][index] += tally;
        for (std::size_t row = 0; row < named.size() && fromStore(index) != nullptr; ++row) {
            const IdMap<TermId, std::uint32_t>& counts = fromStore(index)->checkedByClass;
            if (counts.contains(named[row]))
                table[row][index].checked = std::max(table[row][index].checked, counts.at(named[row]));
        }
    }
    return table;
}

} // namespace ontogauge::validation
