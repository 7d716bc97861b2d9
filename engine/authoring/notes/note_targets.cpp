#include "engine/authoring/notes/note_targets.h"

#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

/// The subject of an axiom or, if that is a blank node, the first by IRI of the terms that it names.
TermId termListing(const Review& review, TripleId statement)
{
    const Ontology& ontology = *review.model().ontology;
    const TermTable& terms = ontology.terms();
    const TermId subject = review.graph().triples()[statement].subject;
    if (terms.isIri(subject) || ontology.entities.is(subject, Use::Individual))
        return subject;
    TermId first = subject;
    for (const TripleId id : ontology.triplesOfAxiom(statement))
        if (const TermId named = review.graph().triples()[id].object;
            ontology.entities.isObject(named) && terms.isIri(named) && terms.less(named, first))
            first = named;
    return first;
}

} // namespace

NoteTarget targetOfTerm(const Review& review, TermId term)
{
    return {.term = review.model().ids->of(term), .text = review.names().display(term)};
}

NoteTarget targetOfAxiom(const Review& review, const AxiomSet& axioms, TripleId statement)
{
    const AxiomSet::Entry* const axiom = axioms.withStatement(statement);
    if (axiom == nullptr)
        throw InputError(Text::tr("This is not an axiom of the open files, so it can have no review note.").str());
    // The files may state one axiom twice, as a disjointness from each side.
    statement = axiom->statement;
    return {NoteTarget::Kind::Axiom, review.model().ids->of(termListing(review, statement)), axiom->key(),
            oneLine(review.statementText(statement))};
}

NoteTarget targetOfFinding(const Review& review, FindingRef finding)
{
    const FindingList findings(review);
    if (const ClashReport* const clash = findings.clash(finding))
        return {NoteTarget::Kind::Finding, review.model().ids->of(clash->objects.front()), keyOf(review, *clash),
                findings.message(finding)};
    const Violation& violation = *findings.violation(finding);
    return {NoteTarget::Kind::Finding, review.result->keyOf(violation),
            review.model().constraints[violation.constraint].id, findings.messages().violation(violation)};
}

bool isOnClash(const NoteTarget& target)
{
    return target.key.size() == 16 && target.key.find_first_not_of("0123456789abcdef") == std::string::npos;
}

bool isInFiles(const Review& review, TermId term)
{
    if (term == noTerm)
        return false;
    const Entities& entities = review.model().ontology->entities;
    return entities.isObject(term) || entities.is(term, Use::Datatype) || review.graph().subjectPlace(term) != 0 ||
           !review.graph().with(term).empty() ||
           std::ranges::find(review.graph().triples(), term, &Triple::object) != review.graph().triples().end();
}

std::map<std::string, TermId> termsCalled(const Review& review, std::span<const std::string> names, const Job& job)
{
    std::map<std::string, std::vector<TermId>> bearers;
    for (const std::string& name : names)
        bearers.try_emplace(name);
    const TermTable& terms = review.graph().terms();
    for (TermId term = 0; !names.empty() && term < terms.size(); ++term) {
        job.poll();
        if (terms.isIri(term) && review.model().ontology->entities.isObject(term))
            if (const auto found = bearers.find(review.names().display(term)); found != bearers.end())
                found->second.push_back(term);
    }
    std::map<std::string, TermId> called;
    for (const auto& [name, all] : bearers)
        called[name] = all.size() == 1 ? all.front() : noTerm;
    return called;
}

} // namespace ontogauge::authoring
