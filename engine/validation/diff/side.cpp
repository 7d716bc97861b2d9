#include "engine/validation/diff/side.h"

#include "engine/owl/syntax/editing/reverse_mapping.h"

namespace ontogauge::validation {

Side::Side(const Version& shown, const Version& opposite, bool isNewer, const Job& job)
    : version(shown),
      review(*shown.review),
      model(review.model()),
      graph(model.graph()),
      terms(graph.terms()),
      entities(model.ontology->entities),
      isNew(isNewer),
      axioms(review.result->model, job),
      m_counterparts(terms.size(), noTerm)
{
    const TermTable& others = opposite.review->graph().terms();
    for (TermId term = 0; term < terms.size(); ++term)
        if (terms.isIri(term))
            m_counterparts[term] = others.findIri(terms.text(term));
}

bool Side::uses(TermId term) const
{
    return term != noTerm && (entities.isObject(term) || entities.is(term, Use::Datatype));
}

bool Side::isOnlyHere(TermId term) const
{
    const TermId twin = counterpart(term);
    if (other->describes(twin))
        return uses(term) && !other->uses(twin) && !declaredKinds(term).empty();
    return !other->uses(twin) || !declaredKinds(term).empty();
}

std::vector<EntityKind> Side::declaredKinds(TermId term) const
{
    std::vector<EntityKind> kinds;
    for (const Triple& typing : term == noTerm ? std::span<const Triple>() : graph.with(term, RDF::type))
        if (const std::optional<EntityKind> kind = declarationIn(typing))
            kinds.push_back(*kind);
    sortUnique(kinds);
    if (kinds.size() > 1)
        std::erase(kinds, EntityKind::Unknown);
    return kinds;
}

std::vector<EntityKind> Side::kindsOf(TermId term) const
{
    std::vector<EntityKind> kinds = declaredKinds(term);
    if (!kinds.empty())
        return kinds;
    constexpr auto byUse = std::to_array<std::pair<Use, EntityKind>>({{Use::Class, EntityKind::Class},
                                                                      {Use::Datatype, EntityKind::Datatype},
                                                                      {Use::Property, EntityKind::Unknown},
                                                                      {Use::Individual, EntityKind::NamedIndividual}});
    for (const auto& [use, kind] : byUse)
        if (is(term, use))
            kinds.push_back(kind);
    return kinds;
}

bool Side::owns(TermId term) const
{
    if (is(term, Use::Class) || is(term, Use::Property))
        return model.own->isOwn(term);
    return describes(term) && model.own->isOwnPlace(graph.subjectPlace(term));
}

std::optional<ChangeIndex> Side::changeOf(TripleId statement) const
{
    const AxiomSet::Entry* const entry = axioms.withStatement(statement);
    const auto found = entry == nullptr ? changes.end() : changes.find(entry->hash);
    return found == changes.end() ? std::nullopt : std::optional(found->second);
}

std::optional<EntityKind> declarationIn(const Triple& triple)
{
    if (triple.predicate != RDF::type)
        return std::nullopt;
    if (triple.object == RDFS::Class)
        return EntityKind::Class;
    const EntityKind kind = editing::kindDeclaredBy(triple.object);
    return kind != EntityKind::Unknown || triple.object == RDF::Property ? std::optional(kind) : std::nullopt;
}

} // namespace ontogauge::validation
