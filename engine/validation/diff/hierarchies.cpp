#include "engine/validation/diff/hierarchies.h"

namespace ontogauge::validation {

Hierarchies::Hierarchies(const Side& side)
    : m_closure(side.review.closure()), m_classDepths(side.terms.size()), m_types(m_closure.typeSets.size())
{
    for (const TermId property : side.entities.all(Use::Property)) {
        std::vector<TermId> supers;
        for (const Role super : m_closure.rules->roles.supers(Role(property)))
            if (const TermId term = super.property();
                !super.isInverse() && term != property && term < side.terms.size() && side.is(term, Use::Property))
                supers.push_back(term);
        m_properties.add(property, std::move(supers), true);
    }
    for (const TermId named : side.entities.all(Use::Class))
        m_classDepths[named] = size32(m_closure.hierarchy.supers(named));
    const ExprPool& pool = m_closure.rules->expressions;
    for (std::size_t set = 0; set < m_types.size(); ++set) {
        for (const ExprId type : m_closure.typeSets[set])
            if (pool[type].kind == ExprKind::Class && side.is(pool[type].term, Use::Class))
                m_types[set].push_back(pool[type].term);
        std::ranges::sort(m_types[set]);
    }
}

std::span<const TermId> Hierarchies::above(Kind kind, TermId subject) const
{
    if (subject == noTerm)
        return {};
    if (kind != Kind::Type)
        return (kind == Kind::Subclass ? m_closure.hierarchy : m_properties).supers(subject);
    const TermId node = m_closure.representative[subject];
    return m_closure.isIndividual(node) ? m_types[m_closure.typeSetOf[node]] : std::span<const TermId>();
}

std::vector<TermId> Hierarchies::nearest(Kind kind, TermId subject, const std::function<bool(TermId)>& counts) const
{
    const std::uint32_t ofSubject = kind == Kind::Type ? UINT32_MAX : depthOf(kind, subject);
    std::vector<std::pair<std::uint32_t, TermId>> candidates;
    for (const TermId term : above(kind, subject))
        if (const std::uint32_t depth = depthOf(kind, term); (depth < ofSubject || !isTransitive()) && counts(term))
            candidates.emplace_back(depth, term);
    std::ranges::sort(candidates, std::greater());
    std::vector<TermId> found;
    std::vector<std::span<const TermId>> aboveFound;
    for (const auto& [depth, term] : candidates) {
        const auto isBetween = [depth = depth, term = term](std::span<const TermId> supers) {
            return supers.size() > depth && std::ranges::binary_search(supers, term);
        };
        if (isTransitive() && std::ranges::any_of(aboveFound, isBetween))
            continue;
        found.push_back(term);
        aboveFound.push_back(above(ofObjects(kind), term));
    }
    return found;
}

} // namespace ontogauge::validation
