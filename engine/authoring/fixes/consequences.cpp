#include "engine/authoring/fixes/consequences.h"

#include "engine/rdf/graph/vocabulary.h"

#include <set>

namespace ontogauge::authoring {
namespace {

std::shared_ptr<const Review> reviewForClashes(Request request, const Job& job, const Review* previous)
{
    request.reasoning.reasoner = std::max(request.reasoning.reasoner, Reasoner::Owl);
    return reviewOrThrow(request, job, previous);
}

} // namespace

Consequences consequencesOf(const Review& before, Request edited, const Job& job)
{
    return consequencesOf(before, *reviewForClashes(std::move(edited), job, &before), job);
}

Consequences consequencesOf(const Review& before, const Review& after, const Job& job)
{
    const std::shared_ptr<const Review> again =
        before.request.reasoning.reasoner < Reasoner::Owl ? reviewForClashes(before.request, job, &before) : nullptr;
    const Review& old = again ? *again : before;
    const std::shared_ptr<const Review> stronger =
        after.request.reasoning.reasoner < Reasoner::Owl ? reviewForClashes(after.request, job, &after) : nullptr;
    const Review* const now = stronger ? stronger.get() : &after;
    const TermTable& terms = now->graph().terms();

    std::set<std::pair<std::string_view, std::string_view>> known;
    for (const ClashReport& report : old.clashes)
        known.emplace(report.message, old.graph().terms().text(report.objects.front()));
    Consequences found;
    for (const ClashReport& report : now->clashes) {
        if (report.clash->aboutClass || known.contains({report.message, terms.text(report.objects.front())}))
            continue;
        found.reasons.push_back(report.message);
        for (const TermId object : report.objects)
            if (object != OWL::Thing)
                found.individuals.push_back(now->names().display(object));
    }
    IdSet<TermId> emptied;
    for (const ClassResult& named : now->result->classes)
        if (now->closure().hierarchy.isUnsatisfiable(named.term) &&
            !old.closure().hierarchy.isUnsatisfiable(old.graph().terms().findIri(terms.text(named.term))))
            emptied.insert(named.term);
    for (const TermId named : emptied)
        found.emptied.push_back(now->names().display(named));
    for (const ClashReport& report : now->clashes)
        if (report.clash->aboutClass && emptied.contains(report.objects.front()))
            found.reasons.push_back(report.message);
    sortUnique(found.individuals);
    sortUnique(found.emptied);
    return found;
}

} // namespace ontogauge::authoring
